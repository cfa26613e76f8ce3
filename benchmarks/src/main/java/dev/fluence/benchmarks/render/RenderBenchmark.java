package dev.fluence.benchmarks.render;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Times the steps of a render, ray casting beside Embree, a second thread, and the loading of a large mesh. */
public final class RenderBenchmark {
    private static final List<String> PARTS = List.of("steps", "rays", "threads", "mesh");

    private RenderBenchmark() {}

    /** Takes the path of the Embree program, then {@code --quick}, or the names of some parts, or nothing for all. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> asked = Arrays.asList(args).subList(1, args.length);
        List<String> parts = asked.isEmpty() ? PARTS : asked.equals(List.of("--quick")) ? PARTS.subList(0, 2) : asked;
        if (!PARTS.containsAll(parts)) {
            System.err.println("usage: benchmarks/run render [--quick | PART...], with parts from " + PARTS);
            System.exit(2);
        }
        for (String part : parts) {
            switch (part) {
                case "steps" -> {
                    Steps.run(Path.of("scenes", "caustics.pbrt"), "vcm");
                    Steps.run(Path.of("scenes", "caustics.pbrt"), "sppm");
                }
                case "rays" -> RayRace.run(args[0]);
                case "threads" -> {
                    Threads.run(Path.of("scenes", "caustics.pbrt"), "vcm");
                    Threads.run(Path.of("scenes", "caustics.pbrt"), "sppm");
                }
                default -> LargeMesh.run();
            }
            System.out.println();
        }
    }
}
