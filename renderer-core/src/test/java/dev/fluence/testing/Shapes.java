package dev.fluence.testing;

import dev.fluence.geometry.Ray;
import dev.fluence.scene.Mesh;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Shapes and directions to test with. */
public final class Shapes {
    private Shapes() {}

    /** Returns the square of x and y from -1 to 1 in the plane z = 0. It faces +z, and u and v follow x and y. */
    public static Mesh square() {
        return Mesh.of(new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3})
                .withUvs(new float[] {0, 0, 1, 0, 1, 1, 0, 1});
    }

    /** Returns a level square that faces up. */
    public static Mesh square(float halfSide, float z) {
        return square().transformed(new Matrix4f().translate(0, 0, z).scale(halfSide));
    }

    /** Returns a closed, convex mesh that faces outward, with its vertices on the unit sphere. */
    public static Mesh ball(int rings) {
        int around = 2 * rings;
        float[] positions = new float[3 * (rings + 1) * around];
        IntStream.Builder indices = IntStream.builder();
        for (int ring = 0; ring <= rings; ring++) {
            double sine = ring % rings == 0 ? 0 : Math.sin(Math.PI * ring / rings);
            for (int step = 0; step < around; step++) {
                int here = ring * around + step;
                int next = ring * around + (step + 1) % around;
                positions[3 * here] = (float) (sine * Math.cos(Math.PI * step / rings));
                positions[3 * here + 1] = (float) (sine * Math.sin(Math.PI * step / rings));
                positions[3 * here + 2] = (float) Math.cos(Math.PI * ring / rings);
                if (ring < rings) {
                    indices.add(here).add(here + around).add(next + around);
                    indices.add(here).add(next + around).add(next);
                }
            }
        }
        return Mesh.of(positions, indices.build().toArray());
    }

    /** Returns loose triangles, from nine numbers each. */
    public static Mesh loose(float... positions) {
        return Mesh.of(positions, IntStream.range(0, positions.length / 3).toArray());
    }

    /** Returns triangles of about this size, strewn within 1 of the origin on each axis. */
    public static Mesh soup(int triangles, float size, Random random) {
        float[] positions = new float[9 * triangles];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = i % 9 < 3 ? random.nextFloat(-1, 1) : positions[i - 3] + random.nextFloat(-size, size);
        }
        return loose(positions);
    }

    /** Returns the vertex at a place in the list of indices. */
    public static Vector3f corner(Mesh mesh, int corner) {
        int at = 3 * mesh.indices()[corner];
        return new Vector3f(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
    }

    /** Returns a uniform direction. */
    public static Vector3f direction(Random random) {
        return new Vector3f((float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian())
                .normalize();
    }

    public static Ray ray(Vector3fc origin, Vector3fc direction) {
        Ray ray = new Ray();
        ray.origin.set(origin);
        ray.direction.set(direction);
        return ray;
    }
}
