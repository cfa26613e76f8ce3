package dev.fluence.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.scene.Panorama;
import dev.fluence.testing.ChiSquare;
import dev.fluence.testing.Shapes;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarpsTest {
    private static final ChiSquare.Picker COSINE = (sampler, to) ->
            Warps.cosineHemisphere(sampler.next(), sampler.next(), to).isFinite();

    @Test
    void discIsUniform() {
        ChiSquare.checkSquare(
                (sampler, to) -> Warps.disc(sampler.next(), sampler.next(), to)
                        .add(1, 1, 0)
                        .div(2)
                        .isFinite(),
                at -> at.distance(0.5f, 0.5f, 0) < 0.5f ? 4 / Math.PI : 0);
    }

    @Test
    void triangleIsUniform() {
        ChiSquare.checkSquare(
                (sampler, to) -> Math.abs(Warps.triangle(sampler.next(), sampler.next(), to)
                                        .dot(1, 1, 1)
                                - 1)
                        < 1e-6f,
                at -> at.x + at.y < 1 ? 2 : 0);
    }

    @Test
    void hemisphereFollowsTheCosine() {
        ChiSquare.checkDirections(COSINE, to -> Math.max(to.z, 0) / Math.PI);
    }

    @Test
    void theTestItselfRefusesADensityThatIsALittleWrong() {
        assertThatThrownBy(() ->
                        ChiSquare.checkDirections(COSINE, to -> Math.pow(Math.max(to.z, 0), 1.3) * 2.3 / (2 * Math.PI)))
                .hasMessageContaining("chi-square");
    }

    @Test
    void sphereIsUniform() {
        ChiSquare.checkDirections(
                (sampler, to) ->
                        Warps.sphere(sampler.next(), sampler.next(), to).isFinite(),
                to -> Warps.SPHERE_PDF);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.01f, 0.5f, 1, 1.7f, 2})
    void coneIsUniform(float height) {
        ChiSquare.checkDirections(
                (sampler, to) ->
                        Warps.cone(sampler.next(), sampler.next(), height, to).isFinite(),
                to -> 1 - to.z <= height ? Warps.conePdf(height) : 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 0.01, 1.5})
    void coneHeightKeepsItsDigits(double angle) {
        assertThat((double) Warps.coneHeight((float) Math.pow(Math.sin(angle), 2)))
                .isCloseTo(2 * Math.pow(Math.sin(angle / 2), 2), withinPercentage(1e-3));
    }

    @Test
    void theSquaresCornersAndCentreAreMapped() {
        float[] ends = {0, 0.5f, Floats.BELOW_ONE};
        for (float u : ends) {
            for (float v : ends) {
                assertThat(Warps.cosineHemisphere(u, v, new Vector3f()).length())
                        .isCloseTo(1, within(1e-5f));
                assertThat(Warps.cone(u, v, 2, new Vector3f()).length()).isCloseTo(1, within(1e-5f));
                assertThat(Warps.sphere(u, v, new Vector3f()).length()).isCloseTo(1, within(1e-5f));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPanoramaCoversTheSolidAngleItClaims(Panorama panorama) {
        ChiSquare.checkSquare(
                (sampler, to) -> Panoramas.place(panorama, Warps.sphere(sampler.next(), sampler.next(), to), to)
                        .isFinite(),
                at -> Panoramas.solidAngle(panorama, at.y) / (4 * Math.PI));
    }

    @ParameterizedTest
    @EnumSource
    void aPanoramasPlaceLeadsBackToItsDirection(Panorama panorama) {
        Random random = new Random(6);
        for (int i = 0; i < 1000; i++) {
            Vector3f direction = directionOrAxis(i, random);
            Vector3f place = Panoramas.place(panorama, direction, new Vector3f());
            assertThat(Panoramas.direction(panorama, place.x, place.y, place).distance(direction))
                    .isLessThan(1e-5f);
        }
    }

    @Test
    void aBasisIsOrthonormalAndRightHanded() {
        Random random = new Random(7);
        for (int i = 0; i < 1000; i++) {
            Vector3f normal = directionOrAxis(i, random);
            Vector3f along = i % 2 == 0 ? normal : Shapes.direction(random);
            Basis basis = new Basis().around(normal, along);
            assertThat(basis.tangent.length()).isCloseTo(1, within(1e-5f));
            assertThat(basis.tangent.cross(basis.bitangent, new Vector3f()).distance(normal))
                    .isLessThan(1e-5f);
            assertThat(basis.bitangent.dot(along)).isCloseTo(0, within(1e-5f));
        }
    }

    @Test
    void fastSinesMatchTheLibrarys() {
        for (float turns = -2; turns < 2; turns += 0x1p-10f) {
            assertThat((double) Floats.sinTurns(turns)).isCloseTo(Math.sin(2 * Math.PI * turns), within(3e-7));
            assertThat((double) Floats.cosTurns(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(3e-7));
        }
    }

    private static Vector3f directionOrAxis(int i, Random random) {
        return i < 6 ? new Vector3f().setComponent(i % 3, i < 3 ? 1 : -1) : Shapes.direction(random);
    }
}
