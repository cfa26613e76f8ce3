package dev.fluence.sampling;

import dev.fluence.math.Floats;
import dev.fluence.scene.Panorama;
import org.joml.Vector3f;

/** Converts between directions and places (s, t) on a {@link Panorama}. */
public final class Panoramas {
    private static final float TURN = 2 * Floats.PI;

    private Panoramas() {}

    public static Vector3f direction(Panorama panorama, float s, float t, Vector3f dest) {
        if (panorama == Panorama.LATITUDE_LONGITUDE) {
            float sine = Floats.sinTurns(t / 2);
            return dest.set(sine * Floats.cosTurns(s), sine * Floats.sinTurns(s), Floats.cosTurns(t / 2));
        }
        // Clarberg 2008: diamonds round the centre become circles of latitude.
        float a = 2 * s - 1;
        float b = 2 * t - 1;
        float fromEquator = 1 - Math.abs(a) - Math.abs(b);
        float ring = 1 - Math.abs(fromEquator);
        float turns = ring == 0 ? 0 : ((Math.abs(b) - Math.abs(a)) / ring + 1) / 8;
        float sine = ring * Floats.sqrt(2 - ring * ring);
        return dest.set(
                Math.copySign(sine * Floats.cosTurns(turns), a),
                Math.copySign(sine * Floats.sinTurns(turns), b),
                Math.copySign(1 - ring * ring, fromEquator));
    }

    /** Gives s and t, as x and y, for a unit direction. {@code dest} may be the direction itself. */
    public static Vector3f place(Panorama panorama, Vector3f direction, Vector3f dest) {
        float x = direction.x;
        float y = direction.y;
        float z = direction.z;
        if (panorama == Panorama.LATITUDE_LONGITUDE) {
            float s = (float) Math.atan2(y, x) / TURN;
            return dest.set(s < 0 ? s + 1 : s, (float) Math.atan2(Floats.sqrt(x * x + y * y), z) / Floats.PI, 0);
        }
        float ring = Floats.sqrt((x * x + y * y) / (1 + Math.abs(z)));
        float b = ring * (float) Math.atan2(Math.abs(y), Math.abs(x)) * (4 / TURN);
        float a = ring - b;
        float s = Math.copySign(z < 0 ? 1 - b : a, x);
        float t = Math.copySign(z < 0 ? 1 - a : b, y);
        return dest.set((s + 1) / 2, (t + 1) / 2, 0);
    }

    /** Returns the solid angle that a unit of the image's area covers at height {@code t}. */
    public static float solidAngle(Panorama panorama, float t) {
        return panorama == Panorama.LATITUDE_LONGITUDE ? TURN * Floats.PI * Floats.sinTurns(t / 2) : 2 * TURN;
    }
}
