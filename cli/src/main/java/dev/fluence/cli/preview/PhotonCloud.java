package dev.fluence.cli.preview;

import dev.fluence.gi.Photons;
import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.render.RenderContext;
import dev.fluence.scene.Camera;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** A few photons of a render's scene, traced for show: those of its passes may never leave their device. */
final class PhotonCloud {
    private static final SolveSettings FEW =
            SolveSettings.DEFAULT.withPhotons(120_000).withCausticPhotons(50_000);

    /** Half the height of the view at unit distance, for a camera that has no such thing. */
    private static final float DEFAULT_SPREAD = 0.5f;

    private PhotonCloud() {}

    /**
     * Returns four floats for the view: the world's up, and half the view's height at unit distance. Then seven for
     * each photon: its position, its flux, and 0, 1 or 2 for direct, indirect or caustic. All is in the camera's space.
     */
    static float[] trace(RenderContext render) {
        Camera camera = render.view().camera();
        Matrix4fc toCamera = camera.toWorld().invertAffine(new Matrix4f());
        try (Solver solver = new Solver(FEW, render);
                Solution solution = solver.solve(render.scene())) {
            List<Photons> maps = List.of(solution.globalPhotons(), solution.causticPhotons());
            FloatBuffer floats = FloatBuffer.allocate(
                    4 + 7 * maps.stream().mapToInt(Photons::size).sum());
            put(toCamera.transformDirection(upOf(camera)).normalize(), floats);
            floats.put(
                    camera instanceof Camera.Perspective lens
                            ? Math.abs(lens.window().top() - lens.window().bottom()) / 2
                            : DEFAULT_SPREAD);
            Vector3f scratch = new Vector3f();
            for (Photons photons : maps) {
                for (int i = 0; i < photons.size(); i++) {
                    put(toCamera.transformPosition(photons.position(i, scratch)), floats);
                    put(photons.flux(i, scratch), floats);
                    floats.put(
                            switch (photons.part(i)) {
                                case DIRECT -> 0;
                                case CAUSTIC -> 2;
                                default -> 1;
                            });
                }
            }
            return floats.array();
        }
    }

    /** Scenes do not say which way is up. It is taken to be the axis nearest to the camera's up that keeps it level. */
    private static Vector3f upOf(Camera camera) {
        Vector3f up = camera.toWorld().transformDirection(new Vector3f(0, 1, 0)).normalize();
        Vector3f right =
                camera.toWorld().transformDirection(new Vector3f(1, 0, 0)).normalize();
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            if (Math.abs(up.get(other)) - 10 * Math.abs(right.get(other))
                    > Math.abs(up.get(axis)) - 10 * Math.abs(right.get(axis))) {
                axis = other;
            }
        }
        return new Vector3f().setComponent(axis, Math.copySign(1, up.get(axis)));
    }

    private static void put(Vector3f vector, FloatBuffer floats) {
        floats.put(vector.x).put(vector.y).put(vector.z);
    }
}
