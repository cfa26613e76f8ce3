package dev.fluence.cli.bake;

import dev.fluence.gi.Meter;
import dev.fluence.gi.Progress;
import dev.fluence.io.Bake;
import org.jspecify.annotations.Nullable;

/** Answers a bake's questions from a photon map, and keeps count of them. */
final class MeterSource implements Bake.Source {
    static final int TEXEL_SAMPLES = 256;
    static final int POINT_SAMPLES = 4096;

    private final Meter meter;
    private final @Nullable Integer samples;
    private final long expected;
    private final Progress progress;
    private long measured;

    /** Takes the paths for each texel, vertex, probe or sensor, or null for the defaults. */
    MeterSource(Meter meter, @Nullable Integer samples, long expected, Progress progress) {
        this.meter = meter;
        this.samples = samples;
        this.expected = expected;
        this.progress = progress;
    }

    @Override
    public float[] irradiance(float[] points, float[] normals, int pointsInAMean) {
        return counted(points, sharedAmong(pointsInAMean).irradiance(points, normals, new float[points.length]));
    }

    @Override
    public float[] sphericalHarmonics(float[] points) {
        float[] answers = new float[points.length / 3 * Meter.HARMONICS_SIZE];
        return counted(points, sharedAmong(1).sphericalHarmonics(points, answers));
    }

    @Override
    public float[] ambientCubes(float[] points) {
        return counted(points, sharedAmong(1).ambientCube(points, new float[points.length / 3 * Meter.CUBE_SIZE]));
    }

    private Meter sharedAmong(int points) {
        int paths = samples != null ? samples : points > 1 ? TEXEL_SAMPLES : POINT_SAMPLES;
        return meter.withSamples((paths + points - 1) / points);
    }

    private float[] counted(float[] points, float[] answers) {
        measured += points.length / 3;
        progress.report((double) measured / expected);
        return answers;
    }
}
