package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.camera.Sensor;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.testing.Pocl;
import dev.fluence.math.Rgb;
import dev.fluence.parallel.Workers;
import dev.fluence.photon.device.pack.Arena;
import dev.fluence.photon.device.pack.WorldPacker;
import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Gives the same inputs to a probe of {@code twins.cu}, on PoCL, and to Java, and compares what they put out. */
final class Twins {
    static final int INPUTS = 16;
    private static final int OUTPUTS = 48;
    private static final int CASES = 2000;

    enum Probe {
        SAMPLER,
        WARPS,
        CAST,
        SHADE,
        ILLUMINATE,
        GLOW,
        CAMERA,
        SUM,
        EMIT,
        PHOTON
    }

    /** One case's outputs. Each is judged against the size of its vector, and not its own. */
    static final class Out {
        private final float[] values = new float[OUTPUTS];
        private final float[] sizes = new float[OUTPUTS];
        private int count;

        Out put(float value) {
            return put(value, Math.abs(value));
        }

        /** Puts a whole number, which must match exactly. */
        Out put(int value) {
            return put(value, 0);
        }

        /** Puts a word of a record, whose bits must match. */
        Out putBits(float word) {
            return put(word, 0);
        }

        Out put(Vector3fc v) {
            return put(v.x(), v.length()).put(v.y(), v.length()).put(v.z(), v.length());
        }

        Out put(Rgb color) {
            return put(new Vector3f(color.r, color.g, color.b));
        }

        boolean flag(boolean flag) {
            put(flag ? 1 : 0);
            return flag;
        }

        private Out put(float value, float size) {
            values[count] = value;
            sizes[count++] = size;
            return this;
        }

        private boolean matches(float[] others, float tolerance) {
            return IntStream.range(0, OUTPUTS)
                    .allMatch(i -> Float.floatToRawIntBits(values[i]) == Float.floatToRawIntBits(others[i])
                            || Math.abs(values[i] - others[i]) <= tolerance * sizes[i]);
        }
    }

    final World world;
    final Sensor sensor;
    final Arena arena;

    Twins(Scene scene, View view) {
        try (Workers workers = new Workers(1)) {
            world = new World(scene, workers);
        }
        sensor = Sensor.of(view);
        arena = WorldPacker.pack(world, view, sensor);
    }

    Twins(Scene scene) {
        this(scene, Gallery.view(8, 8));
    }

    /**
     * Demands the same outputs to a relative tolerance, and returns Java's first output of each case.
     *
     * @param strays the share of cases that may differ more: rounding decides some branches, and grows at grazing angles
     * @param maker changes a case's inputs, which start as uniform numbers in [0, 1)
     */
    double[] compare(
            Probe probe, float tolerance, double strays, Consumer<float[]> maker, BiConsumer<float[], Out> java) {
        Random random = new Random(probe.ordinal());
        float[][] cases = new float[CASES][INPUTS];
        for (float[] in : cases) {
            for (int i = 0; i < INPUTS; i++) {
                in[i] = random.nextFloat();
            }
            maker.accept(in);
        }
        float[] outputs = run(probe, cases);
        List<String> differences = new ArrayList<>();
        double[] firsts = new double[CASES];
        for (int i = 0; i < CASES; i++) {
            Out expected = new Out();
            java.accept(cases[i], expected);
            firsts[i] = expected.values[0];
            float[] actual = Arrays.copyOfRange(outputs, i * OUTPUTS, (i + 1) * OUTPUTS);
            if (!expected.matches(actual, tolerance)) {
                differences.add("\njava   " + Arrays.toString(expected.values) + "\nkernel " + Arrays.toString(actual));
            }
        }
        assertThat(differences.size())
                .as(
                        "cases that differ, such as %s",
                        differences.stream().limit(2).toList())
                .isLessThanOrEqualTo((int) (strays * CASES));
        return firsts;
    }

    private float[] run(Probe probe, float[][] cases) {
        Device device = Pocl.shared();
        try (DeviceBuffer scene = arena.upload(device);
                DeviceBuffer inputs = device.allocate(4L * CASES * INPUTS);
                DeviceBuffer outputs = device.allocate(4L * CASES * OUTPUTS).fill(0)) {
            FloatBuffer joined = FloatBuffer.allocate(CASES * INPUTS);
            Arrays.stream(cases).forEach(joined::put);
            device.kernel("twins", "runProbe")
                    .launch(CASES, scene, probe.ordinal(), CASES, inputs.write(0, joined.array()), outputs);
            return outputs.readFloats(0, CASES * OUTPUTS);
        }
    }

    static Vector3f vectorAt(float[] in, int at) {
        return new Vector3f(in[at], in[at + 1], in[at + 2]);
    }

    static void set(float[] in, int at, Vector3fc v) {
        in[at] = v.x();
        in[at + 1] = v.y();
        in[at + 2] = v.z();
    }

    /** Turns three uniform inputs into a point of the cube from {@code -reach} to {@code reach}. */
    static void makePoint(float[] in, int at, float reach) {
        set(in, at, vectorAt(in, at).mul(2 * reach).sub(reach, reach, reach));
    }

    static void makeDirection(float[] in, int at) {
        set(in, at, Warps.sphere(in[at], in[at + 1], new Vector3f()));
    }

    /** Turns the first six inputs into a ray from within two units of the origin, through a point within one. */
    static void makeRay(float[] in) {
        makePoint(in, 0, 2);
        makePoint(in, 3, 1);
        set(in, 3, vectorAt(in, 3).sub(vectorAt(in, 0)).normalize());
    }

    static Sampler start(Sampler sampler, float[] in, int at) {
        sampler.start(7, (long) (in[at] * 0x1p36f) + (int) (in[at + 1] * 999));
        return sampler;
    }

    /** Follows the ray of the inputs to its first hit. */
    static boolean walk(Walker walker, float[] in) {
        walker.start();
        walker.ray.origin.set(vectorAt(in, 0));
        walker.ray.direction.set(vectorAt(in, 3));
        walker.ray.reach = Float.POSITIVE_INFINITY;
        start(walker.sampler, in, 6);
        return walker.advance();
    }

    /** Returns how many cases' first output was not zero, as a share. */
    static double share(double[] firsts) {
        return Arrays.stream(firsts).filter(first -> first != 0).count() / (double) firsts.length;
    }
}
