package student;

import dev.fluence.course.api.*;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Works with angles, tosses a fair coin at glass and reweights, and recurses with roulette on the mean. */
public class Tracer implements Tracing {
    public Vec reflect(Vec d, Vec n) {
        return n.cross(d).cross(n).times(2).minus(d);
    }

    public Optional<Vec> refract(Vec d, Vec n, double eta) {
        double c = -d.dot(n);
        double k = eta * eta - 1 + c * c;
        return k < 0 ? Optional.empty() : Optional.of(d.plus(n.times(c - Math.sqrt(k))).unit());
    }

    public double fresnel(double c, double eta) {
        double g = Math.sqrt(eta * eta - 1 + c * c);
        if (Double.isNaN(g)) return 1;
        return Math.pow((g - c) / (g + c), 2) * (1 + Math.pow((c * (g + c) - 1) / (c * (g - c) + 1), 2)) / 2;
    }

    public Photon scatter(Photon photon, Hit hit, RandomGenerator random) {
        Vec d = photon.direction();
        double side = -Math.signum(d.dot(hit.normal()));
        Vec n = hit.normal().times(side);
        if (hit.material() instanceof Material.Glass glass) {
            double eta = Math.pow(glass.index(), side);
            Optional<Vec> through = refract(d, n, eta);
            if (through.isEmpty()) return new Photon(hit.position(), reflect(d, n), photon.flux());
            double f = fresnel(-d.dot(n), eta);
            return random.nextBoolean()
                    ? new Photon(hit.position(), reflect(d, n), photon.flux().times(2 * f))
                    : new Photon(hit.position(), through.get(), photon.flux().times(2 - 2 * f));
        }
        Vec lifted = hit.position().plus(n.times(1e-5));
        if (hit.material() instanceof Material.Mirror mirror) {
            return new Photon(lifted, reflect(d, n), mirror.reflectance().times(photon.flux()));
        }
        Vec inBall;
        do {
            inBall = new Vec(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        } while (inBall.length() > 1);
        return new Photon(lifted, n.plus(inBall.unit()).unit(), ((Material.Matte) hit.material()).albedo().times(photon.flux()));
    }

    public Optional<Photon> roulette(Photon p, double survival, RandomGenerator random) {
        boolean lives = random.nextFloat() >= 1 - survival;
        return Optional.of(p).filter(any -> lives).map(any -> new Photon(p.position(), p.direction(), p.flux().times(1 / survival)));
    }

    public void trace(Scene scene, Photon p, RandomGenerator random, Consumer<Photon> store) {
        scene.cast(p.position(), p.direction()).ifPresent(hit -> {
            if (hit.material() instanceof Material.Matte) store.accept(new Photon(hit.position(), p.direction(), p.flux()));
            Photon next = scatter(p, hit, random);
            roulette(next, Math.min(0.92, next.flux().mean() / p.flux().mean()), random)
                    .ifPresent(alive -> trace(scene, alive, random, store));
        });
    }
}
