package dev.fluence.io.gltf;

import dev.fluence.io.source.BadInput;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Bends vertices by the joints that they hang from, into the pose that the nodes have. The result is in the world. */
final class Skin {
    private static final int JOINTS_PER_SET = 4;

    private final Accessors accessors;
    private final Matrix4d[] joints;

    Skin(Json skin, Json root, Nodes nodes, Accessors accessors) {
        this.accessors = accessors;
        List<Json> indices = skin.get("joints").items();
        Json bindings = skin.get("inverseBindMatrices");
        float[] inverseBinds = bindings.isPresent() ? accessors.floats(bindings, 16) : new float[0];
        if (bindings.isPresent() && inverseBinds.length / 16 < indices.size()) {
            throw bindings.error("has fewer matrices than there are joints", BadInput.FETCH_AGAIN);
        }
        joints = new Matrix4d[indices.size()];
        for (int i = 0; i < joints.length; i++) {
            Matrix4d inverseBind = bindings.isPresent() ? Nodes.matrix(inverseBinds, 16 * i) : new Matrix4d();
            joints[i] = nodes.toWorld(indices.get(i).in(root.get("nodes"))).mul(inverseBind, new Matrix4d());
        }
    }

    /** Returns the positions, or the {@code normals}, of a primitive with these attributes, once bent. */
    float[] bend(float[] rest, Json attributes, boolean normals) {
        int count = rest.length / 3;
        float[] bent = new float[rest.length];
        float[] totals = new float[count];
        Vector3d moved = new Vector3d();
        for (int set = 0; count > 0 && attributes.get("JOINTS_" + set).isPresent(); set++) {
            Json index = attributes.get("JOINTS_" + set);
            float[] chosen = accessors.floats(index, JOINTS_PER_SET, count);
            float[] weights = accessors.floats(attributes.get("WEIGHTS_" + set), JOINTS_PER_SET, count);
            for (int i = 0; i < weights.length; i++) {
                if (weights[i] <= 0) {
                    continue;
                }
                if (chosen[i] < 0 || chosen[i] >= joints.length) {
                    throw index.error("names a joint that the skin does not have", BadInput.FETCH_AGAIN);
                }
                int vertex = i / JOINTS_PER_SET;
                Matrix4d joint = joints[(int) chosen[i]];
                moved.set(rest[3 * vertex], rest[3 * vertex + 1], rest[3 * vertex + 2]);
                (normals ? joint.transformDirection(moved) : joint.transformPosition(moved)).mul(weights[i]);
                for (int axis = 0; axis < 3; axis++) {
                    bent[3 * vertex + axis] += (float) moved.get(axis);
                }
                totals[vertex] += weights[i];
            }
        }
        for (int i = 0; i < bent.length; i++) {
            bent[i] = totals[i / 3] > 0 ? bent[i] / totals[i / 3] : rest[i];
        }
        return bent;
    }
}
