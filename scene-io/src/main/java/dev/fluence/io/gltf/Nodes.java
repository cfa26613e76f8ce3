package dev.fluence.io.gltf;

import dev.fluence.io.source.Diagnostics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;

/** The node tree: where each node is in the world, and which of them the scene shows. Its depth has no limit. */
final class Nodes {
    private final Json root;
    private final Json nodes;
    private final List<Json> tops = new ArrayList<>();
    private final Map<Json, Matrix4dc> toWorld = new HashMap<>();

    Nodes(Json root) {
        this.root = root;
        this.nodes = root.get("nodes");
        Set<Json> children = new HashSet<>();
        for (Json node : nodes.items()) {
            for (Json child : node.get("children").items()) {
                if (!children.add(child.in(nodes))) {
                    throw child.error("gives a node a second parent, or closes a cycle", "make the nodes a tree");
                }
            }
        }
        nodes.items().stream().filter(node -> !children.contains(node)).forEach(tops::add);
        tops.forEach(top -> toWorld.put(top, local(top)));
        for (Deque<Json> open = new ArrayDeque<>(tops); !open.isEmpty(); ) {
            Json node = open.pop();
            for (Json child : referredTo(node.get("children"))) {
                toWorld.put(child, toWorld(node).mul(local(child), new Matrix4d()));
                open.push(child);
            }
        }
        nodes.items().forEach(this::toWorld);
    }

    Matrix4dc toWorld(Json node) {
        Matrix4dc matrix = toWorld.get(node);
        if (matrix == null) {
            throw node.error("hangs from a cycle of nodes", "make the nodes a tree");
        }
        return matrix;
    }

    /** Returns the visible nodes of the default scene, parents first. A file with no scenes shows all its nodes. */
    Set<Json> shown(Diagnostics diagnostics) {
        List<Json> scenes = root.get("scenes").items();
        List<Json> starts = tops;
        if (!scenes.isEmpty()) {
            Json scene = root.get("scene").isPresent() ? root.get("scene").in(root.get("scenes")) : scenes.get(0);
            starts = referredTo(scene.get("nodes"));
            if (scenes.size() > 1) {
                diagnostics.note("the file has " + scenes.size() + " scenes; number " + scene.name() + " is shown");
            }
        }
        Set<Json> shown = new LinkedHashSet<>();
        for (Deque<Json> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
            Json node = open.pop();
            if (node.extension("KHR_node_visibility").get("visible").flag(true) && shown.add(node)) {
                List<Json> children = referredTo(node.get("children"));
                for (int i = children.size() - 1; i >= 0; i--) {
                    open.push(children.get(i));
                }
            }
        }
        return shown;
    }

    /** Returns the transform of element {@code i} of three arrays. An empty array stands for no change. */
    static Matrix4d compose(float[] translations, float[] rotations, float[] scales, int i) {
        Matrix4d matrix = new Matrix4d();
        if (translations.length > 0) {
            matrix.translate(translations[3 * i], translations[3 * i + 1], translations[3 * i + 2]);
        }
        if (rotations.length > 0) {
            Quaterniond turn =
                    new Quaterniond(rotations[4 * i], rotations[4 * i + 1], rotations[4 * i + 2], rotations[4 * i + 3]);
            if (turn.lengthSquared() > 0) {
                matrix.rotate(turn.normalize());
            }
        }
        return scales.length > 0 ? matrix.scale(scales[3 * i], scales[3 * i + 1], scales[3 * i + 2]) : matrix;
    }

    /** Returns the affine matrix whose columns start at {@code offset}. */
    static Matrix4d matrix(float[] columns, int offset) {
        return new Matrix4d().set(columns, offset).m03(0).m13(0).m23(0).m33(1).determineProperties();
    }

    private List<Json> referredTo(Json indices) {
        return indices.items().stream().map(index -> index.in(nodes)).toList();
    }

    private static Matrix4d local(Json node) {
        if (node.get("matrix").isPresent()) {
            return matrix(node.get("matrix").numbers(new float[16]), 0);
        }
        return compose(
                node.get("translation").numbers(0, 0, 0),
                node.get("rotation").numbers(0, 0, 0, 1),
                node.get("scale").numbers(1, 1, 1),
                0);
    }
}
