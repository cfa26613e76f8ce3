package dev.fluence.math;

import org.joml.Vector3f;

/** Three perpendicular unit vectors. In its local coordinates the normal is +z. */
public final class Basis {
    public final Vector3f tangent = new Vector3f();
    public final Vector3f bitangent = new Vector3f();
    public final Vector3f normal = new Vector3f();

    /** Completes a unit normal to a basis, without branches (Duff et al. 2017). */
    public Basis around(Vector3f n) {
        float sign = Math.copySign(1f, n.z);
        float a = -1 / (sign + n.z);
        float b = n.x * n.y * a;
        tangent.set(1 + sign * n.x * n.x * a, sign * b, -sign * n.x);
        bitangent.set(b, sign + n.y * n.y * a, -n.y);
        normal.set(n);
        return this;
    }

    /** Completes a unit normal to the basis whose tangent is nearest to {@code along}. */
    public Basis around(Vector3f n, Vector3f along) {
        n.cross(along, bitangent);
        if (!(bitangent.lengthSquared() > 1e-8f * along.lengthSquared())) {
            return around(n);
        }
        bitangent.normalize().cross(n, tangent);
        normal.set(n);
        return this;
    }

    public Vector3f toLocal(Vector3f world, Vector3f dest) {
        return dest.set(world.dot(tangent), world.dot(bitangent), world.dot(normal));
    }

    public Vector3f toWorld(Vector3f local, Vector3f dest) {
        return dest.set(
                tangent.x * local.x + bitangent.x * local.y + normal.x * local.z,
                tangent.y * local.x + bitangent.y * local.y + normal.y * local.z,
                tangent.z * local.x + bitangent.z * local.y + normal.z * local.z);
    }
}
