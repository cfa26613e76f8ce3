package dev.fluence.scene;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fluence.render.Integrator;
import dev.fluence.render.RenderSettings;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A bad argument is refused at once, by a message that names it. */
class ArgumentsTest {
    private static final float NAN = Float.NaN;
    private static final Vector3f ZERO = new Vector3f();
    private static final Vector3f UP = new Vector3f(0, 1, 0);
    private static final View VIEW = Scenes.view(new Vector3f(0, 0, 1), 1);
    private static final Prototype SQUARE = new Prototype(List.of(new Surface(Shapes.square(), Scenes.GRAY)));
    private static final Image PIXEL = Image.ofFloats(1, 1, 1, new float[] {1});

    static Stream<Arguments> shapes() {
        return Stream.of(
                refused("positions needs 3", () -> Mesh.of(new float[4], new int[0])),
                refused("indices needs 3", () -> Mesh.of(new float[9], new int[4])),
                refused("indices[2] is 3", () -> Mesh.of(new float[9], new int[] {0, 1, 3})),
                refused("indices[0] is -1", () -> Mesh.of(new float[9], new int[] {-1, 1, 2})),
                refused("positions[1]", () -> Mesh.of(new float[] {0, NAN, 0}, new int[0])),
                refused("normals needs", () -> Shapes.square().withNormals(new float[9])),
                refused("uvs[7]", () -> Shapes.square().withUvs(new float[] {0, 0, 0, 0, 0, 0, 0, NAN})),
                refused("transformed positions", () -> Shapes.square(1e30f, 0)
                        .transformed(new Matrix4f().scale(1e30f))),
                refused("radius", () -> new Sphere(ZERO, 0)),
                refused("center", () -> new Sphere(new Vector3f(NAN), 1)),
                refused("scale of 0", () -> new Instance(SQUARE, new Matrix4f().scale(1, 0, 1))),
                refused("toWorld must be finite", () -> new Instance(SQUARE, new Matrix4f().translate(NAN, 0, 0))),
                refused(
                        "toWorld must be affine",
                        () -> new Instance(
                                SQUARE, new Matrix4f().translate(1, 2, 3).transpose())),
                refused("must not give off light", () -> new Prototype(List.of(Scenes.lamp(Shapes.square(), 1)))));
    }

    static Stream<Arguments> lightAndMaterials() {
        return Stream.of(
                refused("colour must be finite", () -> Color.gray(NAN)),
                refused("radiance must not be negative", () -> Emission.of(Color.gray(-1))),
                refused("intensity", () -> new Light.Point(ZERO, new Color(1, -1, 1))),
                refused("direction", () -> new Light.Distant(ZERO, Color.WHITE)),
                refused("innerAngle", () -> new Light.Spot(ZERO, UP, Color.WHITE, 1, 0.5f)),
                refused("innerAngle", () -> new Light.Spot(ZERO, UP, Color.WHITE, NAN, 1)),
                refused(
                        "toWorld",
                        () -> new Light.Environment(PIXEL, Panorama.EQUAL_AREA, Color.WHITE, new Matrix3f().zero())),
                refused("ior", () -> Material.glass(0)),
                refused("absorption", () -> Material.glass(1.5f).withAbsorption(Color.gray(-1))),
                refused(
                        "at most 8 lobes",
                        () -> Stream.generate(() -> Scenes.GRAY).limit(9).reduce((a, b) -> a.mix(b, Texture.of(0.5f)))),
                refused("cannot hold 5", () -> Image.ofFloats(2, 1, 3, new float[5])),
                refused("channels", () -> Image.ofFloats(1, 1, 2, new float[2])));
    }

    static Stream<Arguments> viewsAndSettings() {
        return Stream.of(
                refused("to its target", () -> Camera.lookAt(UP, UP, UP, 1, 1)),
                refused("up across the view", () -> Camera.lookAt(ZERO, UP, UP, 1, 1)),
                refused("verticalFov", () -> Scenes.view(new Vector3f(0, 0, 1), 45)),
                refused("radius", () -> new Camera.Lens(-1, 1)),
                refused("radius", () -> new PixelFilter.Box(NAN, 1)),
                refused("0x8", () -> new View(VIEW.camera(), 0, 8)),
                refused("65536x65536", () -> new View(VIEW.camera(), 65536, 65536)),
                refused(
                        "crop",
                        () -> new View(VIEW.camera(), 8, 8, new View.Crop(1, 0, Integer.MAX_VALUE, 8), VIEW.filter())),
                refused("maxDepth", () -> RenderSettings.DEFAULT.withMaxDepth(-1)),
                refused("threads", () -> RenderSettings.DEFAULT.withThreads(0)),
                refused("choose from path", () -> Integrator.named("paht")),
                refused(
                        "no option \"k\"",
                        () -> Scenes.render(Scenes.of(), VIEW, RenderSettings.DEFAULT.withOption("k", "8"), 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"shapes", "lightAndMaterials", "viewsAndSettings"})
    void isRefused(String words, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }

    private static Arguments refused(String words, ThrowingCallable call) {
        return arguments(words, call);
    }
}
