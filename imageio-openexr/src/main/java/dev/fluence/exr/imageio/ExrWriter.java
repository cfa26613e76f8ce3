package dev.fluence.exr.imageio;

import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrImage;
import dev.fluence.exr.SampleType;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes an image as linear RGB(A) or Y(A), or a raster's bands as the channels that its metadata names. */
final class ExrWriter extends ImageWriter {
    /** A half has 11 significant bits, so it keeps apart all values of a source with this many. */
    private static final int HALF_SOURCE_BITS = 8;

    ExrWriter(ImageWriterSpi provider) {
        super(provider);
    }

    @Override
    public @Nullable IIOMetadata getDefaultStreamMetadata(@Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public @Nullable IIOMetadata convertStreamMetadata(IIOMetadata metadata, @Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public IIOMetadata getDefaultImageMetadata(@Nullable ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return new ExrMetadata();
    }

    @Override
    public IIOMetadata convertImageMetadata(
            IIOMetadata metadata, @Nullable ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return ExrMetadata.from(metadata);
    }

    @Override
    public boolean canWriteRasters() {
        return true;
    }

    @Override
    public void write(@Nullable IIOMetadata streamMetadata, IIOImage image, @Nullable ImageWriteParam param)
            throws IOException {
        if (!(getOutput() instanceof ImageOutputStream out)) {
            throw new IllegalStateException("the writer has no output; call setOutput");
        }
        processImageStarted(0);
        Exr.write(convert(image, param == null ? getDefaultWriteParam() : param), new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                out.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }
        });
        out.flush();
        processImageProgress(100);
        processImageComplete();
    }

    private static ExrImage convert(IIOImage image, ImageWriteParam param) {
        ExrMetadata metadata = ExrMetadata.from(image.getMetadata());
        Raster raster = select(image.hasRaster() ? image.getRaster() : pixels(image.getRenderedImage()), param);
        ColorModel model = image.hasRaster() ? null : image.getRenderedImage().getColorModel();
        List<String> names = model == null ? metadata.channelNames() : LinearPlanes.channelNames(model);
        float[][] planes = model == null ? LinearPlanes.ofBands(raster) : LinearPlanes.ofColors(raster, model);
        if (names.size() != planes.length) {
            throw new IllegalArgumentException("the raster has " + planes.length + " bands and its metadata "
                    + names.size() + " channels; give one channel element for each band");
        }
        boolean coarse =
                Arrays.stream(raster.getSampleModel().getSampleSize()).allMatch(bits -> bits <= HALF_SOURCE_BITS);
        ExrImage.Builder builder = metadata.builder(raster.getWidth(), raster.getHeight());
        int[] bands = param.getSourceBands();
        for (int band : bands == null ? IntStream.range(0, planes.length).toArray() : bands) {
            if (band >= planes.length) {
                throw new IllegalArgumentException("there is no band " + band);
            }
            SampleType type = metadata.channelType(names.get(band), coarse ? SampleType.HALF : SampleType.FLOAT);
            if (type == SampleType.UINT) {
                builder.channel(names.get(band), toUints(planes[band]));
            } else {
                builder.channel(names.get(band), type, planes[band]);
            }
        }
        return builder.build();
    }

    private static int[] toUints(float[] plane) {
        int[] samples = new int[plane.length];
        Arrays.setAll(samples, i -> (int) Math.max(0, Math.min(0xffff_ffffL, (long) plane[i])));
        return samples;
    }

    private static Raster pixels(RenderedImage image) {
        return image instanceof BufferedImage buffered ? buffered.getRaster() : image.getData();
    }

    /** Applies the parameter's region and subsampling. */
    private static Raster select(Raster all, ImageWriteParam param) {
        Rectangle region = param.getSourceRegion() == null
                ? all.getBounds()
                : param.getSourceRegion().intersection(all.getBounds());
        int left = region.x + param.getSubsamplingXOffset();
        int top = region.y + param.getSubsamplingYOffset();
        int xStep = param.getSourceXSubsampling();
        int yStep = param.getSourceYSubsampling();
        int width = (region.x + region.width - left + xStep - 1) / xStep;
        int height = (region.y + region.height - top + yStep - 1) / yStep;
        if (width == all.getWidth() && height == all.getHeight()) {
            return all;
        }
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("the source region holds no pixel of the image");
        }
        WritableRaster some = all.createCompatibleWritableRaster(width, height);
        Object pixel = null;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixel = all.getDataElements(left + x * xStep, top + y * yStep, pixel);
                some.setDataElements(x, y, pixel);
            }
        }
        return some;
    }
}
