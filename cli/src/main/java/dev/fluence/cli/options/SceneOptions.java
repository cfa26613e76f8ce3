package dev.fluence.cli.options;

import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Messages;
import dev.fluence.io.FileException;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scene file, and what to change about it as it loads. */
public final class SceneOptions {
    @SuppressWarnings("NullAway.Init") // Required, so picocli sets it.
    @Parameters(index = "0", paramLabel = "SCENE", description = "A .pbrt, .gltf, .glb, .obj or .ply file.")
    public Path file;

    @Option(
            names = "--resolution",
            order = 20,
            paramLabel = "WxH",
            converter = Values.Size.class,
            description = "The size of the image, in pixels.")
    Values.@Nullable Resolution resolution;

    @Option(
            names = "--look-from",
            order = 21,
            paramLabel = "X,Y,Z",
            converter = Values.Point.class,
            description = "Move the camera here.")
    @Nullable
    Vector3fc lookFrom;

    @Option(
            names = "--look-at",
            order = 22,
            paramLabel = "X,Y,Z",
            converter = Values.Point.class,
            description = "Turn the camera toward this point.")
    @Nullable
    Vector3fc lookAt;

    @Option(
            names = "--fov",
            order = 23,
            paramLabel = "DEGREES",
            converter = Values.Angle.class,
            description = "The angle of view across the image's shorter side.")
    @Nullable
    Float fov;

    @Option(
            names = "--environment",
            order = 24,
            paramLabel = "FILE",
            description = "Replace the sky by this image: equal-area if it is square, else latitude-longitude.")
    @Nullable
    Path environment;

    @Option(names = "--strict", order = 25, description = "Refuse a scene that would give a warning.")
    boolean strict;

    public LoadedScene load() throws FileException {
        LoadOptions options = LoadOptions.DEFAULT.withStrict(strict);
        if (resolution != null) {
            options = options.withResolution(resolution.width(), resolution.height());
        }
        if (lookFrom != null) {
            options = options.withLookFrom(lookFrom);
        }
        if (lookAt != null) {
            options = options.withLookAt(lookAt);
        }
        if (fov != null) {
            options = options.withFov(fov);
        }
        if (environment != null) {
            options = options.withEnvironment(environment);
        }
        return SceneFiles.load(file, options);
    }

    /** Shows a scene's warnings and notes, and refuses one with no light. */
    public static void report(Path file, LoadedScene scene, Messages messages) {
        scene.warnings().forEach(warning -> messages.warning(warning.toString()));
        scene.notes().forEach(note -> messages.line("note: " + note));
        if (!scene.scene().hasLight()) {
            throw new Failure(file + ": the scene has no light; add one, or give --environment FILE");
        }
    }

    /** Returns the overrides, for an image's header. Folders are left out: images get shared. */
    public Map<String, String> describe() {
        Map<String, String> settings = new LinkedHashMap<>();
        if (lookFrom != null) {
            settings.put("lookFrom", text(lookFrom));
        }
        if (lookAt != null) {
            settings.put("lookAt", text(lookAt));
        }
        if (fov != null) {
            settings.put("fov", fov.toString());
        }
        if (environment != null) {
            settings.put("environment", String.valueOf(environment.getFileName()));
        }
        return settings;
    }

    private static String text(Vector3fc point) {
        return point.x() + "," + point.y() + "," + point.z();
    }
}
