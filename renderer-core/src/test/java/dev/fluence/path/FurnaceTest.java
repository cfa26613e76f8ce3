package dev.fluence.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scenes in which the radiance is the same everywhere, and known. */
class FurnaceTest {
    private static final View INSIDE = Scenes.view(new Vector3f(0.3f, 0.2f, 0.6f), 1);
    private static final Color ALBEDO = Color.gray(0.5f);

    static Stream<Named<Shape>> rooms() {
        return Stream.of(
                named("sphere", new Sphere(new Vector3f(), 1, new Matrix3f(), true)),
                named("mesh", Shapes.ball(5).flipped()));
    }

    @ParameterizedTest
    @MethodSource("rooms")
    void eachBounceAddsATermOfTheGeometricSeries(Shape room) {
        Scene scene = Scenes.of(List.of(new Surface(room, Material.diffuse(ALBEDO), Emission.of(Color.WHITE))));
        for (int depth : new int[] {0, 1, 2, 5, 100}) {
            assertThat(radiance(scene, INSIDE, depth)).isCloseTo(2 - Math.pow(0.5, depth), withinPercentage(0.5));
        }
    }

    static Stream<Named<Material>> lossless() {
        Material mirror = Material.of(Texture.ONE, new Lobe.Glossy(Texture.ONE, Roughness.SMOOTH));
        Material white = Material.diffuse(Color.WHITE);
        return Stream.of(
                named("white", white),
                named("mirror", mirror),
                named("glass", Material.glass(1.5f)),
                named("bubble", Material.glass(0.75f)),
                named("pane", Material.of(Texture.ONE, new Lobe.ThinGlass(1.5f, Texture.ONE))),
                named("paper", white.mix(Material.of(Texture.ONE, new Lobe.Translucent()), Texture.of(0.5f))),
                named("half mirror", white.mix(mirror, Texture.of(0.3f))),
                named("gauze", white.withOpacity(Texture.of(0.4f))),
                named(
                        "varnish",
                        Material.of(Texture.ONE, new Lobe.Undercoat(1.5f, true))
                                .plus(Texture.ONE, new Lobe.Coat(1.5f, Roughness.SMOOTH))));
    }

    @ParameterizedTest
    @MethodSource("lossless")
    void whatAbsorbsNothingIsInvisible(Material material) {
        View view = Scenes.view(new Vector3f(0, 0, 4), 0.4f);
        Surface ball = new Surface(new Sphere(new Vector3f(), 1), material);
        Image white = Image.ofFloats(1, 1, 1, new float[] {1});
        Light panorama = new Light.Environment(white, Panorama.LATITUDE_LONGITUDE, Color.WHITE, new Matrix3f());
        Surface room = Scenes.lamp(Shapes.ball(3).flipped().transformed(new Matrix4f().scale(8)), 1);
        for (Scene scene : List.of(
                Scenes.of(List.of(ball), new Light.Sky(Color.WHITE)),
                Scenes.of(List.of(ball), panorama),
                Scenes.of(List.of(ball, room)))) {
            assertThat(radiance(scene, view, 100)).isCloseTo(1, withinPercentage(1));
        }
    }

    @Test
    void radianceInsideGlassGrowsByTheIndexSquared() {
        Surface ball = new Surface(new Sphere(new Vector3f(), 2), Material.glass(1.5f));
        Scene scene = Scenes.of(List.of(ball), new Light.Sky(Color.WHITE));
        assertThat(radiance(scene, INSIDE, 100)).isCloseTo(2.25, withinPercentage(0.1));
    }

    private static double radiance(Scene scene, View view, int depth) {
        return Scenes.mean(Scenes.render(scene, view, RenderSettings.DEFAULT.withMaxDepth(depth), 16), Layer.IMAGE);
    }
}
