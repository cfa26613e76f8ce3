package dev.fluence.io.pbrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.io.Warning;
import dev.fluence.scene.Color;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Texture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.io.TempDir;

/** Writes small scenes and loads them. In their text, a single quote stands for a double one. */
abstract class PbrtFixture {
    static final String TRIANGLE = "Shape 'trianglemesh' 'point3 P' [0 0 0 1 0 0 0 1 0] ";

    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text.replace('\'', '"'));
    }

    /** Writes a PNG of one colour, given as 0xAARRGGBB. */
    void writeImage(String name, int width, int height, int color) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, i / width, color);
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    LoadedScene load(String text) throws IOException {
        return SceneFiles.load(write("scene.pbrt", text));
    }

    LoadedScene v4(String world) throws IOException {
        return load("Camera 'perspective' Film 'rgb' WorldBegin " + world);
    }

    LoadedScene v3(String world) throws IOException {
        return load("Camera 'perspective' Film 'image' WorldBegin " + world + " WorldEnd");
    }

    static Mesh mesh(LoadedScene loaded) {
        return (Mesh) loaded.scene().surfaces().get(0).shape();
    }

    static Material material(LoadedScene loaded) {
        return loaded.scene().surfaces().get(0).material();
    }

    static List<String> warnings(LoadedScene loaded) {
        return loaded.warnings().stream().map(Warning::message).toList();
    }

    static Color constant(Texture texture) {
        return ((Texture.Constant) texture).color();
    }

    static Vector3f triple(float[] values, int index) {
        return new Vector3f(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    static void assertNear(Color color, double r, double g, double b, double tolerance) {
        assertNear(new Vector3f(color.r(), color.g(), color.b()), r, g, b, tolerance);
    }

    static void assertNear(Vector3fc vector, double x, double y, double z, double tolerance) {
        assertThat(new double[] {vector.x(), vector.y(), vector.z()})
                .containsExactly(new double[] {x, y, z}, within(tolerance));
    }
}
