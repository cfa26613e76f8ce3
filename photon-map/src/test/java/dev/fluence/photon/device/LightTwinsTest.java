package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightTwinsTest {
    static Stream<String> names() {
        return scenes().keySet().stream();
    }

    static Map<String, Scene> scenes() {
        Map<String, Scene> all = new LinkedHashMap<>();
        Gallery.lights().forEach((name, light) -> all.put(name, new Scene(List.of(), List.of(), List.of(light))));
        Gallery.lamps().forEach((name, lamp) -> all.put(name, new Scene(List.of(lamp), List.of(), List.of())));
        Sphere dome = new Sphere(new Vector3f(), 4, new Matrix3f(), true);
        all.put(
                "dome",
                new Scene(List.of(new Surface(dome, Material.BLACK, Emission.of(Color.WHITE))), List.of(), List.of()));
        // More far lights than groups, and a deep tree.
        List<Light> crowd = new ArrayList<>(Gallery.lights().values());
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            Vector3f place = Warps.sphere(random.nextFloat(), random.nextFloat(), new Vector3f());
            crowd.add(
                    i < 2
                            ? new Light.Distant(place, Color.WHITE)
                            : new Light.Spot(place, place, Color.gray(0.01f * i), 0.2f, 0.02f * i + 0.2f));
        }
        all.put("crowd", new Scene(List.copyOf(Gallery.lamps().values()), List.of(), crowd));
        return all;
    }

    @ParameterizedTest
    @MethodSource("names")
    void lightsAreSampledAlike(String name) {
        Twins twins = new Twins(scenes().get(name));
        Lights lights = twins.world.lights();
        LightRay light = new LightRay(twins.world.geometry());
        if (name.equals("sky")) {
            assertThat(lights.groupCount()).as("a uniform sky is never sampled").isZero();
            return;
        }
        double[] lit =
                twins.compare(Twins.Probe.ILLUMINATE, 1e-3f, 0.005, in -> Twins.makePoint(in, 0, 2), (in, out) -> {
                    Vector3f point = Twins.vectorAt(in, 0);
                    if (out.flag(lights.illuminate((int) (in[5] * lights.groupCount()), point, in[3], in[4], light))) {
                        put(lights, point, light, out);
                        out.put(light.pdf);
                    }
                });
        assertThat(Twins.share(lit)).isGreaterThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sky", "LATITUDE_LONGITUDE", "EQUAL_AREA", "panel", "screen", "globe", "dome", "crowd"})
    void lightsAreHitAlike(String name) {
        Twins twins = new Twins(scenes().get(name));
        Lights lights = twins.world.lights();
        LightRay light = new LightRay(twins.world.geometry());
        Walker walker = new Walker(twins.world, Transport.RADIANCE);
        double[] lit = twins.compare(Twins.Probe.GLOW, 1e-3f, 0.001, Twins::makeRay, (in, out) -> {
            boolean hit = Twins.walk(walker, in);
            if (hit && out.flag(lights.glowAt(walker.point, walker.back, light))) {
                put(lights, walker.ray.origin, light, out);
            }
            for (int far = lights.localCount(); !hit && far < lights.count(); far++) {
                if (out.flag(lights.glowFrom(far, walker.back, light))) {
                    put(lights, walker.ray.origin, light, out);
                }
            }
        });
        assertThat(Twins.share(lit)).isGreaterThan(0.01);
    }

    private static void put(Lights lights, Vector3f point, LightRay light, Twins.Out out) {
        out.put(light.emitter).put(light.direction).put(light.radiance);
        out.put(light.originPdf).put(lights.illuminationPdf(point, light));
    }
}
