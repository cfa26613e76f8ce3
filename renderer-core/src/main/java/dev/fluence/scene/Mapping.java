package dev.fluence.scene;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * Turns a point on a surface into texture coordinates. (0, 0) is an image's bottom left corner.
 *
 * @param transform applied first: to (u, v, 0) for {@link Kind#UV}, else to the position in the world
 */
public record Mapping(Kind kind, Matrix4fc transform) {
    /** The surface's own coordinates, unchanged. */
    public static final Mapping UV = new Mapping(Kind.UV, new Matrix4f());

    /** What becomes of the transformed point (x, y, z). */
    public enum Kind {
        /** It is used as it is. */
        UV,
        /** It is used as it is: x and y project an image, and z serves solid textures. */
        POSITION,
        /** The angle from +z over pi, then the angle round z from +x over 2 pi. */
        SPHERICAL,
        /** The angle round z from -x over 2 pi, then z. */
        CYLINDRICAL
    }

    /** Copies the matrix. */
    public Mapping {
        Checks.require(transform.isFinite(), "transform must be finite");
        transform = new Matrix4f(transform);
    }
}
