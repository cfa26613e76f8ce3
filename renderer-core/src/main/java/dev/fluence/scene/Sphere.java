package dev.fluence.scene;

import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A whole sphere.
 *
 * @param orientation turns the texture: u runs round the local z axis from +x, and v from -z to +z
 * @param inward whether its front is the inside
 */
public record Sphere(Vector3fc center, float radius, Matrix3fc orientation, boolean inward) implements Shape {
    /** Copies the arguments, and drops any scale from the orientation. */
    public Sphere {
        center = Checks.point(center, "center");
        Checks.positive(radius, "radius");
        orientation = new Matrix3f(
                Checks.direction(orientation.getColumn(0, new Vector3f()), "orientation"),
                Checks.direction(orientation.getColumn(1, new Vector3f()), "orientation"),
                Checks.direction(orientation.getColumn(2, new Vector3f()), "orientation"));
    }

    /** Makes an upright sphere that faces outward. */
    public Sphere(Vector3fc center, float radius) {
        this(center, radius, new Matrix3f(), false);
    }
}
