package dev.fluence.cli.options;

import dev.fluence.cli.console.Failure;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.LoadedScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a render goes, and in what form. */
public final class Output {
    @Option(
            names = {"-o", "--output"},
            order = 1,
            paramLabel = "FILE",
            description = "An .exr, .png or .pfm file. Default: the scene's film name, else its own name with .exr.")
    @Nullable
    public Path named;

    @Option(
            names = "--exposure",
            order = 2,
            paramLabel = "STOPS",
            converter = Values.Stops.class,
            description = "Brighten the image: each stop doubles it.")
    public float exposure;

    @Option(
            names = "--layers",
            order = 3,
            description = "Add direct, indirect, caustic, albedo, normal and depth layers to the EXR.")
    public boolean layers;

    @Option(names = "--half", order = 4, description = "Store the EXR in 16-bit floats.")
    public boolean half;

    /** Checks what can be checked before a scene is loaded, which may take long. */
    public void checkEarly() throws IOException {
        if (named != null) {
            check(named, layers, half);
        }
    }

    /** Returns the file to write, which is writable and none of the scene's own. */
    public Path choose(Path sceneFile, LoadedScene scene) throws IOException {
        Path file = named;
        if (file == null) {
            file = scene.filmFile().orElse(namedAfter(sceneFile, ".exr"));
            check(file, layers, half);
        }
        refuseToReplace(scene.files(), file);
        return file;
    }

    /** Returns a name in the current folder, made from the scene's. */
    public static Path namedAfter(Path sceneFile, String ending) {
        return Path.of(String.valueOf(sceneFile.getFileName()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "") + ending);
    }

    public static void refuseToReplace(List<Path> inputs, Path output) throws IOException {
        if (Files.exists(output)) {
            for (Path input : inputs) {
                if (Files.isSameFile(input, output)) {
                    throw new Failure(output + ": this file is also an input; name another with -o");
                }
            }
        }
    }

    /** Checks that a file can be written, and can hold what is asked of it. */
    public static void check(Path file, boolean layers, boolean half) throws IOException {
        ImageFiles.checkWritable(file);
        if ((layers || half) && !file.toString().toLowerCase(Locale.ROOT).endsWith(".exr")) {
            throw new Failure(file + ": only an EXR file can take " + (layers ? "--layers" : "--half")
                    + "; name one with -o, or leave the option out");
        }
    }
}
