package dev.fluence.io;

import dev.fluence.scene.View;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.jspecify.annotations.Nullable;

/** How to write a film. Immutable: start from {@link #DEFAULT}, which stores the rendered values as they are. */
public final class OutputOptions {
    public static final OutputOptions DEFAULT = new OutputOptions();

    private static final int MAX_STOPS = 100;

    float exposure;
    Matrix3fc colorTransform = new Matrix3f();
    boolean half;

    @Nullable
    View view;

    final Map<String, Object> attributes = new LinkedHashMap<>();

    private OutputOptions() {}

    /** Brightens the light by so many stops: each doubles it. */
    public OutputOptions withExposure(float stops) {
        if (!(Math.abs(stops) <= MAX_STOPS)) {
            throw new IllegalArgumentException("an exposure must be within " + MAX_STOPS + " stops, but is " + stops);
        }
        return with(copy -> copy.exposure = stops);
    }

    /** Multiplies the light by a matrix, such as {@link LoadedScene#colorTransform}. */
    public OutputOptions withColorTransform(Matrix3fc matrix) {
        return with(copy -> copy.colorTransform = new Matrix3f(matrix));
    }

    /** Stores an EXR's channels as 16-bit floats, which stop at 65504. Depth keeps 32 bits. */
    public OutputOptions withHalf(boolean half) {
        return with(copy -> copy.half = half);
    }

    /** Gives the view that was rendered, so that an EXR of a crop records where in the frame it lies. */
    public OutputOptions withView(View view) {
        return with(copy -> copy.view = view);
    }

    /** Records text in an EXR's header. */
    public OutputOptions withAttribute(String name, String value) {
        return with(copy -> copy.attributes.put(name, value));
    }

    /** Records a whole number in an EXR's header: as an int, or as text if it is too large for one. */
    public OutputOptions withAttribute(String name, long value) {
        Object stored = value == (int) value ? Integer.valueOf((int) value) : Long.toString(value);
        return with(copy -> copy.attributes.put(name, stored));
    }

    /** Records a number in an EXR's header, as a float. */
    public OutputOptions withAttribute(String name, double value) {
        return with(copy -> copy.attributes.put(name, (float) value));
    }

    private OutputOptions with(Consumer<OutputOptions> change) {
        OutputOptions copy = new OutputOptions();
        copy.exposure = exposure;
        copy.colorTransform = colorTransform;
        copy.half = half;
        copy.view = view;
        copy.attributes.putAll(attributes);
        change.accept(copy);
        return copy;
    }
}
