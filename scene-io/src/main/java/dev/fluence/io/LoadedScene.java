package dev.fluence.io;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.jspecify.annotations.Nullable;

/** A scene file's content, ready to render, with the settings it asks for and an account of how it was read. */
public final class LoadedScene {
    private final Scene scene;
    private final View view;
    private final @Nullable String integrator;
    private final @Nullable Integer maxDepth;
    private final @Nullable Integer samplesPerPixel;
    private final @Nullable Path filmFile;
    private final Matrix3fc colorTransform;
    private final List<Warning> warnings;
    private final List<String> notes;
    private final List<Path> files;

    LoadedScene(SceneDraft draft, View view, @Nullable Path filmFile, LoadContext context) {
        this.scene = new Scene(draft.surfaces, draft.instances, draft.lights);
        this.view = view;
        this.integrator = draft.integrator;
        this.maxDepth = draft.maxDepth;
        this.samplesPerPixel = draft.samplesPerPixel;
        this.filmFile = filmFile;
        this.colorTransform = new Matrix3f(draft.colorTransform);
        this.warnings = context.diagnostics().warnings().stream()
                .map(w -> new Warning(w.place().file(), w.place().line(), w.message(), w.count()))
                .toList();
        this.notes = context.diagnostics().notes();
        this.files = context.sources().filesRead();
    }

    public Scene scene() {
        return scene;
    }

    public View view() {
        return view;
    }

    /** Returns the integrator that the file names, in the file's own spelling. */
    public Optional<String> integrator() {
        return Optional.ofNullable(integrator);
    }

    /** Returns the most bounces that the file allows, as pbrt counts them. */
    public OptionalInt maxDepth() {
        return maxDepth == null ? OptionalInt.empty() : OptionalInt.of(maxDepth);
    }

    public OptionalInt samplesPerPixel() {
        return samplesPerPixel == null ? OptionalInt.empty() : OptionalInt.of(samplesPerPixel);
    }

    /** Returns the image file that the scene names: a bare name in the current folder, of a type we can write. */
    public Optional<Path> filmFile() {
        return Optional.ofNullable(filmFile);
    }

    /** Returns the matrix that takes rendered RGB to the picture's: the film's ISO and white balance. */
    public Matrix3fc colorTransform() {
        return colorTransform;
    }

    /** Returns what was skipped or approximated, once for each kind. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the choices made where the file is silent, such as a camera or a sky. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the absolute path of every file that was read, the scene's own included, sorted. */
    public List<Path> files() {
        return files;
    }
}
