package dev.fluence.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.math.Floats;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.shading.Transport;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import dev.fluence.world.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Intersectiond;
import org.joml.Matrix4f;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RayCasterTest {
    private final Random random = new Random(1);
    private final Hit hit = new Hit();

    @ParameterizedTest
    @CsvSource({"1, 0", "0, 1", "7, 0", "8, 1", "9, 0", "65, 3", "0, 40", "1000, 20", "9000, 0"})
    void findsWhatBruteForceFindsInDoubles(int triangles, int spheres) {
        List<Shape> shapes = new ArrayList<>(List.of(Shapes.soup(triangles, 2 / (float) Math.cbrt(triangles), random)));
        for (int i = 0; i < spheres; i++) {
            shapes.add(new Sphere(Shapes.direction(random).mul(0.7f), random.nextFloat(0.2f, 0.4f)));
        }
        RayCaster caster = Scenes.world(Scenes.of(shapes.toArray(Shape[]::new))).newCaster();
        int hits = 0;
        for (int i = 0; i < 1000; i++) {
            Ray ray = randomRay();
            double[] distances =
                    shapes.stream().mapToDouble(shape -> distance(shape, ray)).toArray();
            double nearest = Arrays.stream(distances).min().orElseThrow();
            assertThat(caster.isBlocked(ray)).isEqualTo(nearest < ray.reach);
            assertThat(caster.intersect(ray, hit)).isEqualTo(nearest < ray.reach);
            if (nearest < ray.reach) {
                hits++;
                assertThat((double) hit.distance).isCloseTo(nearest, within(1e-4));
                assertThat(distances[hit.surface]).isEqualTo(nearest);
            }
        }
        assertThat(hits).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "-1, 1, 1", "0.3, 2, 1", "-0.5, -1.5, -1"})
    void anInstanceIsItsFlattenedCopy(float x, float y, float z) {
        Matrix4f toWorld = new Matrix4f()
                .translate(0.2f, 0.1f, -0.3f)
                .rotateXYZ(1, 2, 3)
                .scale(x, y, z)
                .rotateX(1);
        Mesh mesh = Shapes.ball(6);
        float[] uvs = new float[mesh.positions().length / 3 * 2];
        for (int i = 0; i < uvs.length; i++) {
            uvs[i] = random.nextFloat();
        }
        mesh = mesh.withNormals(mesh.positions()).withUvs(uvs);
        Walker placed = new Walker(Scenes.world(Scenes.instanced(mesh, toWorld)), Transport.RADIANCE);
        Walker flat = new Walker(Scenes.world(Scenes.of(mesh.transformed(toWorld))), Transport.RADIANCE);
        for (int i = 0; i < 300; i++) {
            placed.ray.origin.set(flat.ray.origin.set(Shapes.direction(random).mul(3)));
            placed.ray.direction.set(flat.ray.aimAt(
                            toWorld.transformPosition(Shapes.direction(random).mul(0.8f)))
                    .direction);
            flat.ray.reach = Floats.INFINITY;
            assertThat(placed.advance() && flat.advance()).isTrue();
            SurfacePoint a = placed.point;
            SurfacePoint b = flat.point;
            a.findTextureCoordinates();
            b.findTextureCoordinates();
            assertThat(a.position.distance(b.position)).isLessThan(1e-5f);
            assertThat(a.position.distance(flat.ray.origin.fma(b.hit.distance, flat.ray.direction)))
                    .isLessThan(1e-5f);
            assertThat(a.normal.dot(flat.back)).as("the outside stays outside").isPositive();
            assertThat(a.normal.distance(b.normal)).isLessThan(1e-4f);
            assertThat(a.shadingNormal.distance(b.shadingNormal)).isLessThan(1e-4f);
            assertThat(Math.hypot(a.u - b.u, a.v - b.v)).isLessThan(1e-4);
            assertThat(a.alongU.distance(b.alongU) / b.alongU.length()).isLessThan(1e-3f);
        }
    }

    @Test
    void overlappingInstancesAndPlainSurfacesHideEachOther() {
        Mesh soup = Shapes.soup(50, 0.4f, random);
        Prototype prototype = new Prototype(List.of(new Surface(soup, Scenes.GRAY)));
        List<Instance> instances = new ArrayList<>();
        List<Shape> copies = new ArrayList<>(List.of(soup));
        for (int i = 0; i < 20; i++) {
            Matrix4f toWorld = new Matrix4f()
                    .translate(Shapes.direction(random))
                    .rotateY(i)
                    .scale(0.3f + i / 20f);
            instances.add(new Instance(prototype, toWorld));
            copies.add(soup.transformed(toWorld));
        }
        RayCaster caster = Scenes.world(new Scene(prototype.surfaces(), instances, List.of()))
                .newCaster();
        for (int i = 0; i < 500; i++) {
            Ray ray = randomRay();
            double nearest = copies.stream()
                    .mapToDouble(copy -> distance(copy, ray))
                    .min()
                    .orElseThrow();
            assertThat(caster.isBlocked(ray)).isEqualTo(nearest < ray.reach);
            if (caster.intersect(ray, hit) || nearest < ray.reach) {
                assertThat(distance(copies.get(hit.instance + 1), ray)).isEqualTo(nearest);
            }
        }
    }

    @Test
    void aRayThatIsNotANumberHitsNothing() {
        RayCaster caster = Scenes.world(Scenes.of(Shapes.ball(6))).newCaster();
        assertThat(caster.isBlocked(Shapes.ray(new Vector3f(), new Vector3f(Float.NaN, 0, 1))))
                .isFalse();
        assertThat(caster.isBlocked(Shapes.ray(new Vector3f(Float.NaN), new Vector3f(0, 0, 1))))
                .isFalse();
        assertThat(caster.isBlocked(Shapes.ray(new Vector3f(), new Vector3f()))).isFalse();
    }

    // Some are parallel to a plane or an axis, and half of them end.
    private Ray randomRay() {
        Ray ray = Shapes.ray(Shapes.direction(random).mul(random.nextFloat(1.5f)), Shapes.direction(random));
        for (int zeros = random.nextInt(-3, 3); zeros > 0; zeros--) {
            ray.direction
                    .setComponent(random.nextInt(3), random.nextBoolean() ? 0f : -0f)
                    .normalize();
        }
        ray.reach = random.nextBoolean() ? Floats.INFINITY : random.nextFloat(2);
        return ray;
    }

    private static double distance(Shape shape, Ray ray) {
        Vector3d origin = new Vector3d(ray.origin);
        Vector3d direction = new Vector3d(ray.direction).normalize();
        double nearest = Double.POSITIVE_INFINITY;
        if (shape instanceof Sphere sphere) {
            Vector2d both = new Vector2d();
            double squared = (double) sphere.radius() * sphere.radius();
            boolean met =
                    Intersectiond.intersectRaySphere(origin, direction, new Vector3d(sphere.center()), squared, both);
            return !met ? nearest : both.x > 0 ? both.x : both.y;
        }
        Mesh mesh = (Mesh) shape;
        for (int i = 0; i < mesh.indices().length; i += 3) {
            Vector3d a = new Vector3d(Shapes.corner(mesh, i));
            Vector3d b = new Vector3d(Shapes.corner(mesh, i + 1));
            Vector3d c = new Vector3d(Shapes.corner(mesh, i + 2));
            double distance = Intersectiond.intersectRayTriangle(origin, direction, a, b, c, 1e-30);
            nearest = distance > 0 ? Math.min(nearest, distance) : nearest;
        }
        return nearest;
    }
}
