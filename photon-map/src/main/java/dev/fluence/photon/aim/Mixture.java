package dev.fluence.photon.aim;

import dev.fluence.sampling.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Targets with their shares, fitted to equally useful rays by expectation maximisation. Target 0 means "unaimed". */
final class Mixture {
    private static final int RAYS = 768;
    private static final int EM_STEPS = 8;
    /** The least rise in the rays' mean log-likelihood that is worth a target. */
    static final double LEAST_GAIN = 0.05;

    private final List<UsefulRay> rays;
    private final List<Target> targets = new ArrayList<>();
    private final List<double[]> pdfsByTarget = new ArrayList<>();
    private double[] shares = {1};

    /** Picks rays in proportion to their weights, so that the fit can treat them all alike. */
    Mixture(List<UsefulRay> useful, Target scene) {
        Distribution weights =
                new Distribution(useful.stream().mapToDouble(UsefulRay::weight).toArray());
        rays = IntStream.range(0, RAYS)
                .mapToObj(i -> useful.get(weights.pick((i + 0.5f) / RAYS)))
                .toList();
        targets.add(scene);
        pdfsByTarget.add(rays.stream().mapToDouble(UsefulRay::unaimedPdf).toArray());
    }

    List<UsefulRay> rays() {
        return rays;
    }

    List<Target> targets() {
        return List.copyOf(targets);
    }

    /** Returns the targets' shares of what is left once some is set aside to stay unaimed. */
    Distribution shares(double unaimed) {
        double[] scaled =
                Arrays.stream(shares).map(share -> share * (1 - unaimed)).toArray();
        scaled[0] += unaimed;
        return new Distribution(scaled);
    }

    /** Adds a target, starting from a guess at its share, unless it gains too little. */
    void tryTarget(Target target, double share) {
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

    /** Returns the density of each ray. */
    double[] pdfs() {
        double[] mixture = new double[rays.size()];
        for (int target = 0; target < shares.length; target++) {
            double[] pdfs = pdfsByTarget.get(target);
            for (int i = 0; i < mixture.length; i++) {
                mixture[i] += shares[target] * pdfs[i];
            }
        }
        return mixture;
    }

    private void refitShares() {
        double[] mixture = pdfs();
        for (int target = 0; target < shares.length; target++) {
            double[] pdfs = pdfsByTarget.get(target);
            double responsibility = 0;
            for (int i = 0; i < mixture.length; i++) {
                responsibility += pdfs[i] / mixture[i];
            }
            shares[target] *= responsibility / mixture.length;
        }
    }

    private double logLikelihood() {
        return Arrays.stream(pdfs()).map(Math::log).average().orElse(0);
    }
}
