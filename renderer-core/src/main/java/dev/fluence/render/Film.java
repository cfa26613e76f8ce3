package dev.fluence.render;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The mean of the passes so far. Any thread may read it while a render goes on. */
public final class Film {
    private final int width;
    private final int height;
    // Doubles, so that the ten-thousandth pass counts as much as the first.
    private final Map<Layer, double[]> sums = new EnumMap<>(Layer.class);
    private final Map<Layer, float[]> guides;
    private long passes;

    Film(Frame shape, Map<Layer, float[]> guides) {
        this.width = shape.width();
        this.height = shape.height();
        this.guides = guides;
        shape.planes().forEach((layer, plane) -> sums.put(layer, new double[plane.length]));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public synchronized long passes() {
        return passes;
    }

    /** Returns the layers that this film holds: the image alone, or all of them. */
    public List<Layer> layers() {
        return guides.isEmpty() ? List.of(Layer.IMAGE) : List.of(Layer.values());
    }

    /** Returns a new array of three channels for each pixel, in rows from the top. */
    public synchronized float[] pixels(Layer layer) {
        if (!layers().contains(layer)) {
            throw new IllegalArgumentException("this film has no " + layer + " layer; render with layers on");
        }
        float[] guide = guides.get(layer);
        if (guide != null) {
            return guide.clone();
        }
        float[] mean = new float[3 * width * height];
        double scale = 1.0 / Math.max(1, passes);
        sums.forEach((kind, sum) -> {
            if (layer == Layer.IMAGE || layer == kind) {
                for (int i = 0; i < mean.length; i++) {
                    mean[i] += (float) (sum[i] * scale);
                }
            }
        });
        return mean;
    }

    synchronized void add(Frame frame) {
        frame.planes().forEach((layer, plane) -> {
            double[] sum = Objects.requireNonNull(sums.get(layer));
            for (int i = 0; i < plane.length; i++) {
                // One overflow in a billion samples must not ruin a pixel for good.
                sum[i] += Float.isFinite(plane[i]) ? plane[i] : 0;
            }
        });
        passes++;
    }
}
