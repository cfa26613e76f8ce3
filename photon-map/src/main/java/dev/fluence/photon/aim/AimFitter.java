package dev.fluence.photon.aim;

import dev.fluence.light.AreaEmitter;
import dev.fluence.light.Lights;
import dev.fluence.sampling.Distribution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** Finds the aim under which useful rays are most likely. Targets are added one by one while they help. */
public final class AimFitter {
    private static final int MAX_TARGETS = 8;
    private static final double UNAIMED_SHARE = 0.15;
    private static final double UNSTEERED_SHARE = 0.3;
    // The rays are only a sample, and the true bunch is a little wider.
    private static final float MARGIN = 1.1f;

    private AimFitter() {}

    /** Returns an aim fitted to the rays, or the unaimed one if there are none. */
    public static Aim fit(Aim unaimed, Lights lights, List<UsefulRay> useful, long seed) {
        if (useful.isEmpty()) {
            return unaimed;
        }
        Mixture mixture = new Mixture(useful, unaimed.targets().get(0));
        addTargets(mixture, seed);
        return new Aim(
                fitEmitters(unaimed.emitters(), lights, useful),
                mixture.targets(),
                mixture.shares(UNAIMED_SHARE),
                unaimed.bounds());
    }

    /** Returns portals fitted to the rays on which camera paths leave matte surfaces. The aim's targets are tried first. */
    public static Portals fitPortals(Aim aim, List<UsefulRay> sights, long seed) {
        if (sights.isEmpty()) {
            return Portals.none(aim);
        }
        Mixture mixture = new Mixture(sights, aim.targets().get(0));
        aim.targets().stream().skip(1).forEach(target -> mixture.tryTarget(target, 0.5));
        addTargets(mixture, seed);
        return new Portals(mixture.targets(), mixture.shares(UNSTEERED_SHARE));
    }

    // A mesh's triangles are judged together, since each alone is seen too seldom.
    private static Distribution fitEmitters(Distribution byPower, Lights lights, List<UsefulRay> useful) {
        IntUnaryOperator lampOf = i -> lights.get(i) instanceof AreaEmitter area ? ~area.surface() : i;
        Map<Integer, Double> lampWeights = new HashMap<>();
        Map<Integer, Double> lampPowers = new HashMap<>();
        useful.forEach(ray -> lampWeights.merge(lampOf.applyAsInt(ray.emitter()), (double) ray.weight(), Double::sum));
        double[] powers = new double[lights.count()];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = lights.get(i) instanceof AreaEmitter area ? area.power() : 1;
            lampPowers.merge(lampOf.applyAsInt(i), powers[i], Double::sum);
        }
        double totalWeight = useful.stream().mapToDouble(UsefulRay::weight).sum();
        double[] chances = new double[powers.length];
        for (int i = 0; i < chances.length; i++) {
            int lamp = lampOf.applyAsInt(i);
            double ofLamp = powers[i] / lampPowers.getOrDefault(lamp, 1.0);
            double learned = ofLamp * lampWeights.getOrDefault(lamp, 0.0) / totalWeight;
            // Half of the reserve goes evenly, lest a sun over a vast scene take it all.
            double reserve = (byPower.probability(i) + ofLamp / lampPowers.size()) / 2;
            chances[i] = (1 - UNAIMED_SHARE) * learned + UNAIMED_SHARE * reserve;
        }
        return new Distribution(chances);
    }

    private static void addTargets(Mixture mixture, long seed) {
        TargetSearch search =
                new TargetSearch(mixture.rays(), mixture.targets().get(0).radius(), new SplittableRandom(seed));
        for (int count = mixture.targets().size(); count <= MAX_TARGETS; count++) {
            TargetSearch.Candidate found = search.best(mixture.pdfs());
            if (found.gain() < Mixture.LEAST_GAIN) {
                return;
            }
            mixture.tryTarget(
                    new Target(found.target().center(), MARGIN * found.target().radius()), found.share());
            if (mixture.targets().size() == count) {
                return;
            }
        }
    }
}
