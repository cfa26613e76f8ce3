package dev.fluence.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.shading.Transport;
import dev.fluence.testing.ChiSquare;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How lights are sampled from a point that they light. */
class IlluminationTest {
    private static final Vector3f POINT = new Vector3f(0.3f, -0.2f, 0.1f);

    private final Random random = new Random(11);

    static Stream<Named<Scene>> scenes() {
        return Stream.of(
                named("square", Lamps.glowing(Lamps.ceiling(), false)),
                named("back of a two-sided square", Lamps.glowing(Shapes.square(1, 1), true)),
                named("near sphere", Lamps.glowing(new Sphere(new Vector3f(1, 1, 1), 1.5f), false)),
                named("far sphere", Lamps.glowing(new Sphere(new Vector3f(4, 5, 6), 1), false)),
                named("inside a sphere", Lamps.glowing(new Sphere(new Vector3f(), 1, new Matrix3f(), true), false)),
                named("inside a mesh", Lamps.glowing(Shapes.ball(5).flipped(), false)),
                named("latitude and longitude", Lamps.of(Lamps.patchwork(Panorama.LATITUDE_LONGITUDE))),
                named("equal area", Lamps.of(Lamps.patchwork(Panorama.EQUAL_AREA))));
    }

    // The density is the one that a path is given when it hits the light, as multiple importance sampling needs.
    @ParameterizedTest
    @MethodSource("scenes")
    void sampledRaysFollowTheDensityOfRaysThatHit(Scene scene) {
        World world = Scenes.world(scene);
        Lights lights = world.lights();
        LightRay ray = new LightRay(world.geometry());
        Walker walker = new Walker(world, Transport.RADIANCE);
        walker.ray.origin.set(POINT);
        ChiSquare.checkDirections(
                (sampler, to) -> lights.illuminate(0, POINT, sampler.next(), sampler.next(), ray)
                        && ray.direction.negate(to).isFinite(),
                to -> {
                    walker.ray.direction.set(to);
                    boolean glows = walker.advance()
                            ? lights.glowAt(walker.point, walker.back, ray)
                            : lights.localCount() == 0 && lights.glowFrom(0, walker.back, ray);
                    return glows ? lights.illuminationPdf(POINT, ray) : 0;
                });
    }

    @Test
    void theTreePicksEachLampAsOftenAsItSays() {
        World world = manyLamps();
        LightTree tree = world.lights().tree();
        LightRay ray = new LightRay(world.geometry());
        double[] observed = new double[world.lights().count()];
        double[] expected = new double[observed.length];
        for (int i = 0; i < ChiSquare.SAMPLES; i++) {
            if (tree.pick(POINT, random.nextFloat(), ray) >= 0) {
                observed[ray.emitter]++;
                assertThat(ray.pdf).isCloseTo(tree.chance(POINT, ray.emitter), within(1e-6f));
            }
        }
        for (int lamp = 0; lamp < expected.length; lamp++) {
            expected[lamp] = ChiSquare.SAMPLES * tree.chance(POINT, lamp);
        }
        ChiSquare.checkCounts(observed, expected);
    }

    @Test
    void theTreeNeverRulesOutALampThatLightsThePoint() {
        World world = manyLamps();
        Lights lights = world.lights();
        LightRay ray = new LightRay(world.geometry());
        int lit = 0;
        for (int i = 0; i < 400; i++) {
            Vector3f point = Shapes.direction(random).mul((float) Math.pow(10, random.nextFloat(-1, 3)));
            for (int lamp = 0; lamp < lights.count(); lamp++) {
                if (lights.get(lamp).illuminate(point, random.nextFloat(), random.nextFloat(), ray)) {
                    assertThat(lights.tree().chance(point, lamp)).isPositive();
                    lit++;
                }
            }
        }
        assertThat(lit).isGreaterThan(10_000);
    }

    private World manyLamps() {
        List<Surface> surfaces = new ArrayList<>();
        List<Light> lights = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            float[] normals = Shapes.soup(1, 1, random).positions();
            Color intensity = Color.gray(random.nextFloat(0.1f));
            float angle = random.nextFloat(0.05f, 3);
            surfaces.add(Scenes.lamp(Shapes.soup(3, 0.2f, random), random.nextFloat(10)));
            surfaces.add(Scenes.lamp(Shapes.soup(1, 0.2f, random).withNormals(normals), 1));
            surfaces.add(Scenes.lamp(new Sphere(Shapes.direction(random), 0.05f), 1));
            lights.add(new Light.Point(Shapes.direction(random), intensity));
            lights.add(new Light.Spot(Shapes.direction(random), Shapes.direction(random), intensity, angle / 2, angle));
        }
        return Scenes.world(new Scene(surfaces, List.of(), lights));
    }
}
