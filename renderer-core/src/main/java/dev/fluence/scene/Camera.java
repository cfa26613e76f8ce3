package dev.fluence.scene;

import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A camera. In its own space it sits at the origin and looks along +z, with +x to the right and +y up. */
public sealed interface Camera {
    /** Returns the affine transform from the camera's space to the world. */
    Matrix4fc toWorld();

    /**
     * Returns a pinhole camera in a right-handed world.
     *
     * @param verticalFov in radians
     * @param aspect the image's width over its height
     */
    static Perspective lookAt(Vector3fc from, Vector3fc at, Vector3fc up, float verticalFov, float aspect) {
        Checks.require(verticalFov > 0 && verticalFov < (float) Math.PI, "verticalFov must be between 0 and pi");
        Vector3fc forward = Checks.direction(at.sub(from, new Vector3f()), "the way from the camera to its target");
        Vector3fc right = Checks.direction(forward.cross(up, new Vector3f()), "the part of up across the view");
        Matrix3f axes = new Matrix3f(right, right.cross(forward, new Vector3f()), forward);
        float top = (float) Math.tan(verticalFov / 2);
        Window window = new Window(-top * aspect, top * aspect, -top, top);
        return new Perspective(new Matrix4f(axes).setTranslation(from), window, Lens.PINHOLE);
    }

    /** The rectangle that the image covers, on the plane z = 1. */
    record Window(float left, float right, float bottom, float top) {
        public Window {
            Checks.positive(Math.abs(right - left), "the window's width");
            Checks.positive(Math.abs(top - bottom), "the window's height");
        }
    }

    /** A thin lens. The plane z = {@code focusDistance} is sharp. */
    record Lens(float radius, float focusDistance) {
        public static final Lens PINHOLE = new Lens(0, 1);

        public Lens {
            Checks.require(radius >= 0 && Float.isFinite(radius), "a lens's radius must be zero or more");
            Checks.positive(focusDistance, "focusDistance");
        }
    }

    /** Rays fan out from the lens. */
    record Perspective(Matrix4fc toWorld, Window window, Lens lens) implements Camera {
        public Perspective {
            toWorld = Checks.invertible(toWorld, "toWorld");
        }
    }

    /** Rays are parallel, and start on the plane z = 0. */
    record Orthographic(Matrix4fc toWorld, Window window, Lens lens) implements Camera {
        public Orthographic {
            toWorld = Checks.invertible(toWorld, "toWorld");
        }
    }

    /** Sees in every direction. The panorama's z is the camera's y, and its y the camera's z. */
    record Spherical(Matrix4fc toWorld, Panorama panorama) implements Camera {
        public Spherical {
            toWorld = Checks.invertible(toWorld, "toWorld");
        }
    }
}
