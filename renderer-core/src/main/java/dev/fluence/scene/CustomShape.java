package dev.fluence.scene;

import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Geometry that casts its own rays: a height field, voxels, or a whole level in a host's own hierarchy. Many threads call
 * it at once, so it must not change while it is in use. It must not keep the vectors that it is given. It runs on the CPU
 * only, and cannot give off light.
 */
public non-sealed interface CustomShape extends Shape {
    /** The nearest hit so far. */
    final class Hit {
        /** The ray's parameter. */
        public float distance;
        /** Any number that helps the shape to know the place again, such as a triangle's. */
        public int part;
    }

    /** Gives the corners of a finite box round the shape. */
    void bounds(Vector3f min, Vector3f max);

    /**
     * Finds the least t above zero and below {@code hit.distance} at which {@code origin + t * direction} is on the
     * shape. If there is one, it fills {@code hit} and returns true. The direction may have any length. Rays that leave
     * the shape start 1e-5 of its box's size above it, so hits must be more exact than that.
     */
    boolean intersect(Vector3fc origin, Vector3fc direction, Hit hit);

    /** Gives the normal on the front at a point that was hit. It may have any length but zero. */
    void normal(int part, Vector3fc point, Vector3f dest);

    /** Gives the colour that {@link Texture.VertexColor} shows at a point that was hit; white by default. */
    default void color(int part, Vector3fc point, Vector3f dest) {
        dest.set(1);
    }

    /** Gives the texture coordinates at a point that was hit; zero by default. */
    default void uv(int part, Vector3fc point, Vector2f dest) {
        dest.zero();
    }
}
