package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.kernels.DeviceException;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Texture;
import dev.fluence.shading.Bsdf;
import dev.fluence.shading.Scatter;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShadingTwinsTest {
    static Set<String> materials() {
        return Gallery.materials().keySet();
    }

    static Set<String> textures() {
        return Gallery.textures().keySet();
    }

    @ParameterizedTest
    @MethodSource("materials")
    void materialsScatterAlikeFromBothEnds(String name) {
        // A bump's slope is a difference over a step of 5e-4, which magnifies rounding.
        float tolerance = name.equals("bump map") ? 5e-3f : 1e-3f;
        for (Transport transport : Transport.values()) {
            shade(Gallery.materials().get(name), transport, tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource("textures")
    void texturesGiveTheSameColours(String name) {
        shade(Material.of(Gallery.textures().get(name), new Lobe.Diffuse()), Transport.RADIANCE, 1e-3f);
    }

    @Test
    void aTextureTooLargeForADeviceIsRefused() {
        Texture vast = new Texture.VertexColor();
        for (int i = 0; i < 13; i++) {
            vast = new Texture.Product(vast, vast);
        }
        Scene scene = new Scene(Gallery.shapes(Material.of(vast, new Lobe.Diffuse())), List.of(), List.of());
        assertThatThrownBy(() -> new Twins(scene))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("bake it into an image");
    }

    private static void shade(Material material, Transport transport, float tolerance) {
        Twins twins = new Twins(new Scene(Gallery.shapes(material), List.of(), List.of()));
        Walker walker = new Walker(twins.world, transport);
        Consumer<float[]> rays = in -> {
            Twins.makeRay(in);
            Twins.makeDirection(in, 8);
            in[11] = transport.ordinal();
        };
        double[] hits = twins.compare(Twins.Probe.SHADE, tolerance, 0.005, rays, (in, out) -> {
            if (!out.flag(Twins.walk(walker, in))) {
                return;
            }
            walker.shade();
            out.flag(walker.bsdf.isRough());
            out.flag(walker.bsdf.isMatte());
            out.put(walker.bsdf.shadingNormal());
            Scatter scatter = new Scatter();
            if (out.flag(walker.bsdf.evaluate(Twins.vectorAt(in, 8), scatter))) {
                put(walker.bsdf, scatter, out);
            }
            walker.bsdf.favourFaintBranch(in[12] < 0.5f);
            if (out.flag(walker.bounce())) {
                put(walker.bsdf, walker.scatter, out);
                out.put(walker.ray.origin);
                if (out.flag(walker.survives(0.9f))) {
                    out.put(walker.throughput);
                }
            }
        });
        assertThat(Twins.share(hits)).isGreaterThan(0.3);
    }

    private static void put(Bsdf bsdf, Scatter scatter, Twins.Out out) {
        out.put(scatter.direction).put(scatter.value).put(scatter.matteValue);
        out.put(scatter.pdf).put(scatter.projectedPdf()).put(bsdf.reverseProjectedPdf(scatter));
    }
}
