package dev.fluence.io.stage;

import java.nio.file.Path;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * What the user changes about a scene's camera and sky. Null leaves a thing as it is.
 *
 * @param fovDegrees across the image's shorter side
 */
public record Overrides(
        @Nullable Vector3fc lookFrom,
        @Nullable Vector3fc lookAt,
        @Nullable Float fovDegrees,
        @Nullable Path environment,
        boolean allSurfaces) {
    boolean movesCamera() {
        return lookFrom != null || lookAt != null;
    }
}
