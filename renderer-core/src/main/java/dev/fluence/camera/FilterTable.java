package dev.fluence.camera;

import dev.fluence.sampling.Distribution;
import dev.fluence.scene.PixelFilter;
import java.util.Arrays;

/** A pixel filter along one axis, tabulated, so that sampling it and weighing with it agree exactly. */
public record FilterTable(float radius, Distribution shape) {
    private static final int BINS = 128;

    static FilterTable of(PixelFilter filter, float radius) {
        double[] weights = new double[filter instanceof PixelFilter.Box ? 1 : BINS];
        Arrays.setAll(weights, bin -> height(filter, radius * (2 * (bin + 0.5) / weights.length - 1), radius));
        return new FilterTable(radius, new Distribution(weights));
    }

    /** Returns an offset from the pixel's centre, distributed as the filter. */
    public float sample(float u) {
        return radius * (2 * shape.sample(u) - 1);
    }

    /** Returns the filter's weight at an offset. It integrates to 1. */
    public float weight(float offset) {
        float perWidth = 0.5f / radius;
        return offset >= -radius && offset < radius ? shape.pdf(0.5f + offset * perWidth) * perWidth : 0;
    }

    private static double height(PixelFilter filter, double offset, double radius) {
        if (filter instanceof PixelFilter.Gaussian gaussian) {
            double falloff = -0.5 / (gaussian.deviation() * gaussian.deviation());
            return Math.exp(falloff * offset * offset) - Math.exp(falloff * radius * radius);
        }
        return filter instanceof PixelFilter.Triangle ? radius - Math.abs(offset) : 1;
    }
}
