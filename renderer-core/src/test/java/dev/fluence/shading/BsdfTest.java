package dev.fluence.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import dev.fluence.testing.ChiSquare;
import dev.fluence.testing.Shapes;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws that every material must keep. */
class BsdfTest {
    private static final float IOR = 1.5f;
    private static final Roughness ROUGH = Roughness.of(0.3f);
    private static final Roughness BRUSHED = new Roughness(Texture.of(0.2f), Texture.of(0.6f));
    private static final int PATHS = 1 << 14;

    private final Random random = new Random(8);
    private final Sampler sampler = new Sampler();

    static Stream<Named<Material>> rough() {
        Material white = Material.diffuse(Color.WHITE);
        return Stream.of(
                named("matte", white),
                named("paper", white.mix(of(new Lobe.Translucent()), Texture.of(0.3f))),
                named("varnish", coated(true, Roughness.SMOOTH)),
                named("plastic", coated(false, ROUGH)),
                named("rough mirror", of(new Lobe.Glossy(Texture.ONE, Roughness.of(1)))),
                named("satin", white.mix(of(new Lobe.Glossy(Texture.of(0.04f), ROUGH)), Texture.of(0.5f))),
                named("brushed gold", gold(BRUSHED)),
                named("ground glass", of(new Lobe.Glass(IOR, ROUGH, Texture.ONE))),
                named("brushed glass", of(new Lobe.Glass(IOR, BRUSHED, Texture.of(new Color(1, 0.5f, 0.2f))))));
    }

    static Stream<Named<Material>> all() {
        return Stream.concat(
                rough(),
                Stream.of(
                        named("gold", gold(Roughness.SMOOTH)),
                        named("glass", Material.glass(IOR)),
                        named("bubble", Material.glass(1 / IOR)),
                        named("no boundary", of(new Lobe.Glass(1, ROUGH, Texture.ONE))),
                        named("pane", of(new Lobe.ThinGlass(IOR, Texture.ONE)))));
    }

    @ParameterizedTest
    @MethodSource("rough")
    void samplesFollowTheDensity(Material material) {
        for (float cosine : new float[] {0.95f, 0.25f, -0.6f}) {
            Swatch swatch = new Swatch(material, Swatch.FLAT, Transport.RADIANCE);
            Bsdf bsdf = swatch.from(Swatch.direction(cosine));
            Scatter scatter = swatch.scatter;
            ChiSquare.checkDirections(
                    (numbers, to) -> bsdf.sample(numbers, scatter)
                            && !scatter.specular
                            && to.set(scatter.direction).isFinite(),
                    to -> bsdf.evaluate(to, scatter) ? scatter.pdf : 0);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void noMoreLightLeavesThanArrives(Material material) {
        Swatch swatch = new Swatch(material, Swatch.FLAT, Transport.FLUX);
        for (float cosine : new float[] {1, 0.7f, 0.3f, 0.02f, -0.1f, -0.7f, -1}) {
            Bsdf bsdf = swatch.from(Swatch.direction(cosine));
            double sum = 0;
            for (int i = 0; i < PATHS; i++) {
                sampler.start(1, i);
                sum += bsdf.sample(sampler, swatch.scatter) ? swatch.scatter.value.r / swatch.scatter.pdf : 0;
            }
            // A coat over a base is a model with a fitted constant, which is good to a few parts in a thousand.
            assertThat(sum / PATHS).as("albedo at cosine %s", cosine).isBetween(0.25, 1.005);
        }
    }

    // Helmholtz, as Veach (1997, 6.2) extends it to refraction: a BSDF over the index squared on the eye's side.
    @ParameterizedTest
    @MethodSource("rough")
    void eyeAndLightCanChangePlaces(Material material) {
        Swatch swatch = new Swatch(material, Swatch.FLAT, Transport.RADIANCE);
        float inside = material.terms().get(0).lobe() instanceof Lobe.Glass ? IOR * IOR : 1;
        for (int i = 0; i < 1000; i++) {
            Vector3f a = Shapes.direction(random);
            Vector3f b = Shapes.direction(random);
            assertClose(
                    swatch.evaluate(a, b).value.g / Math.abs(b.z) / (a.z < 0 ? inside : 1),
                    swatch.evaluate(b, a).value.g / Math.abs(a.z) / (b.z < 0 ? inside : 1));
        }
    }

    @ParameterizedTest
    @MethodSource("rough")
    void photonsAndCameraPathsAgreeOnEachBounceUnderATiltedNormal(Material material) {
        Swatch camera = new Swatch(material, Swatch.TILTED, Transport.RADIANCE);
        Swatch photon = new Swatch(material, Swatch.TILTED, Transport.FLUX);
        for (int i = 0; i < 1000; i++) {
            Vector3f toEye = Shapes.direction(random);
            Vector3f toLight = Shapes.direction(random);
            Scatter seen = camera.evaluate(toEye, toLight);
            Scatter carried = photon.evaluate(toLight, toEye);
            assertClose(seen.value.g * Math.abs(toEye.z), carried.value.g * Math.abs(toLight.z));
            if (!seen.value.isBlack()) {
                assertClose(camera.walker.bsdf.reverseProjectedPdf(seen), carried.projectedPdf());
                assertClose(photon.walker.bsdf.reverseProjectedPdf(carried), seen.projectedPdf());
            }
        }
    }

    // Specular lobes have no values to compare, but one uneven light on one uneven sensor can be measured from both
    // ends.
    @ParameterizedTest
    @MethodSource("all")
    void photonsAndCameraPathsMeasureTheSameFluxUnderATiltedNormal(Material material) {
        Vector3f light = new Vector3f(0.7f, 0, 0.7f);
        Vector3f sensor = new Vector3f(0, 0.8f, -0.6f);
        assertThat(flux(new Swatch(material, Swatch.TILTED, Transport.FLUX), light, sensor))
                .isCloseTo(
                        flux(new Swatch(material, Swatch.TILTED, Transport.RADIANCE), sensor, light),
                        withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource("all")
    void grazingPathsStayFinite(Material material) {
        for (Transport transport : Transport.values()) {
            Swatch swatch = new Swatch(material, Swatch.FLAT, transport);
            for (int i = 0; i < 1000; i++) {
                sampler.start(2, i);
                float cosine = i % 10 == 0 ? 0 : (float) Math.pow(-0.1, i % 11);
                if (swatch.from(Swatch.direction(cosine)).sample(sampler, swatch.scatter)) {
                    assertThat(swatch.scatter.value.max() / swatch.scatter.pdf).isBetween(0f, 100f);
                    assertThat(swatch.scatter.direction.length()).isCloseTo(1, within(1e-4f));
                }
            }
        }
    }

    private double flux(Swatch swatch, Vector3f start, Vector3f end) {
        Vector3f back = new Vector3f();
        Scatter scatter = swatch.scatter;
        double sum = 0;
        for (int i = 0; i < 4 * PATHS; i++) {
            sampler.start(3, i);
            if (swatch.from(Warps.sphere(sampler.next(), sampler.next(), back)).sample(sampler, scatter)) {
                double ends = (1 + back.dot(start)) * (1 + scatter.direction.dot(end));
                sum += ends * Math.abs(back.z) * scatter.value.g / scatter.pdf;
            }
        }
        return sum;
    }

    private static void assertClose(float actual, float expected) {
        assertThat(actual).isCloseTo(expected, within(1e-3f * expected + 1e-5f));
    }

    private static Material of(Lobe lobe) {
        return Material.of(Texture.ONE, lobe);
    }

    private static Material gold(Roughness roughness) {
        return of(new Lobe.Metal(
                Texture.of(new Color(0.14f, 0.37f, 1.44f)), Texture.of(new Color(4, 2.4f, 1.6f)), roughness));
    }

    private static Material coated(boolean deepens, Roughness roughness) {
        return of(new Lobe.Undercoat(IOR, deepens)).plus(Texture.ONE, new Lobe.Coat(IOR, roughness));
    }
}
