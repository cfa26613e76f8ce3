package dev.fluence.io.gltf;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Puts the meshes of nodes into a scene. A mesh that many nodes show is stored once. */
final class Geometry {
    /** A mesh in one shape: its morph weights and its skin are the node's, where that has them. */
    private record Shaped(Json mesh, Json weights, @Nullable Json skin) {}

    private final Json root;
    private final Nodes nodes;
    private final Accessors accessors;
    private final Map<Shaped, List<Matrix4fc>> placements = new LinkedHashMap<>();
    private long placementCount;

    Geometry(Json root, Nodes nodes, Accessors accessors) {
        this.root = root;
        this.nodes = nodes;
        this.accessors = accessors;
    }

    /** Takes note of a node that has a mesh. */
    void add(Json node) {
        Json mesh = node.get("mesh").in(root.get("meshes"));
        Json weights = node.get("weights").isPresent() ? node.get("weights") : mesh.get("weights");
        Json skin = node.get("skin").isPresent() ? node.get("skin").in(root.get("skins")) : null;
        List<Matrix4fc> places = placements.computeIfAbsent(
                new Shaped(mesh, weights.isPresent() ? weights : Json.ABSENT, skin), unused -> new ArrayList<>());
        // Joints alone place a skinned mesh.
        Matrix4dc toWorld = skin != null ? new Matrix4d() : nodes.toWorld(node);
        Json copies = node.extension("EXT_mesh_gpu_instancing").get("attributes");
        int count = 1;
        for (Json attribute : copies.children()) {
            count = accessors.floats(attribute, accessors.width(attribute)).length / accessors.width(attribute);
        }
        placementCount += count;
        if (placementCount > SceneDraft.MAX_INSTANCES) {
            throw node.error("takes the scene over " + SceneDraft.MAX_INSTANCES + " instances", "use fewer");
        }
        float[] translations = accessors.floats(copies.get("TRANSLATION"), 3, count);
        float[] rotations = accessors.floats(copies.get("ROTATION"), 4, count);
        float[] scales = accessors.floats(copies.get("SCALE"), 3, count);
        for (int i = 0; i < count; i++) {
            Matrix4f place =
                    new Matrix4f(toWorld.mul(Nodes.compose(translations, rotations, scales, i), new Matrix4d()));
            if (!place.isFinite()) {
                throw node.error("has a transform too large for a float", "look at its scale, and at its parents'");
            }
            places.add(place);
        }
    }

    /** Returns the primitives of all meshes that were added. */
    Stream<Json> primitives() {
        return placements.keySet().stream().flatMap(shaped -> shaped.mesh.get("primitives").items().stream());
    }

    void build(Primitives primitives, SceneDraft draft) {
        placements.forEach((shaped, places) -> {
            Skin skin = shaped.skin == null ? null : new Skin(shaped.skin, root, nodes, accessors);
            List<Surface> surfaces = primitives.surfaces(shaped.mesh, shaped.weights, skin);
            // Lights are sampled in the world, so each place needs its own copy of what glows.
            List<Surface> glowing =
                    surfaces.stream().filter(s -> !s.emission().isNone()).toList();
            Prototype shared = new Prototype(
                    surfaces.stream().filter(s -> s.emission().isNone()).toList());
            boolean instanced = places.size() > 1 && !shared.surfaces().isEmpty();
            for (Matrix4fc place : places) {
                boolean instance = instanced && new Matrix4d(place).determinant3x3() != 0;
                if (instance) {
                    draft.instances.add(new Instance(shared, place));
                }
                // A scale of zero is how animators hide a thing.
                if (place.getScale(new Vector3f()).lengthSquared() > 0) {
                    for (Surface surface : instance ? glowing : surfaces) {
                        Mesh moved = shaped.mesh.place().build(() -> ((Mesh) surface.shape()).transformed(place));
                        draft.surfaces.add(new Surface(moved, surface.material(), surface.emission()));
                    }
                }
            }
        });
    }
}
