package dev.fluence.render;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One pass's estimate of the picture. Threads may add to different pixels at the same time. */
public final class Frame {
    private final int width;
    private final int height;
    private final Map<Layer, float[]> planes = new EnumMap<>(Layer.class);

    Frame(int width, int height, boolean layered) {
        this.width = width;
        this.height = height;
        kinds(layered).forEach(kind -> planes.put(kind, new float[3 * width * height]));
    }

    /** Returns the layers that light is kept in. */
    static List<Layer> kinds(boolean layered) {
        return layered ? List.of(Layer.DIRECT, Layer.INDIRECT, Layer.CAUSTIC) : List.of(Layer.IMAGE);
    }

    /** Returns the width of the view's crop. */
    public int width() {
        return width;
    }

    /** Returns the height of the view's crop. */
    public int height() {
        return height;
    }

    /**
     * Returns the array that light of one kind is added to: red, green and blue for each pixel, in rows from the top.
     * When layers are not kept, all kinds share one array.
     *
     * @param kind {@link Layer#DIRECT}, {@link Layer#INDIRECT} or {@link Layer#CAUSTIC}
     */
    public float[] pixels(Layer kind) {
        float[] plane = planes.getOrDefault(kind, planes.get(Layer.IMAGE));
        if (plane == null) {
            throw new IllegalArgumentException("kind must be DIRECT, INDIRECT or CAUSTIC, but is " + kind);
        }
        return plane;
    }

    Map<Layer, float[]> planes() {
        return planes;
    }
}
