package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.exr.user.Copy;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.IIOParam;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Node;

/** The route through {@code javax.imageio}. */
class ImageIoTest {
    private static final String NATIVE = "dev_fluence_exr_1.0";
    private static final ExrImage IMAGE = Images.mixed(new ExrWindow(3, 4, 20, 30));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void worksWithNothingElseOnThePath(boolean asModule) throws Exception {
        Images.save(IMAGE, folder.resolve("in.exr"));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(
                asModule
                        ? List.of("-p", home(Exr.class), "-cp", home(Copy.class))
                        : List.of("-cp", home(Exr.class) + File.pathSeparator + home(Copy.class)));
        command.addAll(List.of(Copy.class.getName(), "in.exr", "out.exr"));
        Tools.run(folder, command);
        assertThat(Exr.read(folder.resolve("out.exr")).toRgb().samples())
                .isEqualTo(IMAGE.toRgb().samples());
    }

    @Test
    void showsBrightAndBrokenPixelsClamped() throws IOException {
        float[] values = {0.2159f, 50, -1, Float.NaN, Float.POSITIVE_INFINITY};
        byte[] file = Images.bytes(
                ExrImage.builder(5, 1).channel("Y", SampleType.FLOAT, values).build());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        assertThat(image.getRGB(0, 0, 5, 1, null, 0, 5)).containsExactly(0xff808080, -1, 0xff000000, 0xff000000, -1);
        assertThat(image.getRaster().getSampleFloat(1, 0, 0)).isEqualTo(50);
    }

    @Test
    void writesSrgbAsLinearAndPremultiplied() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0x33ff8000);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, "exr", out)).isTrue();
        ExrImage written = Images.read(out.toByteArray());
        assertThat(written.header().channels()).allMatch(channel -> channel.type() == SampleType.HALF);
        assertThat(written.toRgb().samples())
                .containsExactly(new float[] {0.2f, 0.2f * 0.2159f, 0, 0.2f}, within(1e-4f));
    }

    @Test
    void readsAndWritesASubsampledRegion() throws IOException {
        ImageReader reader = reader(Images.bytes(IMAGE));
        ImageReadParam readParam = reader.getDefaultReadParam();
        ImageWriteParam writeParam = new ImageWriteParam(null);
        for (IIOParam param : List.of(readParam, writeParam)) {
            param.setSourceRegion(new Rectangle(9, 2, 10, 10));
            param.setSourceSubsampling(2, 3, 1, 0);
        }
        float expected = IMAGE.plane("G")[(2 + 3 * 3) * 20 + 9 + 1 + 2 * 4];
        BufferedImage part = reader.read(0, readParam);
        assertThat(part.getRaster().getBounds()).isEqualTo(new Rectangle(5, 4));
        assertThat(part.getRaster().getSampleFloat(4, 3, 1)).isEqualTo(expected);
        assertThat(write(new IIOImage(reader.read(0), null, null), writeParam).plane("G"))
                .hasSize(20)
                .endsWith(expected);
        readParam.setSourceBands(new int[] {5});
        assertThat(reader.readRaster(0, readParam).getSampleFloat(4, 3, 0)).isEqualTo(expected);
    }

    @Test
    void carriesLayersAndAttributesThroughRastersAndMetadata() throws IOException {
        ExrImage source = Images.withChannels(new ExrWindow(3, 4, 5, 6), SampleType.HALF, "R", "normal.X")
                .attribute("passes", 12)
                .build();
        ImageReader reader = reader(Images.bytes(source));
        Node tree = reader.getImageMetadata(0).getAsTree(NATIVE);
        IIOMetadataNode owner = new IIOMetadataNode("attribute");
        owner.setAttribute("name", "owner");
        owner.setAttribute("value", "me");
        tree.appendChild(owner);
        IIOMetadata metadata = ImageIO.getImageWriter(reader).getDefaultImageMetadata(null, null);
        metadata.setFromTree(NATIVE, tree);

        ExrImage copy = write(new IIOImage(reader.readRaster(0, null), null, metadata), null);
        Images.assertSame(copy, source, 0);
        assertThat(copy.header().attributes()).containsEntry("passes", 12).containsEntry("owner", "me");
        assertThat(metadata.getMetadataFormat(NATIVE).getAttributeNames("channel"))
                .containsExactly("name", "type");
    }

    @Test
    void refusesDamageAndLeavesOtherFilesAlone() throws IOException {
        byte[] file = Images.bytes(IMAGE);
        assertThatThrownBy(() -> ImageIO.read(new ByteArrayInputStream(file, 0, file.length - 1)))
                .isInstanceOf(ExrException.class);
        assertThat(ImageIO.read(new ByteArrayInputStream(file, 0, 3))).isNull();
    }

    private static String home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private static ImageReader reader(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersBySuffix("exr").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        return reader;
    }

    private static ExrImage write(IIOImage image, @Nullable ImageWriteParam param) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriter writer =
                    ImageIO.getImageWritersByMIMEType("image/x-exr").next();
            writer.setOutput(out);
            writer.write(null, image, param);
        }
        return Images.read(bytes.toByteArray());
    }
}
