package dev.fluence.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each light's irradiance on a level floor at the origin, against its closed form. */
class DirectLightTest {
    private static final View CLOSE_UP = Scenes.view(new Vector3f(0.1f, 0, 0.2f), 1e-3f);
    // Five away, at a cosine of 0.8.
    private static final Vector3f ASIDE = new Vector3f(0, 3, 4);
    private static final Vector3f DOWN = new Vector3f(0, 0, -1);
    private static final Light SUN = new Light.Distant(new Vector3f(0, -3, -4), Color.WHITE);
    private static final Light POINT = new Light.Point(ASIDE, Color.gray(25));
    private static final Mesh CEILING = Shapes.square(1, 1).flipped();
    // The form factor of a square of side 1 with a corner 1 above the point, times four such squares, times pi.
    private static final double UNDER_CEILING = 4 / Math.sqrt(2) * Math.atan(1 / Math.sqrt(2));

    static Stream<Arguments> cases() {
        Texture checkers = new Texture.Checkerboard(
                Texture.ONE, Texture.ZERO, new Mapping(Mapping.Kind.POSITION, new Matrix4f()), false);
        Surface gauze = new Surface(Shapes.square(9, 2), Material.BLACK.withOpacity(Texture.of(0.25f)));
        Surface gauzeLamp = new Surface(CEILING, gauze.material(), Emission.of(Color.gray(4)));
        Surface ball = Scenes.lamp(new Sphere(ASIDE, 2), 1);
        double underBall = Math.PI * 4 / 25 * 0.8;
        return Stream.of(
                of("point", 0.8, List.of(), POINT),
                of("sun", 0.8, List.of(), SUN),
                of("five suns", 4, List.of(), SUN, SUN, SUN, SUN, SUN),
                of("sun through gauze", 0.6, List.of(gauze), SUN),
                of("sun from below", 0, List.of(), new Light.Distant(ASIDE, Color.WHITE)),
                of("inside a spot", 0.8, List.of(), spot(0.7f, 0.6f)),
                of("halfway through a spot's fade", 0.4, List.of(), spot(0.9f, 0.7f)),
                of("outside a spot", 0, List.of(), spot(0.95f, 0.81f)),
                of("sky", Math.PI, List.of(), new Light.Sky(Color.WHITE)),
                of("top half of a panorama", Math.PI, List.of(), halfSky(0)),
                of("the same, tilted", Math.PI * (1 + Math.cos(1)) / 2, List.of(), halfSky(1)),
                of("sphere", underBall, List.of(ball)),
                of("tiny sphere", Math.PI * 0.8, List.of(Scenes.lamp(new Sphere(ASIDE, 5e-4f), 1e8f))),
                of("square", UNDER_CEILING, List.of(Scenes.lamp(CEILING, 1))),
                of("back of a square", 0, List.of(Scenes.lamp(CEILING.flipped(), 1))),
                of("two-sided square", UNDER_CEILING, List.of(glowing(CEILING.flipped(), Texture.ONE))),
                of("chequered square", UNDER_CEILING / 2, List.of(glowing(CEILING, checkers))),
                of("glowing gauze", UNDER_CEILING, List.of(gauzeLamp)),
                of("square that hides a point", UNDER_CEILING, List.of(Scenes.lamp(CEILING, 1)), POINT),
                of("sphere that is as bright as the sky", Math.PI, List.of(ball), new Light.Sky(Color.WHITE)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void irradianceIsAsTheClosedFormSays(Scene scene, double irradiance) {
        double radiance = Scenes.mean(Scenes.render(scene, CLOSE_UP, RenderSettings.DEFAULT, 32), Layer.IMAGE);
        assertThat(radiance * Math.PI / 0.5).isCloseTo(irradiance, within(0.01 * irradiance));
    }

    @Test
    void aMediumAbsorbsByBeersLaw() {
        Surface ball =
                new Surface(new Sphere(new Vector3f(), 1), Material.glass(1).withAbsorption(Color.gray(0.7f)));
        Scene scene = Scenes.of(List.of(ball), new Light.Sky(Color.WHITE));
        View view = Scenes.view(new Vector3f(0, 0, 4), 1e-3f);
        assertThat(Scenes.mean(Scenes.render(scene, view, RenderSettings.DEFAULT, 16), Layer.IMAGE))
                .isCloseTo(Math.exp(-1.4), within(1e-3));
    }

    private static Arguments of(String name, double irradiance, List<Surface> others, Light... lights) {
        List<Surface> surfaces = new ArrayList<>(others);
        surfaces.add(new Surface(Shapes.square(), Scenes.GRAY));
        return arguments(named(name, Scenes.of(surfaces, lights)), irradiance);
    }

    private static Surface glowing(Mesh mesh, Texture radiance) {
        return new Surface(mesh, Material.BLACK, new Emission(radiance, true));
    }

    private static Light spot(float innerCosine, float outerCosine) {
        return new Light.Spot(
                ASIDE, DOWN, Color.gray(25), (float) Math.acos(innerCosine), (float) Math.acos(outerCosine));
    }

    private static Light halfSky(float tilt) {
        float[] rows = new float[128];
        Arrays.fill(rows, 0, 64, 1);
        return new Light.Environment(
                Image.ofFloats(1, 128, 1, rows),
                Panorama.LATITUDE_LONGITUDE,
                Color.WHITE,
                new Matrix3f().rotateX(tilt));
    }
}
