package dev.fluence.gi.estimate;

import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Warps;
import java.util.Arrays;
import org.joml.Vector3f;

/** Integrates the radiance that reaches a point against a few functions of its direction. */
abstract class Receiver {
    private final double[] sums;

    private Receiver(int functions) {
        sums = new double[3 * functions];
    }

    /** Picks a direction to look in; any, unless overridden. */
    void sample(float u, float v, Vector3f dest) {
        Warps.sphere(u, v, dest);
    }

    /** Returns the density of {@link #sample}, which is zero where every function is. */
    float pdf(Vector3f direction) {
        return Warps.SPHERE_PDF;
    }

    /** Adds one sample: the radiance seen in a direction, over that direction's density. */
    abstract void add(Vector3f direction, Rgb radiance);

    final void clear() {
        Arrays.fill(sums, 0);
    }

    /** Writes red, green and blue for each function. */
    final void write(int samples, float[] dest, int at) {
        for (int i = 0; i < sums.length; i++) {
            dest[at + i] = (float) (sums[i] / samples);
        }
    }

    final void add(int function, float weight, Rgb radiance) {
        sums[3 * function] += weight * radiance.r;
        sums[3 * function + 1] += weight * radiance.g;
        sums[3 * function + 2] += weight * radiance.b;
    }

    /** Irradiance on a plane. */
    static final class Plane extends Receiver {
        final Basis basis = new Basis();

        Plane() {
            super(1);
        }

        @Override
        void sample(float u, float v, Vector3f dest) {
            basis.toWorld(Warps.cosineHemisphere(u, v, dest), dest);
        }

        @Override
        float pdf(Vector3f direction) {
            return Floats.max(direction.dot(basis.normal), 0) / Floats.PI;
        }

        @Override
        void add(Vector3f direction, Rgb radiance) {
            add(0, direction.dot(basis.normal), radiance);
        }
    }

    /** Irradiance on the faces of a tiny cube: +x, -x, +y, -y, +z, -z. */
    static final class Cube extends Receiver {
        Cube() {
            super(6);
        }

        @Override
        void add(Vector3f direction, Rgb radiance) {
            for (int axis = 0; axis < 3; axis++) {
                float cosine = direction.get(axis);
                add(2 * axis + (cosine < 0 ? 1 : 0), Math.abs(cosine), radiance);
            }
        }
    }

    /** The real spherical harmonics of bands 0 to 2, as in Ramamoorthi and Hanrahan 2001. */
    static final class Harmonics extends Receiver {
        private static final float BAND_0 = (float) Math.sqrt(1 / (4 * Math.PI));
        private static final float BAND_1 = (float) Math.sqrt(3 / (4 * Math.PI));
        private static final float BAND_2 = (float) Math.sqrt(15 / (4 * Math.PI));
        private static final float ZONAL_2 = (float) Math.sqrt(5 / (16 * Math.PI));

        Harmonics() {
            super(9);
        }

        @Override
        void add(Vector3f d, Rgb radiance) {
            add(0, BAND_0, radiance);
            add(1, BAND_1 * d.y, radiance);
            add(2, BAND_1 * d.z, radiance);
            add(3, BAND_1 * d.x, radiance);
            add(4, BAND_2 * d.x * d.y, radiance);
            add(5, BAND_2 * d.y * d.z, radiance);
            add(6, ZONAL_2 * (3 * d.z * d.z - 1), radiance);
            add(7, BAND_2 * d.x * d.z, radiance);
            add(8, BAND_2 / 2 * (d.x * d.x - d.y * d.y), radiance);
        }
    }
}
