package dev.fluence.course.task;

import dev.fluence.course.api.TreeBuilding.Tagged;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Expect.Suspect;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Part;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.stage.Pool;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks and the scene of {@code kernels}. */
final class KernelsTask {
    static final Assignment<DeviceProgram> ASSIGNMENT = new Assignment<>(
            "kernels",
            DeviceProgram.FILE,
            DeviceProgram.class,
            List.of(
                    new Part<>("tags", 30, List.of(KernelsTask::tags)),
                    new Part<>("gather", 40, List.of(KernelsTask::gather)),
                    new Part<>("nearest", 30, List.of(KernelsTask::nearest))),
            KernelsTask::render);

    private KernelsTask() {}

    private static void tags(DeviceProgram work, RandomGenerator random) {
        for (int size : List.of(10, 2, random.nextInt(520, 630))) {
            Census census = Census.of(size);
            for (int level = 0; level < Census.level(size - 1); level++) {
                census.expectUpdated(level, work.updateTags(census.tagsBefore(level), level, census));
            }
        }
    }

    private static void gather(DeviceProgram work, RandomGenerator random) {
        List<Vec> tree = Census.arrange(onGrid(random.nextInt(1500, 2000), random), 2);
        List<Vec> queries = onGrid(150, random);
        // No squared distance on the grid is near this radius's, so rounding cannot move a photon across the rim.
        float radius = (float) Math.sqrt(random.nextInt(6000, 9000) + 0.5) / 1024;
        float[] flux = new float[tree.size()];
        for (int node = 0; node < flux.length; node++) {
            flux[node] = random.nextFloat(1, 2);
        }
        float[] found = work.gather(tree, flux, queries, radius);
        double[] expected = queries.stream()
                .mapToDouble(query -> IntStream.range(0, flux.length)
                        .filter(node -> tree.get(node).distanceSquared(query) <= radius * radius)
                        .mapToDouble(node -> flux[node] / (Math.PI * radius * radius))
                        .sum())
                .toArray();
        double ratio =
                IntStream.range(0, found.length).mapToDouble(i -> found[i]).sum()
                        / Arrays.stream(expected).sum();
        Mistake tooMuch = ratio > 1.9 && ratio < 3.05 ? Mistake.VISITED_TWICE : Mistake.WRONG_VALUE;
        for (int i = 0; i < found.length; i++) {
            Expect.near(
                    "The irradiance at query " + i,
                    found[i],
                    expected[i],
                    Expect.ROUNDING,
                    new Suspect(Mistake.MISSING_PI, Math.PI),
                    new Suspect(Mistake.NOT_SQUARED, radius),
                    new Suspect(ratio > 0 && ratio < 1 ? Mistake.FAR_CHILD_SKIPPED : tooMuch, found[i] / expected[i]));
        }
    }

    private static void nearest(DeviceProgram work, RandomGenerator random) {
        List<Vec> tree = Census.arrange(onGrid(random.nextInt(300, 500), random), 2);
        List<Vec> queries = onGrid(150, random);
        for (int k : List.of(random.nextInt(4, 16), 1, 16)) {
            float[] found = work.nearest(tree, queries, k);
            for (int i = 0; i < found.length; i++) {
                double[] squares = tree.stream()
                        .mapToDouble(queries.get(i)::distanceSquared)
                        .sorted()
                        .toArray();
                double expected = Math.sqrt(squares[k - 1]);
                Mistake other = found[i] > expected ? Mistake.FAR_CHILD_SKIPPED : Mistake.VISITED_TWICE;
                Expect.near(
                        "The distance to photon " + k + " of query " + i,
                        found[i],
                        expected,
                        Expect.ROUNDING,
                        new Suspect(Mistake.NOT_SQUARED, expected),
                        new Suspect(found[i] > 0 ? other : Mistake.WRONG_VALUE, found[i] / expected));
            }
        }
    }

    /** Returns points of the plane whose coordinates, and squared distances, are exact in floats. */
    private static List<Vec> onGrid(int count, RandomGenerator random) {
        return Stream.generate(() -> new Vec(random.nextInt(1024) / 1024.0, random.nextInt(1024) / 1024.0, 0))
                .limit(count)
                .toList();
    }

    /** The pool, through a tree built with the student's tags: {@code gather} on the left, {@code nearest} on the right. */
    private static Picture render(DeviceProgram work, RandomGenerator random) {
        int k = 16;
        List<Vec> tree = build(work, Pool.landings(30_000, random));
        float[] flux = new float[tree.size()];
        Arrays.fill(flux, (float) (Pool.AREA / tree.size()));
        List<Vec> pixels = Picture.pixels();
        float[] gathered = work.gather(tree, flux, pixels, 0.014f);
        float[] reach = work.nearest(tree, pixels, k);
        return Picture.of(IntStream.range(0, pixels.size())
                .mapToDouble(i ->
                        pixels.get(i).x() < 0.5 ? gathered[i] : (k - 1) * flux[0] / (Math.PI * reach[i] * reach[i]))
                .mapToObj(Pool::shade)
                .toList());
    }

    private static List<Vec> build(DeviceProgram work, List<Vec> points) {
        Census census = Census.of(points.size());
        Tagged[] items = points.stream().map(point -> new Tagged(0, point)).toArray(Tagged[]::new);
        Comparator<Tagged> byTag = Comparator.comparingInt(Tagged::tag);
        for (int level = 0; level < Census.level(items.length - 1); level++) {
            int axis = level % 2;
            Arrays.sort(items, byTag.thenComparingDouble(item -> item.point().get(axis)));
            int[] tags = work.updateTags(Census.tagsOf(items), level, census);
            // A wrong tag must not send the next launch outside its buffers.
            Arrays.setAll(items, i -> new Tagged(Math.floorMod(tags[i], tags.length), items[i].point()));
        }
        return Arrays.stream(items).sorted(byTag).map(Tagged::point).toList();
    }
}
