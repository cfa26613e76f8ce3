package dev.fluence.benchmarks.kdtree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Races kdtree-gpu against other k-d trees. Each ratio is a rival's time over ours, unless its name says otherwise. */
public final class KdTreeBenchmark {
    private static final List<String> PARTS = List.of("nanoflann", "payload", "hard", "jvm", "10m", "100m");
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
        try (Nanoflann nanoflann = new Nanoflann(args[0])) {
            for (String part : parts) {
                switch (part) {
                    case "nanoflann" -> race(MILLION, List.of(nanoflann), 3, "", headline);
                    case "payload" -> PayloadCost.run(others);
                    case "hard" -> HardData.run(nanoflann, others);
                    case "jvm" -> race(MILLION, JvmRival.all(), 2, "jvm-", others);
                    case "10m" -> race(10 * MILLION, List.of(nanoflann), 2, "10m-", others);
                    default -> LargeBuild.runInOwnJvm();
                }
            }
        }
        System.out.println();
        others.print();
        headline.print();
    }

    private static void race(int count, List<Contender> rivals, int rounds, String prefix, Ratios ratios)
            throws IOException {
        List<Contender> contenders = new ArrayList<>(rivals);
        contenders.add(0, new Fluence(1));
        Race race = new Race(contenders, rounds);
        for (Cloud cloud : List.of(Cloud.uniform(count), PhotonCloud.trace("caustics", count))) {
            System.out.println(cloud.name() + ", " + count + " points");
            double[] builds = race.build("build-1", cloud.points());
            ratios.noteLowest(prefix + "build-1", bestRival(builds) / builds[0]);
            double twoThreads = new Race(List.of(new Fluence(2)), rounds).build("build-2", cloud.points())[0];
            ratios.noteLowest(prefix + "build-2", bestRival(builds) / twoThreads);

            double[] seconds = race.search("knn-1-random", cloud.scattered(), 1);
            ratios.noteLowest(prefix + "knn-1-random", bestRival(seconds) / seconds[0]);
            for (int k : new int[] {8, 50, 200}) {
                seconds = race.search("knn-" + k, cloud.imageRows(1 + k / 16), k);
                ratios.noteLowest(prefix + "knn-" + k, bestRival(seconds) / seconds[0]);
            }
        }
    }

    /** We are contender 0. */
    private static double bestRival(double[] seconds) {
        return Arrays.stream(seconds).skip(1).min().orElseThrow();
    }
}
