package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.geometry.Ray;
import dev.fluence.light.LightRay;
import dev.fluence.math.Rgb;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.aim.Target;
import dev.fluence.photon.device.pack.PlanPacker;
import dev.fluence.photon.map.Photon;
import dev.fluence.sampling.Distribution;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PhotonTwinsTest {
    static Stream<String> names() {
        return LightTwinsTest.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aimedPhotonsAreEmittedAlike(String name) {
        Scene lit = LightTwinsTest.scenes().get(name);
        List<Surface> surfaces = new ArrayList<>(lit.surfaces());
        surfaces.addAll(Gallery.shapes(Material.BLACK));
        Twins twins = new Twins(new Scene(surfaces, List.of(), lit.lights()));
        Aim unaimed = Aim.unaimed(twins.world);
        // The second target holds some of the lamps.
        List<Target> targets = List.of(
                unaimed.targets().get(0),
                new Target(new Vector3f(0.2f, 0.5f, 0), 0.4f),
                new Target(new Vector3f(0, 1.5f, 0), 0.6f));
        Aim aim = new Aim(unaimed.emitters(), targets, new Distribution(new double[] {3, 2, 1}), unaimed.bounds());
        int offset = PlanPacker.aim(aim, twins.arena);
        PhotonSource source = new PhotonSource(twins.world.lights(), aim);
        LightRay light = new LightRay(twins.world.geometry());
        double[] emitted = twins.compare(Twins.Probe.EMIT, 1e-3f, 0.005, in -> in[2] = offset, (in, out) -> {
            Ray ray = new Ray();
            Rgb flux = new Rgb();
            if (out.flag(source.emit(Twins.start(new Sampler(), in, 0), light, ray, flux))) {
                out.put(light.emitter).put(ray.origin).put(ray.direction).put(flux);
                light.distance = 2;
                out.put(source.emittedDensity(light));
                out.put(source.rayDensity(light, ray.origin.fma(2, ray.direction)));
            }
        });
        assertThat(Twins.share(emitted)).isGreaterThan(0.3);
    }

    @Test
    void recordsHoldTheSameBits() {
        Consumer<float[]> directions = in -> {
            Twins.makeDirection(in, 3);
            Twins.makeDirection(in, 6);
        };
        new Twins(new Scene(List.of(), List.of(), List.of()))
                .compare(Twins.Probe.PHOTON, 1e-6f, 0, directions, (in, out) -> {
                    float[] record = new float[Photon.WEIGHTED_SIZE];
                    photonOf(in).store(record, 0, record.length);
                    for (float word : record) {
                        out.putBits(word);
                    }
                    Photon loaded = new Photon();
                    loaded.load(record, 0, record.length);
                    out.put(loaded.position).put(loaded.back).put(loaded.normal).put(loaded.flux);
                    out.put(loaded.history.unmerged).put(loaded.history.merged).put(loaded.depth);
                    out.flag(loaded.caustic);
                    out.flag(loaded.soft);
                    out.flag(loaded.fromSingular);
                });
    }

    private static Photon photonOf(float[] in) {
        Photon photon = new Photon();
        photon.position.set(Twins.vectorAt(in, 0));
        photon.back.set(Twins.vectorAt(in, 3));
        photon.normal.set(Twins.vectorAt(in, 6));
        photon.flux.set(in[9], in[10], in[11]);
        photon.history.unmerged = in[12];
        photon.history.merged = in[13];
        photon.depth = (int) (in[14] * 9000);
        photon.caustic = in[15] < 0.5f;
        photon.soft = in[0] < 0.5f;
        photon.fromSingular = in[1] < 0.5f;
        return photon;
    }
}
