package dev.fluence.photon.aim;

import dev.fluence.sampling.Warps;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Looks for the one ball that would most raise the likelihood of useful rays, were it added to the targets so far. */
final class TargetSearch {
    private static final int GUESSES = 48;
    private static final int REFINEMENTS = 48;
    // Radii are tried in steps of a quarter of an octave, downward from the scene's.
    private static final int RADII = 96;
    // A ball round fewer rays than this may be chance.
    private static final int LEAST_RAYS = 8;

    /** A ball, the share of photons that it should get, and the gain in mean log-likelihood that this promises. */
    record Candidate(Target target, double share, double gain) {}

    private final List<UsefulRay> rays;
    private final float sceneRadius;
    private final SplittableRandom random;
    private final int[] counts = new int[RADII];
    private final int[] differing = new int[RADII];
    private final double[] oldDensities = new double[RADII];

    TargetSearch(List<UsefulRay> rays, float sceneRadius, SplittableRandom random) {
        this.rays = rays;
        this.sceneRadius = sceneRadius;
        this.random = random;
    }

    /** Takes the density of each ray under the targets so far. */
    Candidate best(double[] pdfs) {
        Candidate best = bestAround(guess(), pdfs);
        for (int i = 1; i < GUESSES + REFINEMENTS; i++) {
            Candidate next = bestAround(i < GUESSES ? guess() : nudge(best.target), pdfs);
            best = next.gain > best.gain ? next : best;
        }
        return best;
    }

    // Useful rays bunch where they land, or somewhere on the way there, as in a window.
    private Vector3f guess() {
        UsefulRay ray = rays.get(random.nextInt(rays.size()));
        Vector3fc origin = ray.origin();
        float length = origin == null ? sceneRadius : origin.distance(ray.landing());
        float back =
                random.nextInt(3) == 0 ? 0 : length * (float) Math.pow(2, -random.nextDouble(origin == null ? 10 : 4));
        return ray.landing().fma(-back, ray.direction(), new Vector3f());
    }

    private Vector3f nudge(Target target) {
        Vector3f step = Warps.sphere(random.nextFloat(), random.nextFloat(), new Vector3f());
        return step.mul(target.radius() * (float) Math.pow(2, -random.nextDouble(3)))
                .add(target.center());
    }

    // Sorts the rays by how near they pass, which prices every radius at once. Cones are taken to be narrow.
    private Candidate bestAround(Vector3f center, double[] pdfs) {
        Target point = new Target(center, 0);
        Arrays.fill(counts, 0);
        Arrays.fill(differing, 0);
        Arrays.fill(oldDensities, 0);
        for (int i = 0; i < pdfs.length; i++) {
            UsefulRay ray = rays.get(i);
            Vector3fc origin = ray.origin();
            int step = stepOf(point.missSquared(ray.landing(), ray.direction()));
            if (step >= 0 && (origin == null || point.isAhead(origin, ray.direction()))) {
                counts[step]++;
                // A heavy ray is listed several times in a row, and must not pass for a bunch.
                differing[step] += i > 0 && ray.landing() == rays.get(i - 1).landing() ? 0 : 1;
                oldDensities[step] += origin == null ? pdfs[i] : pdfs[i] / center.distanceSquared(origin);
            }
        }
        Candidate best = new Candidate(new Target(center, sceneRadius), 0, 0);
        int inside = 0;
        int different = 0;
        double oldDensity = 0;
        for (int step = RADII - 1; step >= 0; step--) {
            inside += counts[step];
            different += differing[step];
            oldDensity += oldDensities[step];
            if (counts[step] > 0 && different >= LEAST_RAYS) {
                Target target = new Target(center, sceneRadius * (float) Math.pow(2, -step / 4.0));
                Candidate next = price(target, (inside - 1.0) / pdfs.length, target.discPdf() * inside / oldDensity);
                best = next.gain > best.gain ? next : best;
            }
        }
        return best;
    }

    // The last step whose radius still reaches this far.
    private int stepOf(float missSquared) {
        float ratio = sceneRadius * sceneRadius / missSquared;
        return Math.min(Math.getExponent(ratio * ratio), RADII - 1);
    }

    // A ball holds a fraction of the rays, and makes them denser by a factor. The best share has a closed form.
    private static Candidate price(Target target, double fraction, double factor) {
        if (!(fraction * factor > 1)) {
            return new Candidate(target, 0, 0);
        }
        double share = (fraction * factor - 1) / (factor - 1);
        double gain = fraction * Math.log(1 - share + share * factor) + (1 - fraction) * Math.log(1 - share);
        return new Candidate(target, share, gain);
    }
}
