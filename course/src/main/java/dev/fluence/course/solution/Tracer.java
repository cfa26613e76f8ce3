package dev.fluence.course.solution;

import dev.fluence.course.api.Hit;
import dev.fluence.course.api.Material;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.Scene;
import dev.fluence.course.api.Tracing;
import dev.fluence.course.api.Vec;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Follows photons through a scene. */
public final class Tracer implements Tracing {
    @Override
    public Vec reflect(Vec direction, Vec normal) {
        // BEGIN reflect: the mirror direction
        return direction.minus(normal.times(2 * direction.dot(normal)));
        // END
    }

    @Override
    public Optional<Vec> refract(Vec direction, Vec normal, double eta) {
        // BEGIN refract: Snell's law, and total internal reflection
        Vec sideways = direction.minus(normal.times(direction.dot(normal))).times(1 / eta);
        double sineSquared = sideways.dot(sideways);
        if (sineSquared >= 1) {
            return Optional.empty();
        }
        return Optional.of(sideways.minus(normal.times(Math.sqrt(1 - sineSquared))));
        // END
    }

    @Override
    public double fresnel(double cosine, double eta) {
        // BEGIN fresnel: the share of unpolarised light that is reflected
        double sineSquared = (1 - cosine * cosine) / (eta * eta);
        if (sineSquared >= 1) {
            return 1;
        }
        double beyond = Math.sqrt(1 - sineSquared);
        double across = (cosine - eta * beyond) / (cosine + eta * beyond);
        double along = (eta * cosine - beyond) / (eta * cosine + beyond);
        return (across * across + along * along) / 2;
        // END
    }

    @Override
    public Photon scatter(Photon photon, Hit hit, RandomGenerator random) {
        // BEGIN scatter: the new direction and flux on matte, mirror and glass
        Vec direction = photon.direction();
        boolean outside = direction.dot(hit.normal()) < 0;
        Vec normal = outside ? hit.normal() : hit.normal().times(-1);
        if (hit.material() instanceof Material.Matte matte) {
            double ring = Math.sqrt(random.nextDouble());
            double turn = 2 * Math.PI * random.nextDouble();
            Vec local = new Vec(ring * Math.cos(turn), ring * Math.sin(turn), Math.sqrt(1 - ring * ring));
            return new Photon(
                    hit.position(), local.around(normal), photon.flux().times(matte.albedo()));
        }
        Vec mirrored = reflect(direction, normal);
        if (hit.material() instanceof Material.Mirror mirror) {
            return new Photon(hit.position(), mirrored, photon.flux().times(mirror.reflectance()));
        }
        double index = ((Material.Glass) hit.material()).index();
        double eta = outside ? index : 1 / index;
        double share = fresnel(-direction.dot(normal), eta);
        boolean reflects = random.nextDouble() < share;
        Vec onward = reflects ? mirrored : refract(direction, normal, eta).orElse(mirrored);
        return new Photon(hit.position(), onward, photon.flux());
        // END
    }

    @Override
    public Optional<Photon> roulette(Photon photon, double survival, RandomGenerator random) {
        // BEGIN roulette: end the photon or strengthen it
        if (random.nextDouble() >= survival) {
            return Optional.empty();
        }
        return Optional.of(
                new Photon(photon.position(), photon.direction(), photon.flux().times(1 / survival)));
        // END
    }

    @Override
    public void trace(Scene scene, Photon photon, RandomGenerator random, Consumer<Photon> store) {
        // BEGIN path: cast, store, scatter and play roulette, until the photon is gone
        Optional<Photon> alive = Optional.of(photon);
        while (alive.isPresent()) {
            Photon arriving = alive.get();
            Optional<Hit> found = scene.cast(arriving.position(), arriving.direction());
            if (found.isEmpty()) {
                return;
            }
            Hit hit = found.get();
            if (hit.material() instanceof Material.Matte) {
                store.accept(new Photon(hit.position(), arriving.direction(), arriving.flux()));
            }
            Photon leaving = scatter(arriving, hit, random);
            // Below 1, so that even a photon caught in glass comes to an end.
            double survival =
                    Math.min(0.95, leaving.flux().max() / arriving.flux().max());
            alive = roulette(leaving, survival, random);
        }
        // END
    }
}
