package dev.fluence.gi;

import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Scenes whose light is known in closed form, and their parts. Up is +y. */
final class Rooms {
    static final Vector3fc UP = new Vector3f(0, 1, 0);
    static final Vector3fc ORIGIN = new Vector3f();
    static final Material GREY = Material.diffuse(Color.gray(0.5f));
    static final Material MIRROR = Material.of(Texture.ONE, new Lobe.Glossy(Texture.ONE, Roughness.SMOOTH));
    static final SolveSettings QUICK = SolveSettings.DEFAULT.withPhotons(60_000).withCausticPhotons(60_000);
    static final SolveSettings TINY = SolveSettings.DEFAULT.withPhotons(2000).withCausticPhotons(2000);

    private Rooms() {}

    static Solution solve(Scene scene, SolveSettings settings) {
        try (Solver solver = new Solver(settings)) {
            return solver.solve(scene);
        }
    }

    static Scene scene(List<Surface> surfaces, Light... lights) {
        return new Scene(surfaces, List.of(), List.of(lights));
    }

    static Light lamp(float x, float y, float z) {
        return new Light.Point(new Vector3f(x, y, z), Color.WHITE);
    }

    /** A level square that faces up, centred above the origin. */
    static Mesh square(float half, float y) {
        return Mesh.of(
                new float[] {-half, y, -half, -half, y, half, half, y, half, half, y, -half},
                new int[] {0, 1, 2, 0, 2, 3});
    }

    /** The same, of many triangles. */
    static Mesh grid(float half, float y, int cells) {
        float[] positions = new float[3 * (cells + 1) * (cells + 1)];
        int[] indices = new int[6 * cells * cells];
        for (int i = 0; i < positions.length / 3; i++) {
            positions[3 * i] = half * (2f * (i / (cells + 1)) / cells - 1);
            positions[3 * i + 1] = y;
            positions[3 * i + 2] = half * (2f * (i % (cells + 1)) / cells - 1);
        }
        for (int i = 0; i < cells * cells; i++) {
            int a = i + i / cells;
            System.arraycopy(
                    new int[] {a, a + 1, a + cells + 2, a, a + cells + 2, a + cells + 1}, 0, indices, 6 * i, 6);
        }
        return Mesh.of(positions, indices);
    }

    /** The cube from -1 to 1, facing in. */
    static Mesh box() {
        float[] corners = new float[24];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = (i / 3 >> i % 3 & 1) * 2 - 1;
        }
        return Mesh.of(corners, new int[] {
            0, 1, 3, 0, 3, 2, 4, 6, 7, 4, 7, 5, 0, 4, 5, 0, 5, 1, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 5, 7, 1, 7, 3
        });
    }

    /** Walls that give a radiance of 1 and reflect this much, so that the radiance is 1 / (1 - reflectance) everywhere. */
    static Scene furnace(Color reflectance) {
        return scene(List.of(new Surface(box(), Material.diffuse(reflectance), Emission.of(Color.WHITE))));
    }

    /** A hollow unit sphere with a lamp of unit intensity inside. */
    static Scene integratingSphere(float reflectance, Light lamp) {
        Sphere sphere = new Sphere(ORIGIN, 1, new Matrix3f(), true);
        return scene(List.of(new Surface(sphere, Material.diffuse(Color.gray(reflectance)))), lamp);
    }

    /** A lamp at height 1 between a grey floor and a small mirror at height 2, whose image of it is at height 3. */
    static Scene lampUnderMirror() {
        return scene(
                List.of(
                        new Surface(square(2, 0), GREY),
                        new Surface(square(0.2f, 2).flipped(), MIRROR)),
                lamp(0, 1, 0));
    }
}
