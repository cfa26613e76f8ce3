package dev.fluence.gi;

import dev.fluence.gi.device.DeviceMeter;
import dev.fluence.gi.estimate.Gauge;
import dev.fluence.gi.estimate.Gauges;
import dev.fluence.gi.estimate.Method;
import dev.fluence.gi.estimate.Request;
import dev.fluence.gi.store.Parts;
import dev.fluence.sampling.Hash;
import java.util.Objects;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Measures the light in a {@link Solution}. Immutable: {@link #only} and each {@code with} method return a changed copy.
 *
 * <p>Any number of threads may share one meter. A query allocates nothing, once its thread has made a few, and the same
 * question always gets the same answer. Directions and normals may have any length but zero.
 *
 * <p>A batch takes x, y, z for each query, and is shared among the {@linkplain SolveSettings#withThreads solver's
 * threads}. Its answers equal those of single queries, but for rounding if a {@linkplain SolveSettings#withDevice device} gives them. It checks every argument before it writes anything, and ends with
 * a {@link java.util.concurrent.CancellationException} if the calling thread is interrupted.
 */
public final class Meter {
    /** The floats in one {@linkplain #sphericalHarmonics(Vector3fc, float[]) spherical-harmonic probe}. */
    public static final int HARMONICS_SIZE = 27;
    /** The floats in one {@linkplain #ambientCube(Vector3fc, float[]) ambient cube}. */
    public static final int CUBE_SIZE = 18;

    private static final int DEFAULT_SAMPLES = 1024;
    private static final int PATHS_IN_A_TASK = 1024;
    private static final float[] NO_DIRECTIONS = {};

    /** One of the things that a gauge measures. */
    private interface Quantity {
        void measure(Gauge gauge, Request request, float[] dest, int at);
    }

    private final Solution solution;
    private final Request request;

    Meter(Solution solution) {
        this(solution, new Request(Parts.ALL, Method.FINAL_GATHER, DEFAULT_SAMPLES, Hash.stream(0, 0)));
    }

    private Meter(Solution solution, Request request) {
        this.solution = solution;
        this.request = request;
    }

    /** Returns a meter that measures these kinds of light, and no others. */
    public Meter only(Part... parts) {
        int bits = 0;
        for (Part part : Objects.requireNonNull(parts, "parts")) {
            bits |= Objects.requireNonNull(part, "parts").bit;
        }
        if (bits == 0) {
            throw new IllegalArgumentException("parts must name at least one kind of light");
        }
        return new Meter(solution, new Request(bits, request.method(), request.samples(), request.key()));
    }

    /** Sets how the light on a surface is found. Probes and radiance apply it to the surfaces that their rays meet. */
    public Meter withEstimate(Estimate estimate) {
        Method method = Objects.requireNonNull(estimate, "estimate").method;
        return new Meter(solution, new Request(request.parts(), method, request.samples(), request.key()));
    }

    /** Sets how many paths a query traces. Powers of two give the least noise for their time. */
    public Meter withSamples(int samples) {
        Arguments.inRange(samples, 1, Integer.MAX_VALUE, "samples");
        return new Meter(solution, new Request(request.parts(), request.method(), samples, request.key()));
    }

    /** Picks other random numbers for those paths, so that the answers of several meters can be averaged. */
    public Meter withSeed(long seed) {
        return new Meter(
                solution, new Request(request.parts(), request.method(), request.samples(), Hash.stream(seed, 0)));
    }

    /**
     * Gives the flux per area that falls on a small plane, from the side that its normal points to. A matte surface of
     * reflectance R there has a radiance of R / pi times this. The point may lie exactly on a surface, but should keep
     * clear of the line where two meet.
     */
    public Vector3f irradiance(Vector3fc point, Vector3fc normal, Vector3f dest) {
        return single(Gauge::irradiance, point, "point", normal, "normal", dest);
    }

    /** Measures many {@linkplain #irradiance(Vector3fc, Vector3fc, Vector3f) irradiances}, at 3 floats each. */
    public float[] irradiance(float[] points, float[] normals, float[] dest) {
        return directed(true, points, "points", normals, "normals", dest);
    }

    /** Gives the radiance that an eye at {@code origin} sees when it looks in {@code direction}. */
    public Vector3f radiance(Vector3fc origin, Vector3fc direction, Vector3f dest) {
        return single(Gauge::radiance, origin, "origin", direction, "direction", dest);
    }

    /** Measures many {@linkplain #radiance(Vector3fc, Vector3fc, Vector3f) radiances}, at 3 floats each. */
    public float[] radiance(float[] origins, float[] directions, float[] dest) {
        return directed(false, origins, "origins", directions, "directions", dest);
    }

    /**
     * Gives the radiance seen from a point in mid air, as red, green and blue coefficients of nine real spherical
     * harmonics. For the unit direction (x, y, z) that one looks in, these are, in order: 0.282095; 0.488603 times y, z and
     * x; 1.092548 xy; 1.092548 yz; 0.315392 (3z² - 1); 1.092548 xz; and 0.546274 (x² - y²). For the irradiance at a normal,
     * sum them there with the first weighted by pi, the next three by 2 pi / 3, and the last five by pi / 4.
     *
     * @param dest has {@link #HARMONICS_SIZE} floats
     */
    public float[] sphericalHarmonics(Vector3fc point, float[] dest) {
        return probe(Gauge::harmonics, HARMONICS_SIZE, point, dest);
    }

    /** Measures many {@linkplain #sphericalHarmonics(Vector3fc, float[]) probes}, at {@link #HARMONICS_SIZE} floats each. */
    public float[] sphericalHarmonics(float[] points, float[] dest) {
        Arguments.vectors(points, false, "points");
        return batch(Gauge::harmonics, HARMONICS_SIZE, request.samples(), points, NO_DIRECTIONS, dest);
    }

    /**
     * Gives the irradiance at a point in mid air, as red, green and blue for the normals +x, -x, +y, -y, +z and -z.
     *
     * @param dest has {@link #CUBE_SIZE} floats
     */
    public float[] ambientCube(Vector3fc point, float[] dest) {
        return probe(Gauge::ambientCube, CUBE_SIZE, point, dest);
    }

    /** Measures many {@linkplain #ambientCube(Vector3fc, float[]) ambient cubes}, at {@link #CUBE_SIZE} floats each. */
    public float[] ambientCube(float[] points, float[] dest) {
        Arguments.vectors(points, false, "points");
        return batch(Gauge::ambientCube, CUBE_SIZE, request.samples(), points, NO_DIRECTIONS, dest);
    }

    private Vector3f single(
            Quantity quantity,
            Vector3fc point,
            String pointName,
            Vector3fc direction,
            String directionName,
            Vector3f dest) {
        Objects.requireNonNull(dest, "dest");
        Gauges gauges = solution.contents().gauges();
        Gauge gauge = gauges.borrow();
        Arguments.finite(gauge.point.set(Objects.requireNonNull(point, pointName)), pointName);
        Arguments.normalize(gauge.direction.set(Objects.requireNonNull(direction, directionName)), directionName);
        quantity.measure(gauge, request, gauge.answer, 0);
        dest.set(gauge.answer);
        // A gauge that an exception has passed through may be in any state, so only success gives it back.
        gauges.giveBack(gauge);
        return dest;
    }

    private float[] probe(Quantity quantity, int size, Vector3fc point, float[] dest) {
        Arguments.length(dest, 1, size, "dest");
        Gauges gauges = solution.contents().gauges();
        Gauge gauge = gauges.borrow();
        Arguments.finite(gauge.point.set(Objects.requireNonNull(point, "point")), "point");
        quantity.measure(gauge, request, dest, 0);
        gauges.giveBack(gauge);
        return dest;
    }

    private float[] directed(
            boolean irradiance,
            float[] points,
            String pointsName,
            float[] directions,
            String directionsName,
            float[] dest) {
        int queries = Arguments.vectors(points, false, pointsName);
        Arguments.length(directions, queries, 3, directionsName);
        Arguments.vectors(directions, true, directionsName);
        Arguments.length(dest, queries, 3, "dest");
        boolean gathers = request.method() == Method.FINAL_GATHER;
        DeviceMeter device = solution.contents().deviceMeter();
        if (device == null || !gathers) {
            int paths = irradiance && !gathers ? 1 : request.samples();
            return batch(irradiance ? Gauge::irradiance : Gauge::radiance, 3, paths, points, directions, dest);
        }
        Vector3f unit = new Vector3f();
        DeviceMeter.Queries writer = (query, floats, at) -> {
            Arguments.normalize(read(directions, query, unit), directionsName);
            System.arraycopy(points, 3 * query, floats, at, 3);
            for (int axis = 0; axis < 3; axis++) {
                floats[at + 3 + axis] = unit.get(axis);
            }
        };
        device.measure(irradiance, request, writer, dest, solution.newWorkers());
        return dest;
    }

    private float[] batch(Quantity quantity, int size, int paths, float[] points, float[] directions, float[] dest) {
        int queries = points.length / 3;
        Arguments.length(dest, queries, size, "dest");
        Gauges gauges = solution.contents().gauges();
        int grain = Math.max(1, PATHS_IN_A_TASK / paths);
        solution.newWorkers().forEach((queries + grain - 1) / grain, (worker, task) -> {
            Gauge gauge = gauges.borrow();
            for (int query = task * grain; query < Math.min((task + 1) * grain, queries); query++) {
                read(points, query, gauge.point);
                if (directions.length > 0) {
                    Arguments.normalize(read(directions, query, gauge.direction), "a direction");
                }
                quantity.measure(gauge, request, dest, query * size);
            }
            gauges.giveBack(gauge);
        });
        return dest;
    }

    private static Vector3f read(float[] vectors, int index, Vector3f dest) {
        return dest.set(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }
}
