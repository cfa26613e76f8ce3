package dev.fluence.gi.solve;

import dev.fluence.geometry.Geometry;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import dev.fluence.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** A scene that is ready for rays, and whose meshes' hierarchies the next scene can take over. */
public record Stage(Scene scene, World world) {
    // Fewer triangles than this are built again in a moment, and rays are faster with no instance in their way.
    private static final int WORTH_KEEPING = 2048;

    public static Stage of(Scene scene, @Nullable Stage earlier, Workers workers) {
        if (earlier != null && earlier.scene.equals(scene)) {
            return earlier;
        }
        Scene arranged = withMeshesApart(scene);
        Geometry geometry = new Geometry(arranged, workers.pool(), earlier == null ? null : earlier.world.geometry());
        return new Stage(scene, new World(arranged, geometry, workers));
    }

    // The top hierarchy is built anew for each scene, so the meshes that give no light go into an instance of their
    // own.
    private static Scene withMeshesApart(Scene scene) {
        Map<Boolean, List<Surface>> byStillness =
                scene.surfaces().stream().collect(Collectors.partitioningBy(surface -> stillTriangles(surface) > 0));
        if (scene.surfaces().stream().mapToLong(Stage::stillTriangles).sum() < WORTH_KEEPING) {
            return scene;
        }
        List<Instance> instances = new ArrayList<>(scene.instances());
        instances.add(new Instance(new Prototype(byStillness.getOrDefault(true, List.of())), new Matrix4f()));
        return new Scene(byStillness.getOrDefault(false, List.of()), instances, scene.lights());
    }

    private static int stillTriangles(Surface surface) {
        return surface.shape() instanceof Mesh mesh && surface.emission().isNone() ? mesh.triangleCount() : 0;
    }
}
