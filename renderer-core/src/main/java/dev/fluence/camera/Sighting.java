package dev.fluence.camera;

import org.joml.Vector3f;

/** How a point in the scene appears from one point of the lens. */
public final class Sighting {
    public final Vector3f lensPoint = new Vector3f();
    /** The unit direction from the point to the lens. */
    public final Vector3f direction = new Vector3f();
    /** Where the point lands, in pixels from the top left corner of the crop. */
    public float x;

    public float y;
    /** The area that one pixel covers at the point, square on to the direction. */
    public float pixelArea;
}
