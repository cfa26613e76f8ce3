package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.scene.Color;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTwinsTest {
    private static final Material MATTE = Material.diffuse(Color.WHITE);

    @Test
    void meshesAndSpheres() {
        List<Surface> surfaces = new ArrayList<>(Gallery.shapes(MATTE));
        surfaces.add(new Surface(Gallery.hills(60).transformed(Gallery.place(0, -0.3f, 0.2f, 0.8f)), MATTE));
        surfaces.add(new Surface(new Sphere(new Vector3f(0.5f, 0, 0.5f), 0.4f, new Matrix3f(), true), MATTE));
        // Its texture coordinates have no area, and its normals vanish.
        surfaces.add(new Surface(
                Gallery.hills(1)
                        .withUvs(new float[8])
                        .withNormals(new float[12])
                        .transformed(Gallery.place(0, 1, 0, 0.5f)),
                MATTE));
        assertThat(cast(new Scene(surfaces, List.of(), List.of()), 1)).isBetween(0.2, 0.9);
    }

    @Test
    void instancesAmongOtherShapes() {
        Prototype shapes = new Prototype(Gallery.shapes(MATTE));
        Prototype ball = new Prototype(List.of(new Surface(Gallery.ball(0, 0, 0, 1), MATTE)));
        Random random = new Random(1);
        List<Instance> instances = IntStream.range(0, 200)
                .mapToObj(i -> new Instance(
                        i % 4 == 0 ? ball : shapes,
                        Gallery.place(
                                random.nextFloat(-1, 1),
                                random.nextFloat(-1, 1),
                                random.nextFloat(-1, 1),
                                i % 3 == 0 ? -0.15f : 0.15f)))
                .toList();
        assertThat(cast(new Scene(List.of(new Surface(Gallery.hills(9), MATTE)), instances, List.of()), 1))
                .isBetween(0.2, 0.9);
    }

    @Test
    void holesAndPartlyOpaqueSheets() {
        List<Surface> surfaces =
                new ArrayList<>(Gallery.shapes(Gallery.materials().get("cut-out")));
        surfaces.add(new Surface(
                Gallery.hills(4).transformed(Gallery.place(0, -0.4f, 0, 1)), MATTE.withOpacity(Texture.of(0.5f))));
        assertThat(cast(new Scene(surfaces, List.of(), List.of()), 1)).isBetween(0.1, 0.9);
    }

    /** The squares of these triangles' areas do not fit a float. */
    @ParameterizedTest
    @ValueSource(floats = {1e-11f, 1e11f})
    void tinyAndVastTriangles(float size) {
        Mesh sheet = Gallery.hills(3).transformed(new Matrix4f().scale(size));
        Mesh flat = Mesh.of(sheet.positions(), sheet.indices());
        assertThat(cast(new Scene(List.of(new Surface(flat, MATTE)), List.of(), List.of()), size))
                .isBetween(0.1, 0.9);
    }

    @Test
    void anEmptyScene() {
        assertThat(cast(new Scene(List.of(), List.of(), List.of()), 1)).isZero();
    }

    // Returns the share of shadow rays that were blocked.
    private static double cast(Scene scene, float size) {
        Twins twins = new Twins(scene);
        Walker walker = new Walker(twins.world, Transport.RADIANCE);
        Consumer<float[]> rays = in -> {
            Twins.makeRay(in);
            Twins.makePoint(in, 8, size);
            Twins.set(in, 0, Twins.vectorAt(in, 0).mul(size));
        };
        return Twins.share(twins.compare(Twins.Probe.CAST, 2e-4f, 0.005, rays, (in, out) -> {
            boolean hit = Twins.walk(walker, in);
            out.flag(walker.caster.isBlocked(walker.ray.aimAt(Twins.vectorAt(in, 8))));
            if (out.flag(hit)) {
                SurfacePoint point = walker.point;
                point.findTextureCoordinates();
                out.put(point.hit.surface).put(point.hit.triangle).put(point.hit.instance);
                out.put(point.hit.distance).put(point.clearance).put(point.flatArea());
                out.put(point.position).put(point.normal).put(point.shadingNormal);
                out.put(new Vector3f(point.u, point.v, 1))
                        .put(point.alongU)
                        .put(point.alongV)
                        .put(point.vertexColor);
            }
        }));
    }
}
