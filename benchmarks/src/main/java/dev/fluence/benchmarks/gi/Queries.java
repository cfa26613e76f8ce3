package dev.fluence.benchmarks.gi;

import dev.fluence.gi.Meter;
import dev.fluence.gi.Photons;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.joml.Vector3f;

/** Points on surfaces, with their normals, as x, y, z each. */
public record Queries(float[] points, float[] normals) {
    /** Takes the places of a map's first photons. In the tree's order, each is near the one before. */
    public static Queries inOrder(Photons photons, int count) {
        return of(photons, count, i -> i);
    }

    /** Takes the places of random photons, as the rays of a final gather might land. */
    public static Queries atRandom(Photons photons, int count) {
        Random random = new Random(1);
        return of(photons, count, i -> random.nextInt(photons.size()));
    }

    public int count() {
        return points.length / 3;
    }

    /** Asks for each irradiance by itself, on this thread, and returns the mean of the green channel. */
    public double meanIrradiance(Meter meter) {
        Vector3f point = new Vector3f();
        Vector3f normal = new Vector3f();
        Vector3f irradiance = new Vector3f();
        double sum = 0;
        for (int at = 0; at < points.length; at += 3) {
            point.set(points[at], points[at + 1], points[at + 2]);
            sum += meter.irradiance(point, normal.set(normals[at], normals[at + 1], normals[at + 2]), irradiance).y;
        }
        return sum / count();
    }

    private static Queries of(Photons photons, int count, IntUnaryOperator pick) {
        Queries queries = new Queries(new float[3 * count], new float[3 * count]);
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        for (int i = 0; i < count; i++) {
            int photon = pick.applyAsInt(i);
            photons.position(photon, position);
            photons.normal(photon, normal);
            for (int axis = 0; axis < 3; axis++) {
                queries.points[3 * i + axis] = position.get(axis);
                queries.normals[3 * i + axis] = normal.get(axis);
            }
        }
        return queries;
    }
}
