package dev.fluence.course.task;

import dev.fluence.course.api.Estimating;
import dev.fluence.course.api.Estimating.Disc;
import dev.fluence.course.api.Estimating.Patch;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.PhotonMap;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Expect.Suspect;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Part;
import dev.fluence.course.check.Samples;
import dev.fluence.course.stage.LibraryTree;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.stage.Pool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The checks and the scene of {@code estimate}. */
final class EstimateTask {
    static final Assignment<Estimating> ASSIGNMENT = new Assignment<>(
            "estimate",
            "Estimator.java",
            Estimating.class,
            List.of(
                    new Part<>("reflected", 20, List.of(EstimateTask::brdf, EstimateTask::fromBehind)),
                    new Part<>("fixed", 20, List.of(EstimateTask::fixedRadius)),
                    new Part<>("nearest", 20, List.of(EstimateTask::nearest)),
                    new Part<>("shrink", 20, List.of(EstimateTask::shrink)),
                    new Part<>("progressive", 20, List.of(EstimateTask::progressive))),
            EstimateTask::render);

    private static final Vec UP = new Vec(0, 0, 1);
    private static final Vec SUN = new Vec(Math.sqrt(0.75), 0, -0.5);
    private static final Rgb WHITE = new Rgb(1, 1, 1);
    private static final int STORED = 2000;
    private static final int EMITTED = 4700;

    private EstimateTask() {}

    private static void brdf(Estimating work, RandomGenerator random) {
        Patch patch = new Patch(Samples.point(random), Samples.tilted(random), Samples.colour(random));
        List<Photon> photons = Stream.generate(
                        () -> new Photon(patch.position(), SUN.around(patch.normal()), Samples.colour(random)))
                .limit(7)
                .toList();
        Rgb arriving = Samples.totalFlux(photons);
        Rgb due = arriving.times(patch.albedo()).times(1 / Math.PI);
        Expect.near(
                "The reflected flux",
                work.reflected(patch, photons),
                due,
                Expect.ROUNDING,
                new Suspect(Mistake.MISSING_PI, Math.PI),
                new Suspect(Mistake.COSINE_TWICE, -SUN.z()),
                new Suspect(Mistake.WRONG_SIDE, 0),
                new Suspect(Mistake.NO_ALBEDO, arriving.mean() / Math.PI / due.mean()));
    }

    private static void fromBehind(Estimating work, RandomGenerator random) {
        Patch patch = patch(random);
        List<Photon> both =
                List.of(new Photon(patch.position(), SUN, WHITE), new Photon(patch.position(), SUN.times(-1), WHITE));
        Expect.near(
                "The flux from a photon on each side",
                work.reflected(patch, both),
                ofOnePhoton(work, patch),
                Expect.ROUNDING,
                new Suspect(Mistake.LIGHT_LEAK, 2));
    }

    private static void fixedRadius(Estimating work, RandomGenerator random) {
        Patch patch = patch(random);
        int inside = random.nextInt(20, 60);
        double radius = Math.sqrt((double) inside / STORED);
        expectEven(work.fixedRadius(sunflower(), patch, radius), work, patch, Expect.ROUNDING, radius, inside);
    }

    private static void nearest(Estimating work, RandomGenerator random) {
        Patch patch = patch(random);
        int k = random.nextInt(8, 20);
        // The kth photon lies half a photon's area beyond the disc of k - 1.
        Rgb radiance = work.nearest(sunflower(), patch, k).times((k - 0.5) / (k - 1));
        double ratio = radiance.mean() / evenRadiance(work, patch).mean();
        Expect.that(
                !Expect.isNear(ratio, k / (k - 1.0), Expect.ROUNDING),
                Mistake.RIM_PHOTON,
                () -> "With k = " + k + ", the radiance is " + k + " / " + (k - 1) + " of what it should be.");
        expectEven(radiance, work, patch, Expect.ROUNDING, Math.sqrt((k - 0.5) / STORED), k);
        Expect.near("The radiance from too few photons", work.nearest(sunflower(), patch, STORED + 1), Rgb.BLACK, 0);
    }

    private static void shrink(Estimating work, RandomGenerator random) {
        Disc disc = new Disc(random.nextDouble(0.1, 0.5), random.nextDouble(5, 10), Samples.colour(random));
        int found = random.nextInt(10, 20);
        double alpha = random.nextDouble(0.5, 0.8);
        Rgb flux = Samples.colour(random);
        Disc next = work.shrink(disc, found, flux, alpha);
        Expect.near("The count", next.count(), disc.count() + alpha * found, Expect.ROUNDING);
        // Shrinking must change neither the photons per area nor the flux per area.
        double area = next.count() / (disc.count() + found);
        Expect.near(
                "The new area over the old",
                Math.pow(next.radius() / disc.radius(), 2),
                area,
                Expect.ROUNDING,
                new Suspect(Mistake.NOT_SQUARED, area),
                new Suspect(Mistake.RADIUS_NOT_SHRUNK, 1 / area));
        Suspect kept = new Suspect(Mistake.FLUX_NOT_SHRUNK, 1 / area);
        Expect.near("The flux", next.flux(), disc.flux().plus(flux).times(area), Expect.ROUNDING, kept);
        Disc dark = work.shrink(new Disc(0.25, 0, Rgb.BLACK), 0, Rgb.BLACK, alpha);
        Expect.near("The radius of a disc that has seen no photon", dark.radius(), 0.25, Expect.ROUNDING);
    }

    private static void progressive(Estimating work, RandomGenerator random) {
        Patch patch = patch(random);
        int passes = random.nextInt(6, 10);
        double radius = random.nextDouble(0.7, 0.9);
        PhotonMap map = sunflower();
        List<Double> radii = new ArrayList<>();
        PhotonMap watched = new PhotonMap() {
            @Override
            public long emitted() {
                return map.emitted();
            }

            @Override
            public List<Photon> within(Vec point, double reach) {
                radii.add(reach);
                return map.within(point, reach);
            }

            @Override
            public List<Photon> nearest(Vec point, int k) {
                return map.nearest(point, k);
            }
        };
        Rgb radiance = work.progressive(Collections.nCopies(passes, watched), patch, radius, 0.6);
        Expect.that(
                radii.size() >= passes && radii.get(radii.size() - 1) < 0.9 * radius,
                Mistake.RADIUS_NOT_SHRUNK,
                () -> "The " + passes + " passes were gathered with the radii " + radii + ".");
        expectEven(radiance, work, patch, 0.01, radii.get(radii.size() - 1), (double) EMITTED / passes);
    }

    /** Takes the radius, and the count that a student might divide by in place of the photons emitted. */
    private static void expectEven(
            Rgb radiance, Estimating work, Patch patch, double tolerance, double radius, double wrongCount) {
        Expect.near(
                "The radiance of an evenly lit floor",
                radiance,
                evenRadiance(work, patch),
                tolerance,
                new Suspect(Mistake.MISSING_PI, Math.PI),
                new Suspect(Mistake.NOT_DIVIDED, EMITTED),
                new Suspect(Mistake.NOT_SQUARED, radius),
                new Suspect(Mistake.DIVIDED_BY_OTHER, EMITTED / wrongCount));
    }

    private static Rgb evenRadiance(Estimating work, Patch patch) {
        return ofOnePhoton(work, patch).times(STORED / (Math.PI * EMITTED));
    }

    /** Later parts build on the student's own BRDF, so that a mistake there is not paid for twice. */
    private static Rgb ofOnePhoton(Estimating work, Patch patch) {
        return Expect.lit("reflected()", work.reflected(patch, List.of(new Photon(patch.position(), SUN, WHITE))));
    }

    /** Photons that fill the unit disc like a sunflower's seeds: any disc round the centre holds just its share. */
    private static PhotonMap sunflower() {
        List<Photon> photons = new ArrayList<>();
        for (int i = 0; i < STORED; i++) {
            double turn = i * Math.PI * (3 - Math.sqrt(5));
            Vec position = new Vec(Math.cos(turn), Math.sin(turn), 0).times(Math.sqrt((i + 0.5) / STORED));
            photons.add(new Photon(position.plus(UP), SUN, WHITE));
        }
        return LibraryTree.mapOf(photons, EMITTED);
    }

    private static Patch patch(RandomGenerator random) {
        return new Patch(UP, UP, Samples.colour(random));
    }

    /** Three strips of a tiled pool, one for each estimate. A red lamp under the floor must not show. */
    private static Picture render(Estimating work, RandomGenerator random) {
        int count = 5000;
        List<PhotonMap> passes = new ArrayList<>();
        for (int pass = 0; pass < 12; pass++) {
            List<Photon> photons = new ArrayList<>();
            Pool.landings(count, random).forEach(at -> photons.add(new Photon(at, SUN, WHITE.times(1.6))));
            for (int i = 0; i < 30; i++) {
                Vec at = new Vec(random.nextDouble(), random.nextDouble(0.1, 0.2), 0);
                photons.add(new Photon(at, UP, new Rgb(200, 0, 0)));
            }
            passes.add(LibraryTree.mapOf(photons, count));
        }
        return Picture.of((x, y) -> {
            boolean pale = ((int) (6 * x) + (int) (6 * y)) % 2 == 0;
            Patch patch = new Patch(new Vec(x, y, 0), UP, pale ? new Rgb(0.3, 0.7, 0.85) : new Rgb(0.2, 0.55, 0.8));
            if (x < 1.0 / 3) {
                return work.fixedRadius(passes.get(0), patch, 0.03);
            }
            return x < 2.0 / 3 ? work.nearest(passes.get(0), patch, 10) : work.progressive(passes, patch, 0.03, 0.5);
        });
    }
}
