package dev.fluence.exr.imageio;

import dev.fluence.exr.ExrChannel;
import dev.fluence.exr.ExrException;
import dev.fluence.exr.ExrFile;
import dev.fluence.exr.ExrHeader;
import dev.fluence.exr.ExrImage;
import java.awt.Rectangle;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads each part of a file as one image, the size of its data window. */
final class ExrReader extends ImageReader {
    private @Nullable ExrFile file;

    ExrReader(ImageReaderSpi provider) {
        super(provider);
    }

    @Override
    public void setInput(@Nullable Object input, boolean seekForwardOnly, boolean ignoreMetadata) {
        super.setInput(input, seekForwardOnly, ignoreMetadata);
        file = null;
    }

    @Override
    public int getNumImages(boolean allowSearch) throws IOException {
        return file().headers().size();
    }

    @Override
    public int getWidth(int part) throws IOException {
        return header(part).dataWindow().width();
    }

    @Override
    public int getHeight(int part) throws IOException {
        return header(part).dataWindow().height();
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int part) throws IOException {
        ColorModel model = new HdrColorModel(header(part).hasAlpha());
        return List.of(new ImageTypeSpecifier(model, model.createCompatibleSampleModel(1, 1)))
                .iterator();
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public IIOMetadata getImageMetadata(int part) throws IOException {
        return new ExrMetadata(header(part));
    }

    @Override
    public BufferedImage read(int part, @Nullable ImageReadParam param) throws IOException {
        processImageStarted(part);
        BufferedImage image = HdrColorModel.wrap(file().readRgb(part));
        if (param != null) {
            BufferedImage destination = getDestination(param, getImageTypes(part), image.getWidth(), image.getHeight());
            copy(image.getRaster(), param, destination, destination.getRaster());
            image = destination;
        }
        processImageProgress(100);
        processImageComplete();
        return image;
    }

    @Override
    public boolean canReadRaster() {
        return true;
    }

    /** Returns every channel as a float band, in the order of the metadata's channels. */
    @Override
    public Raster readRaster(int part, @Nullable ImageReadParam param) throws IOException {
        ExrImage image = file().read(part);
        float[][] banks = fullSize(image);
        Raster all = banded(new DataBufferFloat(banks, banks[0].length), image.width(), image.height());
        if (param == null) {
            return all;
        }
        Rectangle region = new Rectangle();
        computeRegions(param, image.width(), image.height(), null, new Rectangle(), region);
        int bands = param.getSourceBands() == null ? banks.length : param.getSourceBands().length;
        WritableRaster some = banded(
                        new DataBufferFloat(region.width * region.height, bands), region.width, region.height)
                .createWritableTranslatedChild(region.x, region.y);
        copy(all, param, null, some);
        return some;
    }

    private static WritableRaster banded(DataBuffer banks, int width, int height) {
        return Raster.createWritableRaster(
                new BandedSampleModel(DataBuffer.TYPE_FLOAT, width, height, banks.getNumBanks()), banks, null);
    }

    private static float[][] fullSize(ExrImage image) throws ExrException {
        try {
            return image.header().channels().stream()
                    .map(channel -> fullSize(image, channel))
                    .toArray(float[][]::new);
        } catch (OutOfMemoryError e) {
            throw new ExrException("the channels do not fit in the heap at full size; give Java more with -Xmx", e);
        }
    }

    /** Repeats the samples of a subsampled channel. */
    private static float[] fullSize(ExrImage image, ExrChannel channel) {
        float[] plane = image.plane(channel.name());
        int width = image.width();
        if (plane.length == width * image.height()) {
            return plane;
        }
        float[] full = new float[width * image.height()];
        for (int i = 0; i < full.length; i++) {
            full[i] = plane[
                    i / width / channel.ySampling() * (width / channel.xSampling()) + i % width / channel.xSampling()];
        }
        return full;
    }

    /** Applies the parameter's regions, subsampling and bands. */
    private static void copy(Raster from, ImageReadParam param, @Nullable BufferedImage bounds, WritableRaster to) {
        int[] fromBands = param.getSourceBands();
        int[] toBands = param.getDestinationBands();
        checkReadParamBandSettings(param, from.getNumBands(), to.getNumBands());
        if (to.getTransferType() != DataBuffer.TYPE_FLOAT && to.getTransferType() != DataBuffer.TYPE_DOUBLE) {
            throw new IllegalArgumentException("the destination must hold floats; use a type from getImageTypes");
        }
        Rectangle source = new Rectangle();
        Rectangle target = new Rectangle();
        computeRegions(param, from.getWidth(), from.getHeight(), bounds, source, target);
        for (int band = 0; band < (fromBands == null ? from.getNumBands() : fromBands.length); band++) {
            for (int y = 0; y < target.height; y++) {
                for (int x = 0; x < target.width; x++) {
                    float sample = from.getSampleFloat(
                            source.x + x * param.getSourceXSubsampling(),
                            source.y + y * param.getSourceYSubsampling(),
                            fromBands == null ? band : fromBands[band]);
                    to.setSample(target.x + x, target.y + y, toBands == null ? band : toBands[band], sample);
                }
            }
        }
    }

    private ExrHeader header(int part) throws IOException {
        return file().headers().get(part);
    }

    private ExrFile file() throws IOException {
        if (file == null) {
            if (!(getInput() instanceof ImageInputStream in)) {
                throw new IllegalStateException("the reader has no input; call setInput");
            }
            file = ExrFile.open(in);
        }
        return file;
    }
}
