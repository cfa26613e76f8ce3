package dev.fluence.benchmarks.kdtree;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Builds over 100 million points with a 4-byte payload, in a JVM of its own whose heap is 1.07 times their size. */
public final class LargeBuild {
    private static final int COUNT = 100_000_000;
    private static final long DATA_BYTES = 16L * COUNT;

    private LargeBuild() {}

    static void runInOwnJvm() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // The young generation is kept small, so that the rest of the heap can take the one large array.
        List<String> command = List.of(
                java,
                "-Xmx" + (DATA_BYTES * 107 / 100 >> 20) + "m",
                "-Xmn8m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LargeBuild.class.getName());
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("the build of " + COUNT + " points failed");
        }
    }

    /** Builds, checks one query against brute force, and prints the time and the memory taken. */
    public static void main(String[] args) throws IOException {
        float[] data = Cloud.randomFloats(4 * COUNT, 6);
        long start = System.nanoTime();
        KdTree tree = new KdTreeBuilder().build(Points.of(data, 3, 4));
        double seconds = 1e-9 * (System.nanoTime() - start);

        int inBall = 0;
        for (int i = 0; i < data.length; i += 4) {
            double x = data[i] - 0.5;
            double y = data[i + 1] - 0.5;
            double z = data[i + 2] - 0.5;
            inBall += x * x + y * y + z * z <= 0.02 * 0.02 ? 1 : 0;
        }
        if (tree.searcher().at(0.5, 0.5, 0.5).within(0.02) != inBall) {
            throw new IllegalStateException("the tree disagrees with brute force");
        }
        System.out.printf(Locale.ROOT, "uniform cube, %d points of 16 bytes: built in %.1f s%n", COUNT, seconds);
        printPeakMemory();
    }

    private static void printPeakMemory() throws IOException {
        Path status = Path.of("/proc/self/status");
        for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
            if (line.startsWith("VmHWM:")) {
                double bytes = 1024.0 * Long.parseLong(line.replaceAll("\\D", ""));
                System.out.printf(Locale.ROOT, "  peak memory of the process: %.3f of the data%n", bytes / DATA_BYTES);
            }
        }
    }
}
