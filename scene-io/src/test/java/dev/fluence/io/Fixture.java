package dev.fluence.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3fc;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files, loads them and renders them. In their text, a single quote stands for a double one. */
public abstract class Fixture {
    @TempDir
    protected Path folder;

    protected Path write(String name, String text) throws IOException {
        return write(name, text.replace('\'', '"').getBytes(UTF_8));
    }

    protected Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    protected LoadedScene load(String name, String text) throws IOException {
        return SceneFiles.load(write(name, text));
    }

    /** Returns a PNG file of pixels given as 0xAARRGGBB, in rows from the top. */
    public static byte[] png(int width, int... pixels) throws IOException {
        return encode("png", BufferedImage.TYPE_INT_ARGB, width, pixels);
    }

    public static byte[] encode(String format, int type, int width, int... pixels) throws IOException {
        BufferedImage image = new BufferedImage(width, pixels.length / width, type);
        image.setRGB(0, 0, width, image.getHeight(), pixels, 0, width);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, out)).isTrue();
        return out.toByteArray();
    }

    /** Returns a 2 by 2 PNG: red and green above, blue and white below. */
    public static byte[] quadrants() throws IOException {
        return png(2, 0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff);
    }

    protected static Surface surface(LoadedScene loaded) {
        return loaded.scene().surfaces().get(0);
    }

    protected static Mesh mesh(LoadedScene loaded) {
        return (Mesh) surface(loaded).shape();
    }

    protected static List<Lobe> lobes(LoadedScene loaded) {
        return surface(loaded).material().terms().stream()
                .map(Material.Term::lobe)
                .toList();
    }

    protected static Texture weight(LoadedScene loaded, Class<? extends Lobe> kind) {
        return surface(loaded).material().terms().stream()
                .filter(term -> kind.isInstance(term.lobe()))
                .findFirst()
                .orElseThrow()
                .weight();
    }

    protected static List<String> warnings(LoadedScene loaded) {
        return loaded.warnings().stream().map(Warning::message).toList();
    }

    /** Returns a per-vertex table as one row for each corner of each triangle. */
    protected static float[] corners(Mesh mesh, float[] table) {
        int width = table.length / (mesh.positions().length / 3);
        float[] rows = new float[mesh.indices().length * width];
        for (int i = 0; i < mesh.indices().length; i++) {
            System.arraycopy(table, mesh.indices()[i] * width, rows, i * width, width);
        }
        return rows;
    }

    protected static float[] corners(Mesh mesh) {
        return corners(mesh, mesh.positions());
    }

    /** Path-traces a scene and returns its pixels. */
    protected static float[] render(LoadedScene loaded, int samples) {
        View view = loaded.view();
        View sharp = new View(view.camera(), view.width(), view.height(), view.crop(), new PixelFilter.Box(0.1f, 0.1f));
        RenderSettings settings = RenderSettings.DEFAULT.withThreads(1).withMaxDepth(12);
        try (Render render = Render.prepare(loaded.scene(), sharp, Integrator.named("path"), settings)) {
            render.run(Math.max(1, samples / render.samplesPerPixel()));
            return render.film().pixels(Layer.IMAGE);
        }
    }

    protected static float[] rgb(Texture constant) {
        return rgb(((Texture.Constant) constant).color());
    }

    protected static float[] rgb(Color color) {
        return new float[] {color.r(), color.g(), color.b()};
    }

    protected static float[] xyz(Vector3fc vector) {
        return new float[] {vector.x(), vector.y(), vector.z()};
    }

    protected static void assertNear(float[] actual, double tolerance, double... expected) {
        double[] values =
                IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray();
        assertThat(values).containsExactly(expected, within(tolerance));
    }

    protected static void assertRefused(Path file, String... phrases) {
        assertThatThrownBy(() -> SceneFiles.load(file))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll(phrases);
    }
}
