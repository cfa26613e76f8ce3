package dev.fluence.geometry;

import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** A scene's shapes, ready for rays: one hierarchy for each prototype, and one over everything. */
public final class Geometry {
    private final List<Surface> surfaceList = new ArrayList<>();
    private final Surface[] surfaces;
    // For each surface that is a mesh, x, y and z of each triangle's normal, which every hit would else wait for.
    private final float[][] faceNormals;
    private final IdentityHashMap<Shape, float[]> faceNormalsByMesh = new IdentityHashMap<>();
    private final Placement[] placements;
    private final Bvh top;
    private final Map<List<Shape>, Built> byShapes = new HashMap<>();

    /** A prototype's hierarchy, and the index that it gives to the prototype's first surface. */
    private record Built(Bvh bvh, int firstSurface) {}

    public Geometry(Scene scene, Executor pool) {
        this(scene, pool, null);
    }

    /** Takes over from {@code earlier}, which stays usable, the hierarchy of each prototype that has the same shapes. */
    public Geometry(Scene scene, Executor pool, @Nullable Geometry earlier) {
        FastestLanes.warmUp();
        Map<List<Shape>, Built> known = earlier == null ? Map.of() : earlier.byShapes;
        surfaceList.addAll(scene.surfaces());
        IdentityHashMap<Prototype, Bvh> built = new IdentityHashMap<>();
        placements = scene.instances().stream()
                .map(instance -> Placement.of(
                        built.computeIfAbsent(instance.prototype(), prototype -> build(prototype, known, pool)),
                        instance.toWorld()))
                .filter(placement -> !placement.bvh().bounds().isEmpty())
                .toArray(Placement[]::new);
        top = build(0, scene.surfaces().size(), placements, pool);
        surfaces = surfaceList.toArray(Surface[]::new);
        faceNormals = new float[surfaces.length][];
        for (int i = 0; i < surfaces.length; i++) {
            if (surfaces[i].shape() instanceof Mesh mesh) {
                faceNormals[i] = faceNormalsByMesh.computeIfAbsent(mesh, reused -> Objects.requireNonNull(earlier)
                        .faceNormalsByMesh
                        .get(reused));
            }
        }
    }

    /** Returns the scene's own surfaces in their order, then those of its prototypes. */
    public List<Surface> surfaces() {
        return Collections.unmodifiableList(surfaceList);
    }

    public Surface surface(int index) {
        return surfaces[index];
    }

    public int placementCount() {
        return placements.length;
    }

    public Placement placement(int index) {
        return placements[index];
    }

    public Bvh top() {
        return top;
    }

    /** Gives the unit normal, by winding order and in its own mesh's space, of the triangle that was hit. */
    Vector3f faceNormal(Hit hit, Vector3f dest) {
        float[] normals = faceNormals[hit.surface];
        return dest.set(normals[3 * hit.triangle], normals[3 * hit.triangle + 1], normals[3 * hit.triangle + 2]);
    }

    private Bvh build(Prototype prototype, Map<List<Shape>, Built> known, Executor pool) {
        int first = surfaceList.size();
        surfaceList.addAll(prototype.surfaces());
        List<Shape> shapes = prototype.surfaces().stream().map(Surface::shape).toList();
        Built old = known.get(shapes);
        Bvh bvh = old == null
                ? build(first, surfaceList.size(), new Placement[0], pool)
                : old.bvh.renumbered(first - old.firstSurface);
        byShapes.put(shapes, new Built(bvh, first));
        return bvh;
    }

    private Bvh build(int firstSurface, int endSurface, Placement[] instances, Executor pool) {
        long count = surfaceList.subList(firstSurface, endSurface).stream()
                .mapToLong(surface -> surface.shape() instanceof Mesh mesh ? mesh.triangleCount() : 1)
                .sum();
        Primitives primitives = new Primitives(count + instances.length);
        for (int surface = firstSurface; surface < endSurface; surface++) {
            Shape shape = surfaceList.get(surface).shape();
            if (shape instanceof Mesh mesh) {
                addTriangles(mesh, surface, primitives);
            } else if (shape instanceof Sphere sphere) {
                Box box = new Box().include(sphere.center()).pad(sphere.radius());
                primitives.add(box.pad(2 * Floats.ROUNDOFF * box.magnitude()), Bvh.link(Bvh.SPHERE, surface), 0);
            } else if (shape instanceof CustomShape custom) {
                primitives.add(CustomShapes.bounds(custom), Bvh.link(Bvh.SPHERE, surface), 0);
            }
        }
        for (int i = 0; i < instances.length; i++) {
            primitives.add(instances[i].worldBounds(), Bvh.link(Bvh.INSTANCE, i), 0);
        }
        return new BvhWriter(BvhBuilder.build(primitives, pool), primitives).finish(surfaceList, pool);
    }

    private void addTriangles(Mesh mesh, int surface, Primitives primitives) {
        Triangle triangle = new Triangle();
        Box box = new Box();
        float[] normals = new float[3 * mesh.triangleCount()];
        faceNormalsByMesh.put(mesh, normals);
        for (int i = 0; i < mesh.triangleCount(); i++) {
            if (triangle.load(mesh, i).area > 0) {
                primitives.add(triangle.addTo(box.clear()), Bvh.link(Bvh.PACKET, surface), i);
                normals[3 * i] = triangle.normal.x;
                normals[3 * i + 1] = triangle.normal.y;
                normals[3 * i + 2] = triangle.normal.z;
            }
        }
    }
}
