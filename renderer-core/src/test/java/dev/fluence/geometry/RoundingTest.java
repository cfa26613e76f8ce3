package dev.fluence.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.fluence.math.Floats;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.shading.Transport;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import dev.fluence.world.Walker;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Rounding must neither let a ray through a surface nor stop it at the surface that it leaves or is aimed at. */
class RoundingTest {
    private static final int RAYS = 4000;
    private final Random random = new Random(2);

    static Stream<Named<Matrix4f>> placements() {
        return Stream.of(
                named("upright", new Matrix4f()),
                named("tiny", turned().scale(1e-6f)),
                named("huge", turned().scale(1e7f)),
                named("mirrored", turned().scale(-1, 1, 1)),
                named("far", turned().setTranslation(3000, -2000, 1000)),
                named("tiny and far", turned().scale(1e-3f).setTranslation(1, 2, -3)),
                named("a rod", turned().scale(0.01f, 0.01f, 1)),
                named("a wire", turned().scale(1e-3f, 1e-3f, 1)),
                named("a hair", turned().scale(1e-4f, 1e-4f, 1)),
                named("an upright wire", new Matrix4f().scale(1e-3f, 1e-3f, 1)),
                named("flattened askew", new Matrix4f().scale(1, 0.01f, 1).mul(turned())));
    }

    @ParameterizedTest
    @MethodSource("placements")
    void noRayEscapesAtAnEdgeOrAVertex(Matrix4f toWorld) {
        Mesh mesh = Shapes.ball(8).transformed(toWorld);
        for (Scene scene : List.of(Scenes.of(mesh), Scenes.instanced(Shapes.ball(8), toWorld))) {
            RayCaster caster = Scenes.world(scene).newCaster();
            int escaped = 0;
            for (int i = 0; i < 3 * RAYS; i++) {
                int first = 3 * random.nextInt(mesh.triangleCount());
                Vector3f target = Shapes.corner(mesh, first + i % 3)
                        .lerp(Shapes.corner(mesh, first + (i + 1) % 3), i % 2 * random.nextFloat());
                Vector3f origin = pointIn(toWorld, random.nextInt(2) * 0.5f);
                escaped +=
                        caster.isBlocked(Shapes.ray(origin, target.sub(origin).normalize())) ? 0 : 1;
            }
            assertThat(escaped).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("placements")
    void raysLeaveAMeshCleanly(Matrix4f toWorld) {
        checkLeaving(Scenes.of(Shapes.ball(4).transformed(toWorld)), toWorld);
    }

    @ParameterizedTest
    @MethodSource("placements")
    void raysLeaveAnInstanceCleanly(Matrix4f toWorld) {
        checkLeaving(Scenes.instanced(Shapes.ball(4), toWorld), toWorld);
        checkLeaving(Scenes.instanced(new Sphere(new Vector3f(), 1), toWorld), toWorld);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-6, 0", "1e7, 0", "1, 3000", "1e-3, 2", "1e5, 1e5"})
    void raysLeaveASphereCleanly(float radius, float offset) {
        Vector3f center = new Vector3f(offset, -0.7f * offset, 0.2f * offset);
        checkLeaving(
                Scenes.of(new Sphere(center, radius)),
                new Matrix4f().translate(center).scale(radius));
    }

    // The shape is convex: what leaves outward meets nothing, and what leaves inward meets the inside.
    private void checkLeaving(Scene scene, Matrix4f toWorld) {
        Walker walker = new Walker(Scenes.world(scene), Transport.RADIANCE);
        SurfacePoint point = walker.point;
        float size = toWorld.getScale(new Vector3f()).length();
        int[] faults = new int[4];
        for (int i = 0; i < RAYS; i++) {
            walker.ray.origin.set(pointIn(toWorld, 0.5f));
            walker.ray.aimAt(pointIn(toWorld, 0.8f)).direction.normalize();
            walker.ray.reach = Floats.INFINITY;
            assertThat(walker.advance()).isTrue();

            Vector3f outward = Shapes.direction(random);
            outward.mul(Math.signum(outward.dot(point.normal)));
            Ray ray = new Ray();
            point.spawn(outward, ray);
            faults[0] += walker.caster.isBlocked(ray) ? 1 : 0;

            Vector3f target = new Vector3f(ray.origin);
            ray.origin.fma(size * (float) Math.pow(10, random.nextInt(-1, 3)), outward);
            boolean grazes = outward.dot(point.normal) < 0.05f;
            faults[1] += !grazes && walker.caster.isBlocked(ray.aimAt(target)) ? 1 : 0;

            Vector3f inside = pointIn(toWorld, 0.5f);
            point.spawn(inside.sub(point.position, new Vector3f()).normalize(), walker.ray);
            faults[2] += walker.advance() && walker.back.dot(point.normal) < 0 ? 0 : 1;

            point.spawn(walker.back, ray);
            faults[3] += walker.caster.isBlocked(ray.aimAt(inside)) ? 1 : 0;
        }
        assertThat(faults)
                .as("blocked leaving, blocked arriving, leaked, blocked inside")
                .containsExactly(0, 0, 0, 0);
    }

    private Vector3f pointIn(Matrix4f toWorld, float radius) {
        return toWorld.transformPosition(Shapes.direction(random).mul(radius));
    }

    private static Matrix4f turned() {
        return new Matrix4f().rotateXYZ(0.4f, 0.9f, 1.7f);
    }
}
