package dev.fluence.benchmarks.kdtree;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** nanoflann, in the process that benchmarks/kdtree/rival.cpp makes. That process does its own timing. */
final class Nanoflann implements Contender, AutoCloseable {
    private static final int LOAD = 0;
    private static final int BUILD = 1;
    private static final int SEARCH = 2;

    private final Process process;

    Nanoflann(String program) throws IOException {
        process = new ProcessBuilder(program)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    @Override
    public String name() {
        return "nanoflann";
    }

    @Override
    public void load(float[] points) {
        send(points, LOAD, points.length);
    }

    @Override
    public double build() {
        send(new float[0], BUILD);
        return receive(1).getDouble();
    }

    @Override
    public double search(float[] queries, int k, double[] sums) {
        send(queries, SEARCH, k, queries.length);
        double seconds = receive(1).getDouble();
        receive(sums.length).asDoubleBuffer().get(sums);
        return seconds;
    }

    private void send(float[] body, int... header) {
        ByteBuffer bytes =
                ByteBuffer.allocate(4 * (header.length + body.length)).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(header);
        bytes.asFloatBuffer().put(header.length, body);
        try {
            process.getOutputStream().write(bytes.array());
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException("nanoflann's process has ended", e);
        }
    }

    private ByteBuffer receive(int doubles) {
        try {
            byte[] bytes = process.getInputStream().readNBytes(Double.BYTES * doubles);
            if (bytes.length < Double.BYTES * doubles) {
                throw new IOException("its answer is cut short");
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        } catch (IOException e) {
            throw new UncheckedIOException("nanoflann's process has ended", e);
        }
    }

    @Override
    public void close() {
        process.destroy();
    }
}
