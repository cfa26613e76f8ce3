package dev.fluence.io;

import dev.fluence.io.gltf.GltfLoader;
import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.obj.ObjLoader;
import dev.fluence.io.output.FilmNames;
import dev.fluence.io.pbrt.PbrtLoader;
import dev.fluence.io.ply.PlyLoader;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import dev.fluence.io.stage.Overrides;
import dev.fluence.io.stage.Staging;
import dev.fluence.scene.View;
import java.nio.file.Path;

/** Loads pbrt, glTF, OBJ and PLY files. */
public final class SceneFiles {
    private SceneFiles() {}

    /** Loads a scene as its file has it. */
    public static LoadedScene load(Path file) throws FileException {
        return load(file, LoadOptions.DEFAULT);
    }

    /** Loads a scene, whose format its extension gives. One with no camera is framed; one with no light gets a sky. */
    public static LoadedScene load(Path file, LoadOptions options) throws FileException {
        return FileException.guard(file, () -> {
            LoadContext context = LoadContext.of(options.strict, options.resolution);
            SceneDraft draft = read(file, context);
            Overrides overrides = new Overrides(
                    options.lookFrom, options.lookAt, options.fovDegrees, options.environment, options.allSurfaces);
            View view = Staging.complete(draft, overrides, context, Place.of(file));
            SceneDraft.FilmName film = draft.filmName;
            Path filmFile = film == null ? null : FilmNames.confine(film.name(), film.place(), context.diagnostics());
            return new LoadedScene(draft, view, filmFile, context);
        });
    }

    private static SceneDraft read(Path file, LoadContext context) {
        return switch (FileNames.extension(file)) {
            case "pbrt" -> PbrtLoader.load(file, context);
            case "gltf", "glb" -> GltfLoader.load(file, context);
            case "obj" -> ObjLoader.load(file, context);
            case "ply" -> PlyLoader.load(file, context);
            default ->
                throw Place.of(file)
                        .error("this type of scene file is not supported", "use .pbrt, .gltf, .glb, .obj or .ply");
        };
    }
}
