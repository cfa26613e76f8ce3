package dev.fluence.geometry;

import org.joml.Vector3f;

/** Where a ray met the geometry. */
public final class Hit {
    /** The ray's parameter: a distance, if its direction has unit length. */
    public float distance;
    /** The index of the surface in {@link Geometry#surfaces}. */
    public int surface;
    /** The index of the triangle in its mesh; 0 on a sphere. */
    public int triangle;
    /** The index of the instance, or -1. */
    public int instance;
    /** On a triangle, the weight of each vertex. On a sphere, the way from the centre to the point. */
    public final Vector3f coordinates = new Vector3f();

    public void set(Hit other) {
        distance = other.distance;
        surface = other.surface;
        triangle = other.triangle;
        instance = other.instance;
        coordinates.set(other.coordinates);
    }
}
