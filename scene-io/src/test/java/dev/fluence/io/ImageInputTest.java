package dev.fluence.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.scene.Image;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Texture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageInputTest extends Fixture {
    private float[] read(String name, byte[] content) throws IOException {
        return ImageFiles.read(write(name, content)).rgb();
    }

    @ParameterizedTest
    @CsvSource({"png, 1, 0.00001", "png, 2, 0.00001", "bmp, 1, 0.00001", "jpeg, 1, 0.01"})
    void integerCodesAreSrgbWhateverTheFileIsCalled(String format, int type, double tolerance) throws IOException {
        assertNear(read("image.dat", encode(format, type, 1, 0xffff8000)), tolerance, 1, 0.21586, 0);
    }

    @Test
    void aPaletteIsLookedUp() throws IOException {
        assertNear(read("a.png", encode("png", BufferedImage.TYPE_BYTE_INDEXED, 1, 0xffff3300)), 1e-4, 1, 0.0331, 0);
    }

    @Test
    void aTgaMayBeShorterThanItsOptionalFooter() throws IOException {
        byte[] onePixel = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, -1, 0};
        assertNear(read("a.tga", onePixel), 0, 0, 1, 0);
    }

    @Test
    void aGreyPngKeepsAllSixteenBits() throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSample(0, 0, 0, 100);
        ImageIO.write(image, "png", folder.resolve("grey.png").toFile());
        double linear = 100 / 65535.0 / 12.92;
        assertNear(ImageFiles.read(folder.resolve("grey.png")).rgb(), 1e-9, linear, linear, linear);
    }

    @Test
    void tgaAndPfmRowsRunUpward() throws IOException {
        assertNear(read("image.TGA", Samples.tga()), 0, 0, 0, 1, 1, 0, 0);
        assertNear(read("image.pfm", Samples.pfm()), 0, 7, 7, 7, 0.25, 0.25, 0.25);
    }

    @Test
    void hdrHasRunsAndFlatRows() throws IOException {
        assertNear(Arrays.copyOfRange(read("a.hdr", Samples.hdr()), 12, 18), 0, 1, 0.5, 0.25, 4, 2, 1);
        assertNear(read("b.hdr", "#?RGBE\n\n-Y 1 +X 1\n\200\100\0\202".getBytes(ISO_8859_1)), 0, 2, 1, 0);
    }

    @ParameterizedTest
    @CsvSource({"RIFF1234WEBP, WebP", "DDS 1234, DDS", "II*, TIFF", "version https://, Git LFS", "hello, unknown type"})
    void otherFormatsAreRefusedByName(String content, String name) {
        assertThatThrownBy(() -> read("image.png", content.getBytes(UTF_8)))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "tga", "bmp"})
    void halfAnImageIsRefused(String format) throws IOException {
        byte[] whole = encode(
                format,
                BufferedImage.TYPE_3BYTE_BGR,
                64,
                new Random(1).ints(64 * 64).toArray());
        assertThat(read("image." + format, whole)).hasSize(3 * 64 * 64);
        assertThatThrownBy(() -> read("image." + format, Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "exr", "pfm"})
    void whatWeWriteServesAsATexture(String type) throws IOException {
        float[] rgb = {0.21586f, 0, 1, 1, 1, 0};
        ImageFiles.write(new Picture(1, 2, rgb), folder.resolve("t." + type), OutputOptions.DEFAULT);
        write("m.mtl", "newmtl m\nmap_Kd t." + type);
        LoadedScene loaded = load("m.obj", "usemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        Image image = ((Texture.Bitmap) weight(loaded, Lobe.Diffuse.class)).image();
        assertNear(new float[] {image.get(0, 0, 0), image.get(0, 0, 2), image.get(0, 1, 2)}, 1e-5, 0.21586, 1, 0);
    }
}
