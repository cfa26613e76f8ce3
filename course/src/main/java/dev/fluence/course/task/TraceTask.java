package dev.fluence.course.task;

import dev.fluence.course.api.Hit;
import dev.fluence.course.api.Material;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Scene;
import dev.fluence.course.api.Tracing;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Expect.Suspect;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Part;
import dev.fluence.course.check.Samples;
import dev.fluence.course.stage.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The checks of {@code trace}. */
final class TraceTask {
    static final Assignment<Tracing> ASSIGNMENT = new Assignment<>(
            "trace",
            "Tracer.java",
            Tracing.class,
            List.of(
                    new Part<>("reflect", 5, List.of(TraceTask::reflect)),
                    new Part<>("refract", 16, List.of(TraceTask::snell, TraceTask::noWayOut)),
                    new Part<>("fresnel", 10, List.of(TraceTask::fresnel)),
                    new Part<>("scatter", 30, List.of(TraceTask::matte, TraceTask::mirror, TraceTask::glass)),
                    new Part<>("roulette", 15, List.of(TraceTask::roulette)),
                    new Part<>("path", 24, List.of(TraceTask::furnace, TraceTask::longPaths, TraceTask::viaMirror))),
            SkylightScene::render);

    private static final Vec ORIGIN = new Vec(0, 0, 0);
    private static final Rgb WHITE = new Rgb(1, 1, 1);

    private TraceTask() {}

    /** Returns the direction at an angle to the normal, going up (+1) or down (-1). */
    private static Vec at(double angle, int way, Vec normal) {
        return new Vec(Math.sin(angle), 0, way * Math.cos(angle)).around(normal);
    }

    private static void reflect(Tracing work, RandomGenerator random) {
        Vec normal = Samples.tilted(random);
        double angle = random.nextDouble(0.2, 1.3);
        Expect.same("The reflection", work.reflect(at(angle, -1, normal), normal), at(angle, 1, normal));
    }

    private static void snell(Tracing work, RandomGenerator random) {
        double index = random.nextDouble(1.3, 1.7);
        for (double eta : List.of(index, 1 / index)) {
            Vec normal = Samples.tilted(random);
            double angle = random.nextDouble(0.2, 0.55);
            Vec bent = work.refract(at(angle, -1, normal), normal, eta)
                    .orElseThrow(() -> new Finding(Mistake.WRONG_VALUE, "Light near the normal did not get through."));
            Suspect inverted = new Suspect(Mistake.ETA_INVERTED, eta * eta);
            Expect.near(
                    "The sine beyond", bent.cross(normal).length(), Math.sin(angle) / eta, Expect.ROUNDING, inverted);
            Expect.same("The refraction", bent, at(Math.asin(Math.sin(angle) / eta), -1, normal));
        }
    }

    private static void noWayOut(Tracing work, RandomGenerator random) {
        Vec normal = Samples.tilted(random);
        Vec grazing = at(random.nextDouble(0.9, 1.4), -1, normal);
        Expect.that(
                work.refract(grazing, normal, 1.5).isPresent(),
                Mistake.ETA_INVERTED,
                () -> "Light can always enter glass, but did not.");
        Expect.that(
                work.refract(grazing, normal, 1 / 1.5).isEmpty(),
                Mistake.NO_TOTAL_REFLECTION,
                () -> "Light left glass beyond the critical angle.");
    }

    /** Uses the form of Fresnel's equations in sines and tangents, which the handout does not. */
    private static void fresnel(Tracing work, RandomGenerator random) {
        for (int i = 0; i < 20; i++) {
            double eta = random.nextDouble(1.3, 1.8);
            double air = random.nextDouble(0.1, 1.4);
            double glass = Math.asin(Math.sin(air) / eta);
            double sines = Math.sin(air - glass) / Math.sin(air + glass);
            double tangents = Math.tan(air - glass) / Math.tan(air + glass);
            double share = (sines * sines + tangents * tangents) / 2;
            Expect.near("The share reflected going in", work.fresnel(Math.cos(air), eta), share, 1e-3);
            Expect.near("The share reflected going out", work.fresnel(Math.cos(glass), 1 / eta), share, 1e-3);
        }
        double trapped = work.fresnel(0.3, 1 / 1.5);
        Expect.that(trapped == 1, Mistake.NO_TOTAL_REFLECTION, () -> "fresnel(0.3, 1 / 1.5) is " + trapped + ".");
    }

    private static void matte(Tracing work, RandomGenerator random) {
        for (int side : List.of(1, -1)) {
            Vec facing = Samples.tilted(random);
            Rgb albedo = Samples.colour(random);
            Hit hit = new Hit(Samples.point(random), facing.times(side), new Material.Matte(albedo));
            Photon arriving = new Photon(ORIGIN, at(1.1, -1, facing), WHITE.times(2));
            List<Photon> leaving = Samples.draw(() -> work.scatter(arriving, hit, random));
            Expect.same("The new position", leaving.get(0).position(), hit.position());
            Samples.expectCosineWeighted(leaving.stream().map(Photon::direction).toList(), facing);
            Expect.near(
                    "The mean flux off a matte surface",
                    Samples.meanFlux(leaving),
                    albedo.times(2),
                    0.015,
                    new Suspect(Mistake.COSINE_TWICE, 2.0 / 3),
                    new Suspect(Mistake.COSINE_TWICE, Math.cos(1.1)),
                    new Suspect(Mistake.EXTRA_PI, 1 / Math.PI),
                    new Suspect(Mistake.NO_ALBEDO, 1 / albedo.mean()));
        }
    }

    private static void mirror(Tracing work, RandomGenerator random) {
        Rgb tint = Samples.colour(random);
        Hit hit = new Hit(Samples.point(random), Samples.tilted(random), new Material.Mirror(tint));
        Photon leaving = work.scatter(new Photon(ORIGIN, at(0.7, -1, hit.normal()), WHITE.times(2)), hit, random);
        Expect.same("The direction off a mirror", leaving.direction(), at(0.7, 1, hit.normal()));
        Suspect untinted = new Suspect(Mistake.NO_ALBEDO, 1 / tint.mean());
        Expect.near("The flux off a mirror", leaving.flux(), tint.times(2), Expect.ROUNDING, untinted);
    }

    private static void glass(Tracing work, RandomGenerator random) {
        double index = random.nextDouble(1.4, 1.6);
        Hit hit = new Hit(Samples.point(random), Samples.tilted(random), new Material.Glass(index));
        Photon arriving = new Photon(ORIGIN, at(1.35, -1, hit.normal()), WHITE);
        List<Photon> leaving = Samples.draw(() -> work.scatter(arriving, hit, random));
        double share = work.fresnel(Math.cos(1.35), index);
        Suspect twice = new Suspect(Mistake.FRESNEL_TWICE, share * share + (1 - share) * (1 - share));
        Expect.near("The mean flux off glass", Samples.meanFlux(leaving), WHITE, 0.02, twice);
        Vec mirrored = at(1.35, 1, hit.normal());
        List<Photon> through = leaving.stream()
                .filter(p -> !Expect.isNear(p.direction(), mirrored))
                .toList();
        Expect.that(!through.isEmpty(), Mistake.ETA_INVERTED, () -> "No light entered the glass.");
        Expect.near("The share that enters glass", Samples.totalFlux(through).mean() / Samples.COUNT, 1 - share, 0.03);
        Vec bent = at(Math.asin(Math.sin(1.35) / index), -1, hit.normal());
        Expect.same("The direction into glass", through.get(0).direction(), bent);
        for (int i = 0; i < 50; i++) {
            Vec trapped = work.scatter(new Photon(ORIGIN, at(1, 1, hit.normal()), WHITE), hit, random)
                    .direction();
            Expect.that(
                    Expect.isNear(trapped, at(1, -1, hit.normal())),
                    Mistake.ETA_INVERTED,
                    () -> "Inside glass, beyond the critical angle, a photon was not reflected.");
        }
    }

    private static void roulette(Tracing work, RandomGenerator random) {
        double survival = random.nextDouble(0.6, 0.8);
        Photon photon = new Photon(Samples.point(random), Samples.tilted(random), Samples.colour(random));
        List<Photon> alive = Samples.draw(() -> work.roulette(photon, survival, random)).stream()
                .flatMap(Optional::stream)
                .toList();
        Suspect inverted = new Suspect(Mistake.ROULETTE_INVERTED, (1 - survival) / survival);
        Expect.near("The share that survives", (double) alive.size() / Samples.COUNT, survival, 0.05, inverted);
        Suspect unweighted = new Suspect(Mistake.ROULETTE_NOT_WEIGHTED, survival);
        Rgb due = photon.flux().times(1 / survival);
        Expect.near("A survivor's flux", Samples.meanFlux(alive), due, Expect.ROUNDING, unweighted);
        Expect.same("A survivor's direction", alive.get(0).direction(), photon.direction());
    }

    private static void furnace(Tracing work, RandomGenerator random) {
        double albedo = random.nextDouble(0.45, 0.55);
        Expect.near(
                "The flux stored in a closed ball, per watt sent,",
                storedInBall(work, albedo, random),
                1 / (1 - albedo),
                0.04,
                new Suspect(Mistake.STORED_AFTER_BOUNCE, albedo),
                new Suspect(Mistake.ROULETTE_NOT_WEIGHTED, 1 / (1 + albedo)));
    }

    private static void longPaths(Tracing work, RandomGenerator random) {
        double stored = storedInBall(work, 0.9, random);
        if (stored < 9.5 && Expect.isNear(storedInBall(work, 0.3, random), 1 / 0.7, 0.04)) {
            throw new Finding(
                    Mistake.BOUNCE_LIMIT, "A ball of albedo 0.9 stores " + (float) stored + " W a watt, not 10.");
        }
        Expect.near(
                "The flux stored in a pale closed ball, per watt sent,",
                stored,
                10,
                0.05,
                new Suspect(Mistake.STORED_AFTER_BOUNCE, 0.9),
                new Suspect(Mistake.ROULETTE_NOT_WEIGHTED, 1 / 1.9));
    }

    /** Inside a closed matte ball, a watt lands 1 + albedo + albedo^2 + ... times. */
    private static double storedInBall(Tracing work, double albedo, RandomGenerator random) {
        Scene ball = new Room.Ball(ORIGIN, 1, new Material.Matte(WHITE.times(albedo)));
        int photons = 20_000;
        double[] sum = {0};
        for (int i = 0; i < photons; i++) {
            work.trace(
                    ball,
                    new Photon(ORIGIN, Samples.tilted(random), WHITE),
                    random,
                    p -> sum[0] += p.flux().mean());
        }
        return sum[0] / photons;
    }

    /** A photon goes down to a mirror ball, and straight up to the ceiling. */
    private static void viaMirror(Tracing work, RandomGenerator random) {
        Scene room = new Room(List.of(new Room.Ball(ORIGIN, 0.2, new Material.Mirror(WHITE))));
        List<Photon> stored = new ArrayList<>();
        for (int i = 0; i < 100 && stored.isEmpty(); i++) {
            work.trace(room, new Photon(new Vec(0, 0.5, 0), new Vec(0, -1, 0), WHITE), random, stored::add);
        }
        Expect.that(!stored.isEmpty(), Mistake.WRONG_VALUE, () -> "No photon was stored beyond a mirror.");
        Photon first = stored.get(0);
        Expect.that(
                !Expect.isNear(first.position(), new Vec(0, 0.2, 0)),
                Mistake.STORED_ON_SPECULAR,
                () -> "A photon was stored on a mirror ball.");
        Expect.same("The stored position", first.position(), new Vec(0, 1, 0));
        Expect.that(
                Expect.isNear(first.direction(), new Vec(0, 1, 0)),
                Mistake.STORED_AFTER_BOUNCE,
                () -> "A stored photon's direction is not the one that it arrived in.");
    }
}
