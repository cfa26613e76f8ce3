package dev.fluence.course.task;

import dev.fluence.course.api.Hit;
import dev.fluence.course.api.Material;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Tracing;
import dev.fluence.course.api.Vec;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.stage.Room;
import dev.fluence.course.stage.Tally;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The scene of {@code trace}: a glass ball and a mirror ball in a shaft of sunlight. */
record SkylightScene(Tracing work, Tally tally) {
    private static final int PHOTONS = 300_000;
    private static final Room ROOM = new Room(List.of(
            new Room.Ball(new Vec(0.3, -0.4, 0.15), 0.36, new Material.Glass(1.5)),
            new Room.Ball(new Vec(-0.52, -0.68, -0.4), 0.32, new Material.Mirror(new Rgb(0.95, 0.8, 0.5)))));

    static Picture render(Tracing work, RandomGenerator random) {
        SkylightScene scene = new SkylightScene(work, new Tally());
        Vec sun = new Vec(0.15, -1, -0.1).unit();
        Rgb flux = new Rgb(7, 6.6, 6).times(1.0 / PHOTONS);
        for (int i = 0; i < PHOTONS; i++) {
            Vec start = new Vec(random.nextDouble(-0.9, 0.55), 1, random.nextDouble(-0.5, 0.85));
            work.trace(ROOM, new Photon(start, sun, flux), random, p -> scene.tally.add(p.position(), p.flux()));
        }
        return Room.photograph((eye, direction) -> scene.see(eye, direction, 5));
    }

    /** The camera looks into the balls with the student's optics too. */
    private Rgb see(Vec origin, Vec direction, int bounces) {
        Optional<Hit> found = bounces < 0 ? Optional.empty() : ROOM.cast(origin, direction);
        if (found.isEmpty()) {
            return Rgb.BLACK;
        }
        Hit hit = found.get();
        if (hit.material() instanceof Material.Matte matte) {
            return tally.radiance(hit.position(), matte);
        }
        Rgb mirrored = see(hit.position(), work.reflect(direction, hit.normal()), bounces - 1);
        if (hit.material() instanceof Material.Mirror mirror) {
            return mirrored.times(mirror.reflectance());
        }
        double side = -Math.signum(direction.dot(hit.normal()));
        double eta = Math.pow(((Material.Glass) hit.material()).index(), side);
        double share = work.fresnel(Math.abs(direction.dot(hit.normal())), eta);
        Rgb through = work.refract(direction, hit.normal().times(side), eta)
                .map(bent -> see(hit.position(), bent, bounces - 1))
                .orElse(Rgb.BLACK);
        return mirrored.times(share).plus(through.times(1 - share));
    }
}
