package dev.fluence.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Materials against the textbook's formulas, in forms other than the renderer's. */
class OpticsTest {
    private static final int PATHS = 4096;

    @ParameterizedTest
    @ValueSource(floats = {1.01f, 1.33f, 1.5f, 2.4f, 0.67f})
    void aClearBoundaryFollowsFresnelsSineAndTangentLaws(float ior) {
        double mean = 0;
        for (int step = 0; step < 1000; step++) {
            double angle = Math.asin(Math.sqrt((step + 0.5) / 1000));
            float cosine = (float) Math.cos(angle);
            assertThat((double) Fresnel.dielectric(cosine, ior)).isCloseTo(reflectance(angle, ior), within(1e-4));
            assertThat((double) Fresnel.conductor(cosine, ior, 0)).isCloseTo(reflectance(angle, ior), within(1e-4));
            mean += reflectance(angle, ior) / 1000;
        }
        assertThat((double) Fresnel.diffuseDielectric(ior)).isCloseTo(mean, within(0.007));
    }

    @ParameterizedTest
    @CsvSource({"0.14, 4", "1.44, 1.6", "3, 3.3"})
    void aMetalFollowsFresnelsEquationsInComplexNumbers(float n, float k) {
        for (float cosine = 0.05f; cosine <= 1; cosine += 0.05f) {
            // The index squared is real + i imaginary, and the index times the refracted cosine is a + i b.
            double real = n * n - k * k;
            double imaginary = 2 * n * k;
            double shifted = real - 1 + cosine * cosine;
            double root = Math.sqrt(Math.hypot(shifted, imaginary));
            double a = root * Math.cos(Math.atan2(imaginary, shifted) / 2);
            double b = root * Math.sin(Math.atan2(imaginary, shifted) / 2);
            double s = Math.hypot(cosine - a, b) / Math.hypot(cosine + a, b);
            double p = Math.hypot(real * cosine - a, imaginary * cosine - b)
                    / Math.hypot(real * cosine + a, imaginary * cosine + b);
            assertThat((double) Fresnel.conductor(cosine, n, k)).isCloseTo((s * s + p * p) / 2, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.9f, 0.2f, -0.9f, -0.5f})
    void glassBendsBySnellsLawAndScalesOnlyRadiance(float cosine) {
        double ratio = cosine > 0 ? 1.5 : 1 / 1.5;
        Vector3f back = Swatch.direction(cosine);
        for (Transport transport : Transport.values()) {
            Swatch swatch = new Swatch(Material.glass(1.5f), Swatch.FLAT, transport);
            double passed = passed(swatch, back, ratio);
            double scale = transport == Transport.RADIANCE ? 1 / (ratio * ratio) : 1;
            assertThat(passed).isCloseTo(scale * (1 - reflectance(Math.acos(Math.abs(cosine)), ratio)), within(2e-3));
        }
    }

    @Test
    void aPanePassesTheSumOfItsInnerBounces() {
        Material pane = Material.of(Texture.ONE, new Lobe.ThinGlass(1.5f, Texture.ONE));
        double once = reflectance(Math.acos(0.3), 1.5);
        assertThat(passed(new Swatch(pane, Swatch.FLAT, Transport.RADIANCE), Swatch.direction(0.3f), 1))
                .isCloseTo((1 - once) * (1 - once) / (1 - once * once), within(1e-3));
    }

    @Test
    void aRoughMirrorsPeakIsTrowbridgeAndReitzs() {
        Roughness brushed = new Roughness(Texture.of(0.1f), Texture.of(0.4f));
        Swatch swatch = new Swatch(
                Material.of(Texture.ONE, new Lobe.Glossy(Texture.ONE, brushed)), Swatch.FLAT, Transport.RADIANCE);
        assertThat((double) swatch.evaluate(Swatch.FLAT, Swatch.FLAT).value.r)
                .isCloseTo(1 / (4 * Math.PI * 0.1 * 0.4), withinPercentage(0.01));
        float alongU = swatch.evaluate(Swatch.FLAT, new Vector3f(0.6f, 0, 0.8f)).value.r;
        assertThat(swatch.evaluate(Swatch.FLAT, new Vector3f(0, 0.6f, 0.8f)).value.r)
                .isGreaterThan(10 * alongU);
    }

    @Test
    void aTiltedNormalLetsNoLightThroughAnOpaqueSurface() {
        Vector3f justBelow = new Vector3f(1, 0, -0.1f).normalize();
        assertThat(justBelow.dot(Swatch.TILTED)).isPositive();
        for (Transport transport : Transport.values()) {
            Swatch swatch = new Swatch(Material.diffuse(Color.WHITE), Swatch.TILTED, transport);
            assertThat(swatch.evaluate(Swatch.FLAT, justBelow).value.max()).isZero();
            assertThat(swatch.evaluate(justBelow, Swatch.FLAT).value.max()).isZero();
        }
    }

    // Returns the mean throughput of the paths that go through, and checks the direction of every path.
    private static double passed(Swatch swatch, Vector3f back, double ratio) {
        Sampler sampler = new Sampler();
        Scatter scatter = swatch.scatter;
        double sum = 0;
        for (int i = 0; i < PATHS; i++) {
            sampler.start(4, i);
            assertThat(swatch.from(back).sample(sampler, scatter) && scatter.specular)
                    .isTrue();
            boolean through = scatter.direction.z * back.z < 0;
            double bend = through ? ratio : 1;
            assertThat(Math.hypot(bend * scatter.direction.x + back.x, bend * scatter.direction.y + back.y))
                    .isLessThan(1e-5);
            sum += through ? scatter.value.r / scatter.pdf : 0;
        }
        return sum / PATHS;
    }

    private static double reflectance(double angle, double ior) {
        if (Math.sin(angle) >= ior) {
            return 1;
        }
        double refracted = Math.asin(Math.sin(angle) / ior);
        double s = Math.sin(angle - refracted) / Math.sin(angle + refracted);
        double p = Math.tan(angle - refracted) / Math.tan(angle + refracted);
        return (s * s + p * p) / 2;
    }
}
