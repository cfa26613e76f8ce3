package dev.fluence.gi;

import static dev.fluence.gi.Rooms.GREY;
import static dev.fluence.gi.Rooms.ORIGIN;
import static dev.fluence.gi.Rooms.QUICK;
import static dev.fluence.gi.Rooms.TINY;
import static dev.fluence.gi.Rooms.UP;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.scene.Color;
import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

/** A host's own ray caster, material and light. */
class CustomCodeTest {
    private static final Light SUN = new Light.Distant(new Vector3f(0, -1, 0), Color.WHITE);
    private static final Vector3fc DOWN = new Vector3f(0, -1, 0);

    private final Vector3f dest = new Vector3f();

    /** A level disc whose colour is 0.5. */
    record Disc(float radius, float y) implements CustomShape {
        @Override
        public void bounds(Vector3f min, Vector3f max) {
            min.set(-radius, y, -radius);
            max.set(radius, y, radius);
        }

        @Override
        public boolean intersect(Vector3fc origin, Vector3fc direction, Hit hit) {
            float t = (y - origin.y()) / direction.y();
            if (!(t > 0 && t < hit.distance)
                    || Math.hypot(origin.x() + t * direction.x(), origin.z() + t * direction.z()) > radius) {
                return false;
            }
            hit.distance = t;
            return true;
        }

        @Override
        public void normal(int part, Vector3fc point, Vector3f dest) {
            dest.set(0, 3, 0);
        }

        @Override
        public void color(int part, Vector3fc point, Vector3f dest) {
            dest.set(0.5f);
        }
    }

    /** A sunlit disc of radius 2 has a form factor of 4/5 from 1 above its centre. */
    @Test
    void aShapeCastsItsOwnRaysAloneOrAsAnInstance() {
        Material painted = Material.of(new Texture.VertexColor(), new Lobe.Diffuse());
        Prototype small = new Prototype(List.of(new Surface(new Disc(1, 1), painted)));
        Instance placed =
                new Instance(small, new Matrix4f().translation(0, -2, 0).scale(2));
        for (Scene scene : List.of(
                Rooms.scene(List.of(new Surface(new Disc(2, 0), painted)), SUN),
                new Scene(List.of(), List.of(placed), List.of(SUN)))) {
            assertThat(scene.hasCustomCode()).isTrue();
            Meter meter = Rooms.solve(scene, QUICK).meter();
            assertNear(meter.irradiance(UP, DOWN, dest).x, 0.5 * 0.8);
            assertNear(meter.irradiance(ORIGIN, UP, dest).x, 1);
            assertThat(meter.irradiance(DOWN, UP, dest).x).isZero();
        }
    }

    @Test
    void raysGoOnThroughItsHoles() {
        Surface gauze = new Surface(new Disc(100, 1), Material.BLACK.withOpacity(Texture.of(0.25f)));
        Meter meter = Rooms.solve(Rooms.scene(List.of(gauze), new Light.Sky(Color.WHITE)), TINY)
                .meter();
        assertNear(meter.withSamples(16384).irradiance(ORIGIN, UP, dest).x, 0.75 * PI);
    }

    @Test
    void aLobeThatIsMatteMakesTheSameFurnace() {
        Lobe.Custom matte = (toEye, toLight, value) -> value.set(toLight.z() > 0 ? (float) (1 / PI) : 0);
        Surface walls = new Surface(Rooms.box(), Material.of(Texture.of(0.5f), matte), Emission.of(Color.WHITE));
        Meter meter = Rooms.solve(Rooms.scene(List.of(walls)), TINY).meter();
        assertNear(meter.withSamples(4096).irradiance(ORIGIN, UP, dest).x, 2 * PI);
    }

    @Test
    void aLobeIsToldTheEyeFromTheLightOnEitherSide() {
        Lobe.Custom lobe = (toEye, toLight, value) ->
                value.set(toEye.z(), toLight.z(), 0).absolute().mul(0.1f);
        Surface floor = new Surface(Rooms.square(5, 0).flipped(), Material.of(Texture.ONE, lobe));
        Rooms.solve(Rooms.scene(List.of(floor), SUN), TINY).meter().radiance(UP, new Vector3f(4, -3, 0), dest);
        assertNear(dest.x, 0.06);
        assertNear(dest.y, 0.1);
    }

    /** An intensity of cos^2 over the lower half is a flux of 2 pi / 3, and the sphere's wall adds that over 4 pi. */
    @Test
    void aProfileShapesBothDirectLightAndPhotons() {
        Light lamp = new Light.Custom(ORIGIN, Color.WHITE, d -> d.y() < 0 ? d.y() * d.y() : 0);
        Meter meter = Rooms.solve(Rooms.integratingSphere(0.5f, lamp), QUICK).meter();
        Vector3f wall = new Vector3f(0.6f, -0.8f, 0);
        assertNear(meter.irradiance(wall, wall.negate(new Vector3f()), dest).x, 0.64 + 1.0 / 6);
        assertNear(meter.irradiance(UP, DOWN, dest).x, 1.0 / 6);
    }

    @Test
    void badAnswersAreBlamedOnTheirClass() {
        Lobe.Custom lobe = (toEye, toLight, value) -> value.set(Float.NaN);
        refuses(Rooms.scene(List.of(new Surface(Rooms.box(), Material.of(Texture.ONE, lobe))), SUN), "evaluate must");
        refuses(Rooms.scene(List.of(), new Light.Custom(ORIGIN, Color.WHITE, d -> -1)), "a profile must");
        refuses(Rooms.scene(List.of(new Surface(new Disc(Float.NaN, 0), GREY))), "bounds must");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Surface(new Disc(1, 0), GREY, Emission.of(Color.WHITE)))
                .withMessageStartingWith("emission");
    }

    private static void refuses(Scene scene, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rooms.solve(scene, TINY))
                .withMessageContainingAll(CustomCodeTest.class.getName(), message);
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(2));
    }
}
