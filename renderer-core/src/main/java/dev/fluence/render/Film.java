package dev.fluence.render;

import dev.fluence.scene.View;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The mean of the passes so far. Any thread may read it while a render goes on. */
public final class Film {
    private static final Set<Layer> GUIDES = EnumSet.of(Layer.ALBEDO, Layer.NORMAL, Layer.DEPTH);

    private final int width;
    private final int height;
    // Doubles, so that the ten-thousandth pass counts as much as the first.
    private final Map<Layer, double[]> sums = new EnumMap<>(Layer.class);
    private final Map<Layer, float[]> guides;
    private Passes passes = Passes.NONE;

    /** Makes an empty film. It keeps light in layers if it has guides. */
    Film(int width, int height, Map<Layer, float[]> guides) {
        this.width = width;
        this.height = height;
        this.guides = guides;
        Frame.kinds(!guides.isEmpty()).forEach(kind -> sums.put(kind, new double[3 * width * height]));
    }

    /**
     * Returns a film that holds passes rendered earlier.
     *
     * @param layers what {@link #pixels} gave: the image alone, or every layer
     */
    public static Film of(int width, int height, Passes passes, Map<Layer, float[]> layers) {
        if (!layers.keySet().equals(Set.of(Layer.IMAGE)) && layers.size() != Layer.values().length) {
            throw new IllegalArgumentException("a film needs the image alone or every layer, not " + layers.keySet());
        }
        if (width <= 0 || layers.values().stream().anyMatch(pixels -> pixels.length != 3L * width * height)) {
            throw new IllegalArgumentException("each layer needs three values for " + width + "x" + height + " pixels");
        }
        Map<Layer, float[]> guides = new EnumMap<>(layers);
        guides.keySet().retainAll(GUIDES);
        guides.replaceAll((layer, pixels) -> pixels.clone());
        Film film = new Film(width, height, guides);
        film.add(passes, layers);
        return film;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns how many passes it holds. */
    public synchronized long passes() {
        return passes.count();
    }

    /** Returns which passes it holds. */
    public synchronized Passes passSet() {
        return passes;
    }

    /** Returns the layers that this film holds: the image alone, or all of them. */
    public List<Layer> layers() {
        return guides.isEmpty() ? List.of(Layer.IMAGE) : List.of(Layer.values());
    }

    /** Returns a new array of three channels for each pixel, in rows from the top. */
    public float[] pixels(Layer layer) {
        return pixels(layer, new View.Crop(0, 0, width, height), 1);
    }

    /** As {@link #pixels(Layer)}, for every {@code step}-th row and column of a rectangle, from its top left. */
    public synchronized float[] pixels(Layer layer, View.Crop part, int step) {
        if (!layers().contains(layer)) {
            throw new IllegalArgumentException("this film has no " + layer + " layer; render with layers on");
        }
        if (step < 1 || !fits(part.x(), part.width(), width) || !fits(part.y(), part.height(), height)) {
            throw new IllegalArgumentException(
                    part + " in steps of " + step + " is not within a film of " + width + "x" + height);
        }
        int columns = (part.width() - 1) / step + 1;
        int rows = (part.height() - 1) / step + 1;
        float[] guide = guides.get(layer);
        double[][] light = sums.containsKey(layer)
                ? new double[][] {sums.get(layer)}
                : sums.values().toArray(new double[0][]);
        double scale = 1.0 / Math.max(1, passes.count());
        float[] result = new float[3 * columns * rows];
        int to = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int from = 3 * ((part.y() + row * step) * width + part.x() + column * step);
                for (int i = from; i < from + 3; i++) {
                    result[to++] = guide != null ? guide[i] : (float) (total(light, i) * scale);
                }
            }
        }
        return result;
    }

    /**
     * Adds another film's passes, which must be of the same picture. Nothing may add to {@code other} meanwhile.
     *
     * @throws IllegalArgumentException if its size or layers differ, or a pass is in both films
     */
    public void add(Film other) {
        if (other.width != width || other.height != height || !other.layers().equals(layers())) {
            throw new IllegalArgumentException("only films of the same size and layers can be added");
        }
        Passes more = other.passSet();
        synchronized (this) {
            include(more);
            sums.forEach((kind, sum) -> {
                double[] theirs = Objects.requireNonNull(other.sums.get(kind));
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += theirs[i];
                }
            });
        }
    }

    /** Adds passes, given their mean. */
    synchronized void add(Passes more, Map<Layer, float[]> means) {
        include(more);
        double count = (double) more.count();
        sums.forEach((kind, sum) -> {
            float[] mean = Objects.requireNonNull(means.get(kind));
            for (int i = 0; i < sum.length; i++) {
                // One overflow in a billion samples must not ruin a pixel for good.
                sum[i] += Float.isFinite(mean[i]) ? count * mean[i] : 0;
            }
        });
    }

    private void include(Passes more) {
        Passes twice = passes.sharedWith(more);
        if (!twice.isEmpty()) {
            throw new IllegalArgumentException("the film already holds passes " + twice);
        }
        passes = passes.plus(more);
    }

    private static double total(double[][] light, int index) {
        double total = 0;
        for (double[] sum : light) {
            total += sum[index];
        }
        return total;
    }

    private static boolean fits(int start, int length, int whole) {
        return start >= 0 && length > 0 && length <= whole - start;
    }
}
