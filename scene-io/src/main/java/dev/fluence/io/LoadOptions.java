package dev.fluence.io;

import dev.fluence.io.load.Resolution;
import dev.fluence.scene.View;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** What to change about a scene as it loads. Immutable: start from {@link #DEFAULT}, which changes nothing. */
public final class LoadOptions {
    public static final LoadOptions DEFAULT = new LoadOptions();

    @Nullable
    Resolution resolution;

    @Nullable
    Vector3fc lookFrom;

    @Nullable
    Vector3fc lookAt;

    @Nullable
    Float fovDegrees;

    @Nullable
    Path environment;

    boolean strict;
    boolean allSurfaces;

    private LoadOptions() {}

    /** Sets the size of the whole image, in pixels. */
    public LoadOptions withResolution(int width, int height) {
        if (width <= 0 || height <= 0 || (long) width * height > View.MAX_PIXELS) {
            throw new IllegalArgumentException(
                    "an image needs between 1 and " + View.MAX_PIXELS + " pixels, but is " + width + "x" + height);
        }
        return with(copy -> copy.resolution = new Resolution(width, height));
    }

    /** Moves the camera. Unless told otherwise, it goes on looking at the same part of the scene. */
    public LoadOptions withLookFrom(Vector3fc position) {
        return with(copy -> copy.lookFrom = finite(position));
    }

    /** Turns the camera toward a point. */
    public LoadOptions withLookAt(Vector3fc target) {
        return with(copy -> copy.lookAt = finite(target));
    }

    /** Gives the camera perspective, with this angle in degrees across the image's shorter side, as in pbrt. */
    public LoadOptions withFov(float degrees) {
        if (!(degrees > 0 && degrees < 180)) {
            throw new IllegalArgumentException("a field of view must be between 0 and 180 degrees, but is " + degrees);
        }
        return with(copy -> copy.fovDegrees = degrees);
    }

    /** Replaces the scene's sky by an image: equal-area if it is square, else latitude-longitude. */
    public LoadOptions withEnvironment(Path image) {
        return with(copy -> copy.environment = image);
    }

    /** Makes every warning an error. */
    public LoadOptions withStrict(boolean strict) {
        return with(copy -> copy.strict = strict);
    }

    /** Keeps even the single-sided parts of an unlit glTF that face away from its camera, which a viewer hides. */
    public LoadOptions withAllSurfaces(boolean all) {
        return with(copy -> copy.allSurfaces = all);
    }

    private static Vector3fc finite(Vector3fc point) {
        if (!point.isFinite()) {
            throw new IllegalArgumentException("a camera's position and target must be finite");
        }
        return new Vector3f(point);
    }

    private LoadOptions with(Consumer<LoadOptions> change) {
        LoadOptions copy = new LoadOptions();
        copy.resolution = resolution;
        copy.lookFrom = lookFrom;
        copy.lookAt = lookAt;
        copy.fovDegrees = fovDegrees;
        copy.environment = environment;
        copy.strict = strict;
        copy.allSurfaces = allSurfaces;
        change.accept(copy);
        return copy;
    }
}
