package dev.fluence.benchmarks.render;

import dev.fluence.geometry.Triangle;
import dev.fluence.scene.Color;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import java.util.Random;
import org.joml.SimplexNoise;
import org.joml.Vector3f;

/** A closed, craggy mesh of any size, about one unit in radius, and rays that bounce off it. */
final class Rock {
    private static final int OCTAVES = 5;

    private Rock() {}

    /** Returns a cube's six faces, each cut into a grid and pushed out to a noisy sphere. */
    static Mesh mesh(int leastTriangles) {
        int cells = (int) Math.ceil(Math.sqrt(leastTriangles / 12.0));
        int side = cells + 1;
        float[] positions = new float[3 * 6 * side * side];
        int[] indices = new int[6 * 6 * cells * cells];
        int filled = 0;
        for (int vertex = 0; vertex < 6 * side * side; vertex++) {
            int face = vertex / (side * side);
            int row = vertex / side % side;
            int column = vertex % side;
            Vector3f point = new Vector3f()
                    .setComponent(face % 3, face < 3 ? cells : -cells)
                    .setComponent((face + 1) % 3, 2 * row - cells)
                    .setComponent((face + 2) % 3, 2 * column - cells)
                    .normalize();
            put(point.mul(radius(point)), positions, 3 * vertex);
            if (row < cells && column < cells) {
                for (int offset : new int[] {0, side, side + 1, 0, side + 1, 1}) {
                    indices[filled++] = vertex + offset;
                }
            }
        }
        return Mesh.of(positions, indices);
    }

    static Surface surface(Mesh mesh) {
        return new Surface(mesh, Material.diffuse(Color.gray(0.5f)));
    }

    /** Returns rays with nothing in common: each leaves a random triangle in a random direction, inward or outward. */
    static float[] rays(Mesh mesh, int count) {
        Random random = new Random(1);
        Triangle triangle = new Triangle();
        float[] rays = new float[6 * count];
        for (int i = 0; i < count; i++) {
            triangle.load(mesh, random.nextInt(mesh.triangleCount()));
            Vector3f direction = new Vector3f(
                            (float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian())
                    .normalize();
            Vector3f origin = triangle.p0
                    .lerp(triangle.p1, random.nextFloat())
                    .lerp(triangle.p2, 1 - (float) Math.sqrt(random.nextFloat()))
                    .fma(Math.copySign(1e-5f, direction.dot(triangle.normal)), triangle.normal);
            put(origin, rays, 6 * i);
            put(direction, rays, 6 * i + 3);
        }
        return rays;
    }

    private static float radius(Vector3f direction) {
        float radius = 1;
        for (int scale = 1; scale < 1 << OCTAVES; scale *= 2) {
            radius += 0.2f / scale * SimplexNoise.noise(scale * direction.x, scale * direction.y, scale * direction.z);
        }
        return radius;
    }

    private static void put(Vector3f vector, float[] array, int at) {
        array[at] = vector.x;
        array[at + 1] = vector.y;
        array[at + 2] = vector.z;
    }
}
