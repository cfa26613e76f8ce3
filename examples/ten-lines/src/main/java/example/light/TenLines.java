package example.light;

import dev.fluence.gi.Solution;
import dev.fluence.gi.Solver;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import java.util.List;
import org.joml.Vector3f;

/** Measures the light on a floor, 2 m under a lamp of 100 cd and 3 m under a white ceiling. */
public final class TenLines {
    private TenLines() {}

    public static void main(String[] args) {
        float[] corners = {-50, 3, -50, 50, 3, -50, 50, 3, 50, -50, 3, 50};
        Mesh ceiling = Mesh.of(corners, new int[] {0, 1, 2, 0, 2, 3});
        Surface painted = new Surface(ceiling, Material.diffuse(Color.gray(0.8f)));
        Light lamp = new Light.Point(new Vector3f(0, 2, 0), Color.gray(100));
        Scene scene = new Scene(List.of(painted), List.of(), List.of(lamp));
        try (Solver solver = new Solver();
                Solution solution = solver.solve(scene)) {
            Vector3f light = solution.meter().irradiance(new Vector3f(0, 0, 0), new Vector3f(0, 1, 0), new Vector3f());
            System.out.println(Math.round(light.y) + " lux");
        }
    }
}
