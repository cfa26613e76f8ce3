package dev.fluence.benchmarks.kdtree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Races kdtree-gpu against other k-d trees. Each ratio is a rival's time over ours, unless its name says otherwise. */
public final class KdTreeBenchmark {
    private static final List<String> PARTS = List.of("nanoflann", "pass", "hard", "jvm", "10m", "100m");
    private static final int MILLION = 1_000_000;

    private KdTreeBenchmark() {}

    /** Takes the path of the nanoflann program, then {@code --quick}, or the names of some parts, or nothing for all. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> asked = Arrays.asList(args).subList(1, args.length);
        List<String> parts = asked.isEmpty() ? PARTS : asked.equals(List.of("--quick")) ? PARTS.subList(0, 1) : asked;
        if (!PARTS.containsAll(parts)) {
            System.err.println("usage: benchmarks/run kdtree [--quick | PART...], with parts from " + PARTS);
            System.exit(2);
        }
        Ratios headline = new Ratios();
        Ratios others = new Ratios();
        Fluence.warmUp();
        try (Nanoflann nanoflann = new Nanoflann(args[0])) {
            for (String part : parts) {
                switch (part) {
                    case "nanoflann" -> race(clouds(MILLION, "cornell", "caustics"), List.of(nanoflann), "", headline);
                    case "pass" -> RenderPass.run(PhotonCloud.trace("cornell", MILLION));
                    case "hard" -> HardData.run(nanoflann, others);
                    case "jvm" -> race(clouds(MILLION, "cornell"), JvmRival.all(), "jvm-", others);
                    case "10m" -> race(clouds(10 * MILLION, "cornell"), List.of(nanoflann), "10m-", others);
                    default -> LargeBuild.runInOwnJvm();
                }
            }
        }
        System.out.println();
        others.print();
        headline.print();
    }

    /** A uniform cube, and the photons of some scenes. */
    private static List<Cloud> clouds(int count, String... scenes) throws IOException {
        List<Cloud> clouds = new ArrayList<>(List.of(Cloud.uniform(count)));
        for (String scene : scenes) {
            clouds.add(PhotonCloud.trace(scene, count));
        }
        return clouds;
    }

    private static void race(List<Cloud> clouds, List<Contender> rivals, String prefix, Ratios ratios) {
        List<Contender> contenders = new ArrayList<>(rivals);
        contenders.add(0, new Fluence(1));
        Race race = new Race(contenders, 1);
        List<Contender> builders = new ArrayList<>(contenders);
        builders.add(1, new Fluence(2));
        for (Cloud cloud : clouds) {
            System.out.println(cloud.name() + ", " + cloud.points().length / 3 + " points");
            double[] builds = new Race(builders, 2.2).build("build", cloud.points());
            ratios.noteLowest(prefix + "build-1", bestRival(builds, 2) / builds[0]);
            ratios.noteLowest(prefix + "build-2", bestRival(builds, 2) / builds[1]);

            double[] seconds = race.search("knn-1-random", cloud.scattered(), 1);
            ratios.noteLowest(prefix + "knn-1-random", bestRival(seconds, 1) / seconds[0]);
            for (int k : new int[] {8, 50, 200}) {
                seconds = race.search("knn-" + k, cloud.imageBands(1 + k / 10), k);
                ratios.noteLowest(prefix + "knn-" + k, bestRival(seconds, 1) / seconds[0]);
            }
        }
    }

    /** The first few contenders are ours. */
    private static double bestRival(double[] seconds, int ours) {
        return Arrays.stream(seconds).skip(ours).min().orElseThrow();
    }
}
