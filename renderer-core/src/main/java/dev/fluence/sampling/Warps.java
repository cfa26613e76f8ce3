package dev.fluence.sampling;

import dev.fluence.math.Floats;
import org.joml.Vector3f;

/** Maps from the unit square to other shapes. Directions are local: the axis is +z. */
public final class Warps {
    public static final float SPHERE_PDF = 1 / (4 * Floats.PI);

    private Warps() {}

    /** Gives a uniform point on the unit disc in the plane z = 0, by Shirley and Chiu's concentric map. */
    public static Vector3f disc(float u, float v, Vector3f dest) {
        float a = 2 * u - 1;
        float b = 2 * v - 1;
        boolean wide = Math.abs(a) > Math.abs(b);
        float radius = wide ? a : b;
        if (radius == 0) {
            return dest.zero();
        }
        // The angle is within an eighth of a turn of an axis, where Taylor's series is short.
        float angle = (wide ? b : a) / radius * (Floats.PI / 4);
        float a2 = angle * angle;
        float along = radius * (1 - a2 * (1f / 2 - a2 * (1f / 24 - a2 * (1f / 720 - a2 * (1f / 40320)))));
        float across = radius * angle * (1 - a2 * (1f / 6 - a2 * (1f / 120 - a2 * (1f / 5040 - a2 * (1f / 362880)))));
        return wide ? dest.set(along, across, 0) : dest.set(across, along, 0);
    }

    /** Gives a direction with density cos / pi. */
    public static Vector3f cosineHemisphere(float u, float v, Vector3f dest) {
        disc(u, v, dest);
        dest.z = Floats.sqrt(1 - dest.x * dest.x - dest.y * dest.y);
        return dest;
    }

    /**
     * Gives a uniform direction within a cone.
     *
     * @param height one minus the cosine of the cone's half angle, which keeps its digits in a narrow cone
     */
    public static Vector3f cone(float u, float v, float height, Vector3f dest) {
        disc(u, v, dest);
        float drop = height * (dest.x * dest.x + dest.y * dest.y);
        float widen = Floats.sqrt(height * (2 - drop));
        return dest.set(dest.x * widen, dest.y * widen, 1 - drop);
    }

    public static float conePdf(float height) {
        return 1 / (2 * Floats.PI * height);
    }

    /** Returns the height of the cone whose half angle has this squared sine, at most 1. */
    public static float coneHeight(float sineSquared) {
        return sineSquared / (1 + Floats.sqrt(1 - sineSquared));
    }

    /** Gives a uniform direction. */
    public static Vector3f sphere(float u, float v, Vector3f dest) {
        float z = 1 - 2 * u;
        float radius = 2 * Floats.sqrt(u * (1 - u));
        return dest.set(radius * Floats.cosTurns(v), radius * Floats.sinTurns(v), z);
    }

    /** Gives uniform barycentric coordinates, by Heitz's low-distortion map (2019). */
    public static Vector3f triangle(float u, float v, Vector3f dest) {
        float half = 0.5f * Floats.min(u, v);
        return dest.set(1 - (u + v - 2 * half), u - half, v - half);
    }
}
