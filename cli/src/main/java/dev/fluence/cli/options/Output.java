package dev.fluence.cli.options;

import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Version;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.OutputOptions;
import dev.fluence.render.Film;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    Path named;

    @Option(
            names = "--exposure",
            order = 2,
            paramLabel = "STOPS",
            converter = Values.Stops.class,
            description = "Brighten the image: each stop doubles it.")
    float exposure;

    @Option(
            names = "--layers",
            order = 3,
            description = "Add direct, indirect, caustic, albedo, normal and depth layers to the EXR.")
    public boolean layers;

    @Option(names = "--half", order = 4, description = "Store the EXR in 16-bit floats.")
    boolean half;

    /** Checks what can be checked before a scene is loaded, which may take long. */
    public void checkEarly() throws IOException {
        if (named != null) {
            check(named);
        }
    }

    /** Returns the file to write, which is writable and none of the scene's own. */
    public Path choose(Path sceneFile, LoadedScene scene) throws IOException {
        Path file = named;
        if (file == null) {
            String stem = String.valueOf(sceneFile.getFileName()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
            file = scene.filmFile().orElse(Path.of(stem + ".exr"));
            check(file);
        }
        refuseToReplace(scene.files(), file);
        return file;
    }

    public void write(Path file, Film film, LoadedScene scene, Map<String, String> header) throws IOException {
        OutputOptions options = OutputOptions.DEFAULT
                .withView(scene.view())
                .withColorTransform(scene.colorTransform())
                .withExposure(exposure)
                .withHalf(half)
                .withAttribute("software", Version.text())
                .withAttribute("fluence:exposure", exposure);
        for (Map.Entry<String, String> setting : header.entrySet()) {
            options = options.withAttribute("fluence:" + setting.getKey(), setting.getValue());
        }
        ImageFiles.write(film, file, options);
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

    private void check(Path file) throws IOException {
        ImageFiles.checkWritable(file);
        if ((layers || half) && !file.toString().toLowerCase(Locale.ROOT).endsWith(".exr")) {
            throw new Failure(file + ": only an EXR file can take " + (layers ? "--layers" : "--half")
                    + "; name one with -o, or leave the option out");
        }
    }
}
