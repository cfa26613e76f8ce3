package dev.fluence.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.testing.ChiSquare;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import dev.fluence.world.World;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How emitters send photons out. */
class EmissionTest {
    private static final int PHOTONS = 1 << 14;
    private static final Vector3f PLACE = new Vector3f(1, 2, 3);
    private static final Scene TRIANGLE = Lamps.glowing(Shapes.loose(0, 0, 0, 1, 0, 0, 0, 1, 0), false);
    private static final Scene BALL = Lamps.glowing(new Sphere(PLACE, 2), false);

    private final Sampler sampler = new Sampler();
    private LightRay ray;

    static Stream<Arguments> lampsAndPowers() {
        return Stream.of(
                arguments(named("point", Lamps.of(new Light.Point(PLACE, Color.WHITE))), 4 * Math.PI),
                arguments(named("sharp spot", spot(0.3f, 0.3f)), 2 * Math.PI * (1 - Math.cos(0.3))),
                arguments(named("soft spot", spot(0.5f, 2)), Math.PI * (2 - Math.cos(0.5) - Math.cos(2))),
                arguments(named("triangle", TRIANGLE), Math.PI / 2),
                arguments(named("two-sided triangle", Lamps.glowing(Lamps.ceiling(), true)), 4 * Math.PI),
                arguments(named("sphere", BALL), 16 * Math.PI * Math.PI));
    }

    static Stream<Named<Light>> skies() {
        return Stream.of(
                named("sky", new Light.Sky(new Color(1, 2, 3))),
                named("latitude and longitude", Lamps.patchwork(Panorama.LATITUDE_LONGITUDE)),
                named("equal area", Lamps.patchwork(Panorama.EQUAL_AREA)));
    }

    @ParameterizedTest
    @MethodSource("lampsAndPowers")
    void aLampsPhotonsFollowItsDensityAndCarryItsPower(Scene scene, double power) {
        LocalEmitter lamp = (LocalEmitter) first(scene);
        double flux = 0;
        for (int i = 0; i < PHOTONS; i++) {
            sampler.start(0, i);
            lamp.sampleOrigin(sampler.next(), sampler.next(), ray);
            lamp.sampleDirection(sampler.next(), sampler.next(), ray);
            float profile = lamp.profile(ray);
            flux += profile > 0 ? ray.radiance.r * profile / (ray.originPdf * lamp.directionPdf(ray)) / PHOTONS : 0;
        }
        assertThat(flux).isCloseTo(power, withinPercentage(0.2));
        assertThat((double) lamp.power()).isCloseTo(power, withinPercentage(0.01));
        ChiSquare.checkDirections(
                (numbers, to) -> {
                    lamp.sampleDirection(numbers.next(), numbers.next(), ray);
                    return to.set(ray.direction).isFinite();
                },
                to -> {
                    ray.direction.set(to);
                    return lamp.directionPdf(ray);
                });
    }

    @Test
    void originsAreUniform() {
        LocalEmitter triangle = (LocalEmitter) first(TRIANGLE);
        ChiSquare.checkSquare(
                (numbers, at) -> at.set(origin(triangle, numbers)).z == 0, at -> at.x + at.y < 1 ? ray.originPdf : 0);
        LocalEmitter ball = (LocalEmitter) first(BALL);
        ChiSquare.checkDirections(
                (numbers, to) -> origin(ball, numbers).sub(PLACE, to).div(2).isFinite(), to -> 4 * ray.originPdf);
    }

    @ParameterizedTest
    @MethodSource("skies")
    void aSkysPhotonsFollowItsDensityAndCarryItsFluence(Light light) {
        FarEmitter sky = (FarEmitter) first(Lamps.of(light));
        double sampled = 0;
        double integral = 0;
        for (int i = 0; i < PHOTONS; i++) {
            sampler.start(0, i);
            sky.sampleDirection(sampler.next(), sampler.next(), ray);
            sampled += ray.radiance.mean() / ray.originPdf / PHOTONS;
            Warps.sphere(sampler.next(), sampler.next(), ray.direction);
            sky.evaluate(ray);
            integral += ray.radiance.mean() * 4 * Math.PI / PHOTONS;
        }
        assertThat(sampled).isCloseTo(integral, withinPercentage(0.5));
        assertThat((double) sky.fluence()).isCloseTo(integral, withinPercentage(2));
        ChiSquare.checkDirections(
                (numbers, to) -> {
                    sky.sampleDirection(numbers.next(), numbers.next(), ray);
                    return to.set(ray.direction).isFinite();
                },
                to -> {
                    ray.direction.set(to);
                    sky.evaluate(ray);
                    return ray.originPdf;
                });
    }

    @Test
    void whatGivesNoLightIsNoEmitter() {
        Scene scene = Scenes.of(
                List.of(Scenes.lamp(Shapes.loose(0, 0, 0, 1, 1, 1, 2, 2, 2), 1), Scenes.lamp(Shapes.square(), 0)),
                new Light.Point(PLACE, Color.BLACK),
                new Light.Sky(Color.BLACK));
        assertThat(Scenes.world(scene).lights().count()).isZero();
    }

    private Emitter first(Scene scene) {
        World world = Scenes.world(scene);
        ray = new LightRay(world.geometry());
        return world.lights().get(0);
    }

    private Vector3f origin(LocalEmitter lamp, Sampler numbers) {
        lamp.sampleOrigin(numbers.next(), numbers.next(), ray);
        return ray.origin.position;
    }

    private static Scene spot(float inner, float outer) {
        return Lamps.of(new Light.Spot(PLACE, new Vector3f(1, -1, 2), Color.WHITE, inner, outer));
    }
}
