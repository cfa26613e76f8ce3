package dev.fluence.cli;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.BuildMethod;
import dev.fluence.kdtree.device.DeviceKdTree;
import dev.fluence.kdtree.device.DevicePoints;
import dev.fluence.kdtree.device.DeviceTreeBuilder;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** The table of Wald's paper (arXiv 2211.00120): round-robin builds over uniform points, from a thousand up. */
final class BuildTimes {
    private static final List<String> SIZES = List.of("1K", "10K", "100K", "1M", "10M", "100M", "1B");
    private static final int SMALLEST = 1000;
    private static final int CHUNK_WORDS = 1 << 20;

    /** Builds are repeated until they have taken this long, and the best counts. */
    private static final double ENOUGH_SECONDS = 0.1;

    private static final int MAX_REPEATS = 20;

    /** A row ends after a build that took this long, since the next would take over ten times longer. */
    private static final double LAST_GPU_SECONDS = 2;

    private static final double LAST_CPU_SECONDS = 0.2;

    private final PrintWriter out;
    private final long maxPoints;
    private final SplittableRandom random = new SplittableRandom(1);

    private enum Data {
        INT1(CoordinateType.INT, 1, "<1 0.6 1.2 11.0 106 1070 16800"),
        FLOAT4(CoordinateType.FLOAT, 4, "<1 0.9 5.6 44.4 424 5300 oom");

        final CoordinateType type;
        final int dimensions;
        final String inThePaper;

        Data(CoordinateType type, int dimensions, String inThePaper) {
            this.type = type;
            this.dimensions = dimensions;
            this.inThePaper = inThePaper;
        }
    }

    BuildTimes(PrintWriter out, long maxPoints) {
        this.out = out;
        this.maxPoints = maxPoints;
    }

    /** Prints the heading, and for comparison the paper's own figures and this machine's in Java. */
    void begin() {
        out.println("Tree builds in ms, over uniform points (oom: out of memory; a row ends when it gets slow)");
        printRow("", SIZES);
        for (Data data : Data.values()) {
            printRow(label("paper's RTX 3090 Ti", data), List.of(data.inThePaper.split(" ", -1)));
        }
        for (Data data : Data.values()) {
            long fitting = Runtime.getRuntime().maxMemory() / 4 / Integer.BYTES / data.dimensions;
            timeRow(label("cpu", data), Math.min(maxPoints, fitting), LAST_CPU_SECONDS, count -> onCpu(data, count));
        }
    }

    void add(Device device) {
        double lastSeconds = device.info().gpu() ? LAST_GPU_SECONDS : LAST_CPU_SECONDS;
        for (BuildMethod method : List.of(BuildMethod.FAST, BuildMethod.FRUGAL)) {
            for (Data data : Data.values()) {
                String name = label(device.info().id() + " " + method.name().toLowerCase(Locale.ROOT), data);
                timeRow(name, maxPoints, lastSeconds, count -> onDevice(device, method, data, count, lastSeconds));
            }
        }
    }

    private void timeRow(String name, long mostPoints, double lastSeconds, IntToDoubleFunction build) {
        printLabel(name);
        try {
            long count = SMALLEST;
            for (int column = 0; column < SIZES.size() && count <= mostPoints; column++, count *= 10) {
                double seconds = build.applyAsDouble((int) count);
                printCell(String.format(Locale.ROOT, seconds < 0.1 ? "%.2f" : "%.0f", 1000 * seconds));
                if (seconds > lastSeconds) {
                    break;
                }
            }
        } catch (OutOfDeviceMemoryException e) {
            printCell("oom");
        } finally {
            out.println();
        }
    }

    private double onCpu(Data data, int count) {
        KdTreeBuilder builder = new KdTreeBuilder().split(Split.ROUND_ROBIN);
        double best = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int i = 0; i < MAX_REPEATS && total < 2 * ENOUGH_SECONDS; i++) {
            Points points = data.type == CoordinateType.INT
                    ? Points.of(random.ints(count).toArray(), 1, 1)
                    : Points.of(randomFloats(count * data.dimensions), data.dimensions, data.dimensions);
            long start = System.nanoTime();
            builder.build(points);
            double seconds = 1e-9 * (System.nanoTime() - start);
            best = Math.min(best, seconds);
            total += seconds;
        }
        return best;
    }

    /** The first build also allocates, and may compile kernels. It counts only if it is large, and too slow to repeat. */
    private double onDevice(Device device, BuildMethod method, Data data, int count, double lastSeconds) {
        try (DeviceBuffer buffer = device.allocate((long) Integer.BYTES * data.dimensions * count);
                DeviceTreeBuilder builder = new DeviceTreeBuilder(device)) {
            builder.split(Split.ROUND_ROBIN).method(method);
            DevicePoints points = DevicePoints.of(buffer, data.type, data.dimensions, data.dimensions);
            double best = Double.POSITIVE_INFINITY;
            double total = 0;
            for (int i = 0; i < MAX_REPEATS && total < ENOUGH_SECONDS; i++) {
                randomise(buffer, data.type);
                long start = System.nanoTime();
                DeviceKdTree tree = builder.build(points);
                device.finish();
                double seconds = 1e-9 * (System.nanoTime() - start);
                tree.close();
                best = Math.min(best, seconds);
                total += i > 0 || (count > 1_000_000 && seconds > lastSeconds) ? seconds : 0;
            }
            return best;
        }
    }

    private void randomise(DeviceBuffer buffer, CoordinateType type) {
        for (long offset = 0; offset < buffer.bytes(); offset += (long) Integer.BYTES * CHUNK_WORDS) {
            int words = (int) Math.min(CHUNK_WORDS, (buffer.bytes() - offset) / Integer.BYTES);
            if (type == CoordinateType.INT) {
                buffer.write(offset, random.ints(words).toArray());
            } else {
                buffer.write(offset, randomFloats(words));
            }
        }
    }

    private float[] randomFloats(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }

    private static String label(String builder, Data data) {
        return builder + ", " + data.name().toLowerCase(Locale.ROOT);
    }

    private void printRow(String name, List<String> cells) {
        printLabel(name);
        cells.forEach(this::printCell);
        out.println();
    }

    private void printLabel(String name) {
        out.printf("  %-27s", name);
    }

    private void printCell(String text) {
        out.printf("%7s", text).flush();
    }
}
