package dev.fluence.io.load;

import dev.fluence.io.image.Images;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * What the loaders of one scene share. All of it is thread-safe.
 *
 * @param requestedResolution the user's choice, which overrides the file's
 */
public record LoadContext(
        Sources sources,
        Diagnostics diagnostics,
        Images images,
        @Nullable Resolution requestedResolution) {
    /** Starts a load. */
    public static LoadContext of(boolean strict, @Nullable Resolution requestedResolution) {
        Sources sources = new Sources();
        Diagnostics diagnostics = new Diagnostics(strict);
        return new LoadContext(sources, diagnostics, new Images(sources, diagnostics), requestedResolution);
    }

    /** Returns the size to build the view for, given the one that the file asks for. */
    public Resolution resolution(int width, int height) {
        return requestedResolution != null ? requestedResolution : new Resolution(width, height);
    }
}
