package dev.fluence.io.bake;

import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.scene.Scene;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.BinaryOperator;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Averages the light at points on pieces into texels or vertices. It measures them a batch at a time. */
final class Samples {
    private static final int BATCH = 4096;
    // Pieces fill a point in themselves, so it never looks anything up here.
    private static final Geometry NOTHING = new Geometry(new Scene(List.of(), List.of(), List.of()), Runnable::run);

    private record Sample(
            Piece piece,
            int target,
            float weight,
            Vector3f position,
            Vector3f normal,
            Vector3f response,
            Vector3f glow) {}

    private final BinaryOperator<float[]> meter;
    private final Shades sums;
    private final float[] weights;
    private final List<Sample> waiting = new ArrayList<>();
    private final SurfacePoint point = new SurfacePoint(NOTHING);
    private final Look look = new Look();

    /** Takes a meter that turns points and normals into irradiances. */
    Samples(int targets, BinaryOperator<float[]> meter) {
        this.meter = meter;
        sums = new Shades(new float[3 * targets], new float[3 * targets], new HashSet<>());
        weights = new float[targets];
    }

    void add(int target, float weight, Piece piece, int triangle, Vector3fc barycentric) {
        piece.locate(triangle, barycentric, point);
        waiting.add(new Sample(
                piece,
                target,
                weight,
                new Vector3f(point.position),
                new Vector3f(point.normal),
                look.response(piece, point),
                look.glow(piece, point)));
        if (waiting.size() == BATCH) {
            measure();
        }
    }

    /** Returns the means. A target with no sample is black. */
    Shades finish() {
        measure();
        for (int i = 0; i < 3 * weights.length; i++) {
            if (weights[i / 3] > 0) {
                sums.irradiance()[i] /= weights[i / 3];
                sums.radiance()[i] /= weights[i / 3];
            }
        }
        return sums;
    }

    private void measure() {
        float[] points = new float[3 * waiting.size()];
        float[] normals = new float[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = waiting.get(i / 3).position.get(i % 3);
            normals[i] = waiting.get(i / 3).normal.get(i % 3);
        }
        float[] light = meter.apply(points, normals);
        for (int i = 0; i < points.length; i++) {
            Sample sample = waiting.get(i / 3);
            int channel = i % 3;
            float radiance = sample.glow.get(channel) + sample.response.get(channel) * light[i];
            sums.irradiance()[3 * sample.target + channel] += sample.weight * light[i];
            sums.radiance()[3 * sample.target + channel] += sample.weight * radiance;
            if (light[i] > 0) {
                sums.lit().add(sample.piece);
            }
        }
        waiting.forEach(sample -> weights[sample.target] += sample.weight);
        waiting.clear();
    }
}
