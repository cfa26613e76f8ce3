package dev.fluence.course.task;

import dev.fluence.course.api.Emission;
import dev.fluence.course.api.Light;
import dev.fluence.course.api.Material;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Expect.Suspect;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Part;
import dev.fluence.course.check.Samples;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.stage.Room;
import dev.fluence.course.stage.Tally;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** The checks and the scene of {@code emit}. */
final class EmitTask {
    static final Assignment<Emission> ASSIGNMENT = new Assignment<>(
            "emit",
            "Emitter.java",
            Emission.class,
            List.of(
                    new Part<>("power", 15, List.of(EmitTask::bulbPower, EmitTask::spotPower, EmitTask::panelPower)),
                    new Part<>("cone", 20, List.of(EmitTask::sphere, EmitTask::cone)),
                    new Part<>("cosine", 15, List.of(EmitTask::cosine)),
                    new Part<>("photon", 30, List.of(EmitTask::fromBulb, EmitTask::fromSpot, EmitTask::fromPanel)),
                    new Part<>("lights", 20, List.of(EmitTask::sharedFlux, EmitTask::sharedPhotons))),
            EmitTask::render);

    private static final Vec UP = new Vec(0, 0, 1);
    private static final Suspect NO_PI = new Suspect(Mistake.MISSING_PI, 1 / Math.PI);

    private EmitTask() {}

    private static void bulbPower(Emission work, RandomGenerator random) {
        Light.Bulb bulb = bulb(1, random);
        Expect.near("A bulb's power", work.power(bulb), bulb.intensity().times(4 * Math.PI), Expect.ROUNDING, NO_PI);
    }

    private static void spotPower(Emission work, RandomGenerator random) {
        double steradians = random.nextDouble(0.5, 3);
        Light.Spot spot = spot(1 - steradians / (2 * Math.PI), random);
        Expect.near("A spot's power", work.power(spot), spot.intensity().times(steradians), Expect.ROUNDING, NO_PI);
    }

    private static void panelPower(Emission work, RandomGenerator random) {
        Light.Panel panel = panel(random);
        Expect.near(
                "A panel's power",
                work.power(panel),
                panel.radiance().times(Math.PI * panel.area()),
                Expect.ROUNDING,
                NO_PI,
                new Suspect(Mistake.COSINE_FORGOTTEN, 2),
                new Suspect(Mistake.MISSING_AREA, 1 / panel.area()));
    }

    private static void sphere(Emission work, RandomGenerator random) {
        Samples.expectEvenCone(Samples.draw(() -> work.inCone(-1, random.nextDouble(), random.nextDouble())), UP, -1);
    }

    private static void cone(Emission work, RandomGenerator random) {
        double cutoff = random.nextDouble(0.2, 0.9);
        Samples.expectEvenCone(
                Samples.draw(() -> work.inCone(cutoff, random.nextDouble(), random.nextDouble())), UP, cutoff);
    }

    private static void cosine(Emission work, RandomGenerator random) {
        Samples.expectCosineWeighted(
                Samples.draw(() -> work.cosineWeighted(random.nextDouble(), random.nextDouble())), UP);
    }

    private static void fromBulb(Emission work, RandomGenerator random) {
        Light.Bulb bulb = bulb(1, random);
        List<Photon> photons = photons(work, bulb, random);
        Expect.same("A photon's position", photons.get(0).position(), bulb.position());
        Samples.expectEvenCone(photons.stream().map(Photon::direction).toList(), UP, -1);
    }

    private static void fromSpot(Emission work, RandomGenerator random) {
        Light.Spot spot = spot(random.nextDouble(0.3, 0.9), random);
        List<Photon> photons = photons(work, spot, random);
        Expect.same("A photon's position", photons.get(0).position(), spot.position());
        Samples.expectEvenCone(photons.stream().map(Photon::direction).toList(), spot.axis(), spot.cosCutoff());
    }

    private static void fromPanel(Emission work, RandomGenerator random) {
        Light.Panel panel = panel(random);
        List<Photon> photons = photons(work, panel, random);
        Samples.expectCosineWeighted(photons.stream().map(Photon::direction).toList(), panel.normal());
        Vec middle = panel.corner().plus(panel.edge1().plus(panel.edge2()).times(0.5));
        ToDoubleFunction<Vec> along =
                p -> 0.5 + p.minus(middle).dot(panel.edge1()) / panel.edge1().dot(panel.edge1());
        ToDoubleFunction<Vec> across =
                p -> 0.5 + p.minus(middle).dot(panel.edge2()) / panel.edge2().dot(panel.edge2());
        List<Vec> starts = photons.stream().map(Photon::position).toList();
        Expect.that(
                starts.stream().allMatch(p -> Math.abs(p.minus(middle).dot(panel.normal())) < 0.01),
                Mistake.WRONG_VALUE,
                () -> "A photon starts off the panel.");
        Samples.expectEven("starting points", starts, along, across);
        // One half of the panel alone must shine like the whole, which it does not if random numbers are used twice.
        for (ToDoubleFunction<Vec> measure : List.of(along, across)) {
            List<Vec> half = photons.stream()
                    .filter(photon -> measure.applyAsDouble(photon.position()) < 0.5)
                    .map(photon -> photon.direction())
                    .toList();
            Samples.expectEvenlyCosineWeighted(half, panel.normal());
        }
    }

    /** Flux is held to the student's own power, so that a mistake there is not paid for twice. */
    private static List<Photon> photons(Emission work, Light light, RandomGenerator random) {
        List<Photon> photons = Samples.draw(() -> work.emit(light, random));
        Rgb power = Expect.lit("power()", work.power(light));
        Suspect twice = new Suspect(Mistake.COSINE_TWICE, 2.0 / 3);
        Expect.near("A photon's mean flux", Samples.meanFlux(photons), power, 0.02, twice);
        return photons;
    }

    private static void sharedFlux(Emission work, RandomGenerator random) {
        List<Light> lights = List.of(bulb(1, random), bulb(3, random), bulb(2, random));
        List<Rgb> powers = lights.stream().map(work::power).toList();
        Rgb total = Expect.lit("power()", powers.stream().reduce(Rgb.BLACK, Rgb::plus));
        double squares = powers.stream()
                .mapToDouble(p -> Math.pow(p.mean() / total.mean(), 2))
                .sum();
        Expect.near(
                "The flux of all the photons",
                Samples.totalFlux(work.emitAll(lights, Samples.COUNT, random)),
                total,
                0.02,
                new Suspect(Mistake.NOT_DIVIDED, Samples.COUNT),
                new Suspect(Mistake.NOT_DIVIDED, Samples.COUNT * squares),
                new Suspect(Mistake.CHOICE_NOT_WEIGHTED, squares),
                new Suspect(Mistake.CHOICE_NOT_WEIGHTED, 1.0 / lights.size()));
    }

    private static void sharedPhotons(Emission work, RandomGenerator random) {
        Light.Bulb dim = bulb(1, random);
        Light.Bulb bright = new Light.Bulb(new Vec(5, 5, 5), new Rgb(0.2, 0.5, random.nextDouble(3, 4)));
        List<Photon> photons = work.emitAll(List.of(dim, bright), Samples.COUNT, random);
        Expect.near("The number of photons", photons.size(), Samples.COUNT, 0);
        double share = dim.intensity().mean()
                / dim.intensity().plus(bright.intensity()).mean();
        long sent = photons.stream()
                .filter(p -> Expect.isNear(p.position(), dim.position()))
                .count();
        long due = Math.round(share * Samples.COUNT);
        Expect.that(
                Expect.isNear((double) sent, (double) due, 0.05),
                Mistake.LIGHTS_NOT_BY_POWER,
                () -> "The dimmer of two bulbs sent " + sent + " photons, and should send about " + due + ".");
    }

    private static Light.Bulb bulb(double strength, RandomGenerator random) {
        return new Light.Bulb(Samples.point(random), Samples.colour(random).times(strength));
    }

    private static Light.Spot spot(double cosCutoff, RandomGenerator random) {
        return new Light.Spot(Samples.point(random), Samples.tilted(random), cosCutoff, Samples.colour(random));
    }

    private static Light.Panel panel(RandomGenerator random) {
        Vec normal = Samples.tilted(random);
        Vec edge1 = new Vec(random.nextDouble(2, 3), 0, 0).around(normal);
        Vec edge2 = new Vec(0, random.nextDouble(2, 3), 0).around(normal);
        return new Light.Panel(Samples.point(random), edge1, edge2, Samples.colour(random));
    }

    /** An empty room with one light of each kind, and no bounces. */
    private static Picture render(Emission work, RandomGenerator random) {
        List<Light> lights = List.of(
                new Light.Bulb(new Vec(-0.55, -0.5, -0.5), new Rgb(0.3, 0.2, 0.08)),
                new Light.Spot(new Vec(-0.5, 0.6, 0.6), new Vec(0.9, -0.6, -1.6).unit(), 0.97, new Rgb(3, 7, 4)),
                new Light.Panel(new Vec(-0.3, 0.9, -0.6), new Vec(0.6, 0, 0), new Vec(0, 0, 0.6), new Rgb(4, 4, 4)));
        Room room = new Room(List.of());
        Tally tally = new Tally();
        int batches = 8;
        for (int batch = 0; batch < batches; batch++) {
            for (Photon photon : work.emitAll(lights, 100_000, random)) {
                room.cast(photon.position(), photon.direction())
                        .ifPresent(
                                hit -> tally.add(hit.position(), photon.flux().times(1.0 / batches)));
            }
        }
        return Room.photograph((eye, direction) -> room.cast(eye, direction)
                .map(hit -> tally.radiance(hit.position(), (Material.Matte) hit.material()))
                .orElse(Rgb.BLACK));
    }
}
