package dev.fluence.benchmarks.render;

import dev.fluence.scene.Mesh;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;

/** Embree, in the process that benchmarks/render/rival.cpp makes. That process does its own timing. */
final class Embree implements Caster, AutoCloseable {
    private static final int LOAD = 0;
    private static final int NEAREST = 1;
    private static final int ANY = 2;

    private final Process process;

    Embree(String program) throws IOException {
        process = new ProcessBuilder(program)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    @Override
    public void load(Mesh mesh, float[] rays) throws IOException {
        send(LOAD);
        send(mesh.positions());
        send(mesh.indices());
        send(rays);
    }

    @Override
    public double cast(boolean anyWillDo, float[] answers) throws IOException {
        send(anyWillDo ? ANY : NEAREST);
        double seconds = receive(1).get();
        receive(answers.length).get(answers);
        return seconds;
    }

    private void send(float[] values) throws IOException {
        int[] bits = new int[values.length];
        Arrays.setAll(bits, i -> Float.floatToRawIntBits(values[i]));
        send(bits);
    }

    private void send(int... values) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES * (1 + values.length)).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(values.length).put(values);
        process.getOutputStream().write(bytes.array());
        process.getOutputStream().flush();
    }

    private FloatBuffer receive(int count) throws IOException {
        byte[] bytes = process.getInputStream().readNBytes(Float.BYTES * count);
        if (bytes.length < Float.BYTES * count) {
            throw new EOFException("Embree's process has ended");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
