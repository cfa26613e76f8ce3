package dev.fluence.math;

import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An axis-aligned box that grows. It starts empty. */
public final class Box {
    public final Vector3f min = new Vector3f(Floats.INFINITY);
    public final Vector3f max = new Vector3f(-Floats.INFINITY);

    public Box clear() {
        min.set(Floats.INFINITY);
        max.set(-Floats.INFINITY);
        return this;
    }

    public Box include(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
        min.set(Floats.min(minX, min.x), Floats.min(minY, min.y), Floats.min(minZ, min.z));
        max.set(Floats.max(maxX, max.x), Floats.max(maxY, max.y), Floats.max(maxZ, max.z));
        return this;
    }

    public Box include(float x, float y, float z) {
        return include(x, y, z, x, y, z);
    }

    public Box include(Vector3fc point) {
        return include(point.x(), point.y(), point.z());
    }

    public Box include(Box other) {
        return include(other.min.x, other.min.y, other.min.z, other.max.x, other.max.y, other.max.z);
    }

    /** Moves every face outward. */
    public Box pad(float margin) {
        min.sub(margin, margin, margin);
        max.add(margin, margin, margin);
        return this;
    }

    public boolean isEmpty() {
        return min.x > max.x;
    }

    /** Returns half the surface area, to which the chance that a ray meets the box is proportional. */
    public double halfArea() {
        double x = (double) max.x - min.x;
        double y = (double) max.y - min.y;
        double z = (double) max.z - min.z;
        return isEmpty() ? 0 : x * y + y * z + z * x;
    }

    /** Returns the largest magnitude of any coordinate, which sets the size of rounding errors. */
    public float magnitude() {
        return Floats.max(Floats.max(Floats.max(-min.x, max.x), Floats.max(-min.y, max.y)), Floats.max(-min.z, max.z));
    }

    public Vector3f center() {
        return isEmpty() ? new Vector3f() : min.lerp(max, 0.5f, new Vector3f());
    }

    /** Returns the radius of the sphere through the corners. */
    public float radius() {
        return isEmpty() ? 0 : (float) (0.5 * new Vector3d(max).sub(min).length());
    }
}
