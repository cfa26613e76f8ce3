package dev.fluence.sampling;

import dev.fluence.math.Floats;

/** Picks among bins in proportion to their weights, by inverting the cumulative sum, which keeps stratification. */
public final class Distribution {
    private final float[] cumulative;
    private final double total;

    /** Takes weights of zero or more. If all are zero, the bins are equally likely. */
    public Distribution(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        total = sum;
        cumulative = new float[weights.length + 1];
        double running = 0;
        for (int i = 0; i < weights.length; i++) {
            running += weights[i];
            cumulative[i + 1] = (float) (total > 0 ? running / total : (i + 1.0) / weights.length);
        }
    }

    public int size() {
        return cumulative.length - 1;
    }

    public double total() {
        return total;
    }

    /** Returns the bin that {@code u} in [0, 1) falls in. */
    public int pick(float u) {
        int bin = 0;
        for (int span = size(); span > 1; span -= span >>> 1) {
            int middle = bin + (span >>> 1);
            bin = cumulative[middle] <= u ? middle : bin;
        }
        return bin;
    }

    public float probability(int bin) {
        return cumulative[bin + 1] - cumulative[bin];
    }

    /** Returns where within its bin {@code u} fell: a fresh uniform number. */
    public float remainder(int bin, float u) {
        return Floats.min((u - cumulative[bin]) / probability(bin), Floats.BELOW_ONE);
    }

    /** Returns a number in [0, 1), whose density is constant over each of the equally wide bins. */
    public float sample(float u) {
        int bin = pick(u);
        // Kept off the bin's ends, so that rounding cannot carry it into a neighbour with another density.
        return (bin + Floats.clamp(remainder(bin, u), 0x1p-12f, 1 - 0x1p-12f)) / size();
    }

    /** Returns the bin that holds {@code x} in [0, 1]. */
    public int binAt(float x) {
        return Math.max(0, Math.min((int) (x * size()), size() - 1));
    }

    /** Returns the density of {@link #sample} at {@code x}. */
    public float pdf(float x) {
        return probability(binAt(x)) * size();
    }

    /** Returns the sums themselves, from 0 to 1, for a device to copy. */
    public float[] cumulative() {
        return cumulative;
    }
}
