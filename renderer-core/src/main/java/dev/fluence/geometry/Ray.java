package dev.fluence.geometry;

import dev.fluence.math.Floats;
import org.joml.Vector3f;

/** The points {@code origin + t * direction}, for t between zero and {@code reach}. */
public final class Ray {
    public final Vector3f origin = new Vector3f();
    public final Vector3f direction = new Vector3f();
    public float reach = Floats.INFINITY;

    /** Makes this the ray that ends just short of {@code target}, leaving the origin as it is. */
    public Ray aimAt(Vector3f target) {
        target.sub(origin, direction);
        reach = 1 - 1e-5f;
        return this;
    }
}
