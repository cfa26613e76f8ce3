package dev.fluence.io.pbrt;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.pbrt.syntax.Parser;
import dev.fluence.io.pbrt.syntax.SearchPath;
import dev.fluence.io.ply.PlyReader;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mesh;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The meshes, images and tables that a scene names, each read once. Thread-safe. */
final class Assets {
    private final LoadContext load;
    private final SearchPath searchPath;
    private final Map<Path, MeshFile> meshes = new ConcurrentHashMap<>();

    Assets(LoadContext load, SearchPath searchPath) {
        this.load = load;
        this.searchPath = searchPath;
    }

    Mesh mesh(Parameter name) {
        return meshes.computeIfAbsent(require(name), MeshFile::new).get();
    }

    /** Returns the image; or null, with a warning, if its file is missing. */
    @Nullable
    Image image(ImageRequest request) {
        Parameter name = request.file();
        return searchPath
                .find(name.string(), name.place())
                .map(file -> load.images().load(file, request.encoding(), request.channel()))
                .or(() -> load.images()
                        .find(
                                searchPath.sceneFolder(),
                                name.string(),
                                name.place(),
                                request.encoding(),
                                request.channel()))
                .orElse(null);
    }

    /** Reads an image that will be wanted later. If it is missing, that is the time to say so. */
    void preload(ImageRequest request) {
        if (exists(request.file())) {
            image(request);
        }
    }

    boolean exists(Parameter name) {
        return searchPath.find(name.string(), name.place()).isPresent();
    }

    float[] numbers(Parameter name) {
        return Parser.numbers(require(name), load.sources());
    }

    private Path require(Parameter name) {
        return searchPath.require(name.string(), name.place());
    }

    /** Reads outside the map's own lock, so that no file waits for another. */
    private final class MeshFile {
        private final Path file;
        private @Nullable Mesh mesh;

        MeshFile(Path file) {
            this.file = file;
        }

        synchronized Mesh get() {
            if (mesh == null) {
                mesh = PlyReader.read(file, load.sources(), load.diagnostics());
            }
            return mesh;
        }
    }
}
