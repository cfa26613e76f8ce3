package dev.fluence.photon.device;

import dev.fluence.sampling.Panoramas;
import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Scene;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTwinsTest {
    private final Twins twins = new Twins(new Scene(List.of(), List.of(), List.of()));

    @Test
    void samplersGiveTheSameBits() {
        twins.compare(Twins.Probe.SAMPLER, 0, 0, in -> {}, (in, out) -> {
            Sampler sampler = Twins.start(new Sampler(), in, 0);
            for (int i = 0; i < 48; i++) {
                if (i == 20) {
                    sampler.endBlock();
                }
                out.put(sampler.next());
            }
        });
    }

    @Test
    void warpsAndPanoramasAgree() {
        twins.compare(Twins.Probe.WARPS, 1e-5f, 0, in -> {}, (in, out) -> {
            Vector3f v = new Vector3f();
            out.put(Warps.disc(in[0], in[1], v));
            out.put(Warps.cosineHemisphere(in[0], in[1], v));
            out.put(Warps.cone(in[0], in[1], 2 * in[2], v));
            out.put(Warps.sphere(in[0], in[1], v));
            out.put(Warps.triangle(in[0], in[1], v));
            for (Panorama panorama : Panorama.values()) {
                out.put(Panoramas.direction(panorama, in[0], in[1], v));
                Panoramas.place(panorama, Warps.sphere(in[0], in[1], v), v);
                out.put(v.set(v.x, v.y, Panoramas.solidAngle(panorama, in[1])));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {-24, -16, -8, 0, 8, 16, 24, 39})
    void theFramesSumsCarryFromWordToWord(int exponent) {
        Consumer<float[]> terms = in -> {
            for (int i = 0; i < Twins.INPUTS; i++) {
                in[i] = Math.scalb(in[i], exponent - i % 3 * 5);
            }
            in[5] = Float.NaN;
            in[6] = Float.POSITIVE_INFINITY;
        };
        twins.compare(
                Twins.Probe.SUM,
                2e-6f,
                0,
                terms,
                (in, out) -> out.put((float) IntStream.range(0, Twins.INPUTS)
                        .mapToDouble(i -> in[i])
                        .filter(Double::isFinite)
                        .sum()));
    }
}
