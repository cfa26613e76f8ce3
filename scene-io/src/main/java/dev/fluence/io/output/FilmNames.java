package dev.fluence.io.output;

import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps the output name that a scene suggests from doing harm: it can only be an image in the current folder. */
public final class FilmNames {
    private FilmNames() {}

    /** Returns a bare name of a type that we write, or null if nothing usable is left. Any change is noted. */
    public static @Nullable Path confine(String name, Place place, Diagnostics diagnostics) {
        String bare = name.replaceFirst("(?s)^.*[/\\\\:]", "");
        if (OutputType.ofName(bare).isEmpty()) {
            bare = bare.replaceFirst("\\.[^.]*$", "") + ".exr";
        }
        Path file = usable(bare);
        if (file == null || !bare.equals(name)) {
            String outcome = file == null ? "is ignored" : "becomes " + Text.quote(bare);
            diagnostics.note(place + ": the film name " + Text.quote(name) + " " + outcome
                    + ": a scene may name only an EXR, PNG or PFM file in the current folder");
        }
        return file;
    }

    private static @Nullable Path usable(String bare) {
        if (bare.startsWith(".") || !bare.equals(Text.printable(bare))) {
            return null;
        }
        try {
            // A link that came in the scene's archive could point anywhere.
            return Files.isSymbolicLink(Path.of(bare)) ? null : Path.of(bare);
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
