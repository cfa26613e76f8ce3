package dev.fluence.photon.aim;

import dev.fluence.light.AreaEmitter;
import dev.fluence.light.Lights;
import dev.fluence.sampling.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the aim under which useful rays are most likely. Targets are added one by one while they help, and their shares
 * are refitted by expectation maximisation.
 */
public final class AimFitter {
    private static final int RAYS = 768;
    private static final int MAX_TARGETS = 8;
    private static final int EM_STEPS = 8;
    private static final double LEAST_GAIN = 0.05;
    private static final double UNAIMED_SHARE = 0.15;
    // The rays are only a sample, and the true bunch is a little wider.
    private static final float MARGIN = 1.1f;

    private final List<UsefulRay> rays;
    private final List<Target> targets = new ArrayList<>();
    private final List<double[]> pdfsByTarget = new ArrayList<>();
    private double[] shares = {1};

    private AimFitter(List<UsefulRay> rays, Target scene) {
        this.rays = rays;
        targets.add(scene);
        pdfsByTarget.add(rays.stream().mapToDouble(UsefulRay::unaimedPdf).toArray());
    }

    /** Returns an aim fitted to the rays, or the unaimed one if there are none. */
    public static Aim fit(Aim unaimed, Lights lights, List<UsefulRay> useful, long seed) {
        if (useful.isEmpty()) {
            return unaimed;
        }
        AimFitter fitter = new AimFitter(resample(useful), unaimed.targets().get(0));
        fitter.addTargets(new SplittableRandom(seed));
        double[] shares = Arrays.stream(fitter.shares)
                .map(share -> share * (1 - UNAIMED_SHARE))
                .toArray();
        shares[0] += UNAIMED_SHARE;
        return new Aim(
                fitEmitters(unaimed.emitters(), lights, useful),
                List.copyOf(fitter.targets),
                new Distribution(shares),
                unaimed.bounds());
    }

    // Picks rays in proportion to their weights, so that the fit can treat them all alike.
    private static List<UsefulRay> resample(List<UsefulRay> useful) {
        Distribution weights =
                new Distribution(useful.stream().mapToDouble(UsefulRay::weight).toArray());
        return IntStream.range(0, RAYS)
                .mapToObj(i -> useful.get(weights.pick((i + 0.5f) / RAYS)))
                .toList();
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

    private void addTargets(SplittableRandom random) {
        TargetSearch search = new TargetSearch(rays, targets.get(0).radius(), random);
        for (int attempt = 0; attempt < MAX_TARGETS; attempt++) {
            TargetSearch.Candidate found = search.best(mixturePdfs());
            if (found.gain() < LEAST_GAIN) {
                return;
            }
            tryTarget(
                    new Target(found.target().center(), MARGIN * found.target().radius()), found.share());
        }
    }

    private void tryTarget(Target target, double share) {
        double before = logLikelihood();
        double[] oldShares = shares;
        targets.add(target);
        pdfsByTarget.add(rays.stream().mapToDouble(ray -> ray.pdf(target)).toArray());
        shares = new double[targets.size()];
        Arrays.setAll(shares, i -> i < oldShares.length ? oldShares[i] * (1 - share) : share);
        for (int step = 0; step < EM_STEPS; step++) {
            refitShares();
        }
        if (!(logLikelihood() - before > LEAST_GAIN)) {
            targets.remove(oldShares.length);
            pdfsByTarget.remove(oldShares.length);
            shares = oldShares;
        }
    }

    private void refitShares() {
        double[] mixture = mixturePdfs();
        for (int target = 0; target < shares.length; target++) {
            double[] pdfs = pdfsByTarget.get(target);
            double responsibility = 0;
            for (int i = 0; i < mixture.length; i++) {
                responsibility += pdfs[i] / mixture[i];
            }
            shares[target] *= responsibility / mixture.length;
        }
    }

    private double[] mixturePdfs() {
        double[] mixture = new double[rays.size()];
        for (int target = 0; target < shares.length; target++) {
            double[] pdfs = pdfsByTarget.get(target);
            for (int i = 0; i < mixture.length; i++) {
                mixture[i] += shares[target] * pdfs[i];
            }
        }
        return mixture;
    }

    private double logLikelihood() {
        return Arrays.stream(mixturePdfs()).map(Math::log).average().orElse(0);
    }
}
