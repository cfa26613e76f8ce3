package dev.fluence.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrImage;
import dev.fluence.exr.ExrWindow;
import dev.fluence.io.output.FilmNames;
import dev.fluence.io.output.Replacement;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.View;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageOutputTest extends Fixture {
    private static final Picture PICTURE = new Picture(1, 2, new float[] {0.5f, 0, 1e6f, 0.001f, -1, 0.21586f});

    private ExrImage exr(OutputOptions options) throws IOException {
        ImageFiles.write(PICTURE, folder.resolve("out.exr"), options);
        return Exr.read(folder.resolve("out.exr"));
    }

    @Test
    void aPngIsSrgbAndClipped() throws IOException {
        ImageFiles.write(PICTURE, folder.resolve("out.PNG"), OutputOptions.DEFAULT);
        BufferedImage image = ImageIO.read(folder.resolve("out.PNG").toFile());
        assertThat(image.getRGB(0, 0, 1, 2, null, 0, 1)).containsExactly(0xffbc00ff, 0xff030080);
    }

    @Test
    void aPfmIsLittleEndianFromTheBottomUp() throws IOException {
        ImageFiles.write(PICTURE, folder.resolve("out.pfm"), OutputOptions.DEFAULT);
        byte[] bytes = Files.readAllBytes(folder.resolve("out.pfm"));
        assertThat(bytes).startsWith("PF\n1 2\n-1.0\n".getBytes(UTF_8)).hasSize(12 + 24);
        assertThat(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getFloat(12))
                .isEqualTo(0.001f);
    }

    @Test
    void exposureFollowsTheColourTransformAndHalvesDoNotOverflow() throws IOException {
        OutputOptions options =
                OutputOptions.DEFAULT.withExposure(2).withColorTransform(new Matrix3f().scaling(3, 1, 1));
        assertNear(exr(options).plane("R"), 1e-6, 6, 0.012);
        assertThat(exr(options.withHalf(true)).plane("B")[0]).isEqualTo(65504);
        assertThat(PICTURE.rgb()[0]).as("the caller's pixels").isEqualTo(0.5f);
    }

    @Test
    void theHeaderRecordsSettingsAndWhereACropLies() throws IOException {
        Camera camera = Camera.lookAt(new Vector3f(0, 0, 1), new Vector3f(), new Vector3f(0, 1, 0), 1, 1);
        View view = new View(camera, 8, 6, new View.Crop(3, 4, 1, 2), PixelFilter.DEFAULT);
        ExrImage image = exr(OutputOptions.DEFAULT
                .withView(view)
                .withAttribute("scene", "café")
                .withAttribute("seed", 1L << 40));
        assertThat(image.header().dataWindow()).isEqualTo(new ExrWindow(3, 4, 1, 2));
        assertThat(image.header().displayWindow()).isEqualTo(ExrWindow.of(8, 6));
        assertThat(image.header().attributes()).containsEntry("scene", "café").containsEntry("seed", "1099511627776");
    }

    @Test
    void layersSumToTheImageAndOnlyLightIsExposed() throws IOException {
        Path scene =
                write("m.obj", "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nv 1 2 -1\nv -1 2 -1\nf 1 2 3 4\nf 4 3 5 6");
        LoadOptions options =
                LoadOptions.DEFAULT.withResolution(1, 1).withFov(1).withLookFrom(new Vector3f(0, 1, 4));
        LoadedScene loaded = SceneFiles.load(scene, options);
        RenderSettings settings = RenderSettings.DEFAULT.withLayers(true).withThreads(1);
        Path file = folder.resolve("layers.exr");
        try (Render render = Render.prepare(loaded.scene(), loaded.view(), Integrator.named("path"), settings)) {
            render.run(64);
            ImageFiles.write(render.film(), file, OutputOptions.DEFAULT.withExposure(3));
        }
        ExrImage image = Exr.read(file);
        float indirect = image.plane("indirect.G")[0];
        assertThat(indirect).isPositive();
        assertNear(image.plane("G"), 1e-5, image.plane("direct.G")[0] + indirect + image.plane("caustic.G")[0]);
        assertNear(
                new float[] {image.plane("albedo.R")[0], image.plane("normal.Z")[0], image.plane("Z")[0]},
                1e-4,
                0.5,
                1,
                5);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = write("out.exr", "old");
        assertThatThrownBy(() -> Replacement.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        ImageFiles.checkWritable(file);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.exr");
    }

    @ParameterizedTest
    @CsvSource({"none/out.exr, does not exist", "out.jpg, .exr", "folder.exr, a folder"})
    void anOutputThatCannotBeWrittenIsFoundEarly(String name, String phrase) throws IOException {
        Files.createDirectory(folder.resolve("folder.exr"));
        assertThatThrownBy(() -> ImageFiles.checkWritable(folder.resolve(name)))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(phrase);
    }

    @ParameterizedTest
    @CsvSource({
        "a.png, a.png",
        "../../a.exr, a.exr",
        "/etc/a.pfm, a.pfm",
        "C:\\b\\a.tga, a.exr",
        "pom.xml, pom.exr",
        "../.profile,"
    })
    void aFilmNameCanOnlyBeAnImageInTheCurrentFolder(String name, Path expected) {
        assertThat(FilmNames.confine(name, Place.of(folder), new Diagnostics(true)))
                .isEqualTo(expected);
    }
}
