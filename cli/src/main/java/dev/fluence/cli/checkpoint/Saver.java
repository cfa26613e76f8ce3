package dev.fluence.cli.checkpoint;

import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import dev.fluence.io.ImageFiles;
import dev.fluence.render.Film;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** Looks after a render's files: the output and, if that cannot be its own checkpoint, the one beside it. */
public final class Saver {
    private final Path output;
    private final boolean half;
    private final Path checkpointFile;
    private final Messages messages;
    private boolean keepsCheckpoint;
    private long passesSaved;
    private @Nullable Path setAside;

    public Saver(Path output, boolean half, Messages messages) {
        this.output = output;
        this.half = half;
        this.checkpointFile = CheckpointFile.of(output, half);
        this.messages = messages;
    }

    public Path checkpointFile() {
        return checkpointFile;
    }

    /** Returns how many of this render's passes are safe in the checkpoint. */
    public long passesSaved() {
        return passesSaved;
    }

    /** Makes even a short render leave a checkpoint beside an output that cannot be one. */
    public void keepCheckpoint() {
        keepsCheckpoint = true;
    }

    /** Returns whether a render was begun here. Refuses one that is of another recipe, or has no checkpoint. */
    public boolean canResume(Recipe recipe) throws IOException {
        keepCheckpoint();
        ImageFiles.removeLeftovers(output);
        ImageFiles.removeLeftovers(checkpointFile);
        if (!Files.exists(checkpointFile)) {
            if (Files.exists(output)) {
                throw new Failure(output + ": there is no " + checkpointFile.getFileName()
                        + " beside it to go on from; leave out --resume to render afresh");
            }
            return false;
        }
        CheckpointFile.readHeader(checkpointFile)
                .recipe()
                .differenceFrom(recipe)
                .ifPresent(this::refuse);
        return true;
    }

    /** Adds the saved passes to an empty film, and returns its header with them. */
    public Checkpoint resume(Checkpoint empty, Film film) throws IOException {
        CheckpointFile.Contents saved = CheckpointFile.read(checkpointFile);
        saved.checkpoint().differenceFrom(empty).ifPresent(this::refuse);
        film.add(saved.film());
        passesSaved = film.passes();
        return empty.holding(film.passSet(), saved.checkpoint().noise());
    }

    private void refuse(String difference) {
        throw new Failure(checkpointFile + " " + difference
                + "; resume with the scene and options that it was rendered with, or name another file with -o");
    }

    /** Saves a render that has further to go. */
    public void saveUnfinished(Checkpoint checkpoint, Film film) throws IOException {
        keepCheckpoint();
        if (passesSaved == 0) {
            setAsideIfFurther(checkpoint);
        }
        save(checkpoint, film);
    }

    public void saveFinished(Checkpoint checkpoint, Film film) throws IOException {
        save(checkpoint, film);
        if (setAside != null) {
            Files.deleteIfExists(setAside);
        }
    }

    private void save(Checkpoint checkpoint, Film film) throws IOException {
        if (checkpointFile.equals(output) || keepsCheckpoint || Files.exists(checkpointFile)) {
            CheckpointFile.write(checkpoint, film, checkpointFile, false);
            passesSaved = checkpoint.passes().count();
        }
        if (!checkpointFile.equals(output)) {
            CheckpointFile.write(checkpoint, film, output, half);
        }
    }

    /** Someone who forgot --resume, and presses Ctrl-C on seeing it, must not lose hours to the passes just done. */
    private void setAsideIfFurther(Checkpoint ours) throws IOException {
        Checkpoint older;
        try {
            older = CheckpointFile.readHeader(checkpointFile);
        } catch (IOException | Failure nothingToLose) {
            return;
        }
        if (older.differenceFrom(ours).isPresent()
                || older.passes().minus(ours.passes()).isEmpty()) {
            return;
        }
        Path aside = checkpointFile.resolveSibling(
                checkpointFile.getFileName() + "." + older.passes().count() + "-passes.exr");
        Files.copy(checkpointFile, aside, StandardCopyOption.REPLACE_EXISTING);
        setAside = aside;
        messages.line("note: " + checkpointFile + " held "
                + Units.passes(older.passes().count())
                + " of this render, which --resume would have used; they are kept in " + aside + " until it finishes");
    }
}
