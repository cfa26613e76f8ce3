package dev.fluence.io.output;

import dev.fluence.io.source.Place;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of image file that we write. */
public enum OutputType {
    EXR,
    PNG,
    PFM;

    /** Returns the type that a file's extension names. */
    public static OutputType of(Path file) {
        return ofName(String.valueOf(file.getFileName())).orElseThrow(() -> Place.of(file)
                .error("this type of image cannot be written", "end the name in .exr, .png or .pfm"));
    }

    static Optional<OutputType> ofName(String name) {
        return Arrays.stream(values())
                .filter(type -> name.toUpperCase(Locale.ROOT).endsWith("." + type))
                .findFirst();
    }
}
