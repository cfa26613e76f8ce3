package dev.fluence.io.pbrt.syntax;

import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import java.nio.file.Path;
import java.util.Optional;

/** Looks for a file beside the main scene file, as pbrt does, and then beside the file that names it. */
public record SearchPath(Path sceneFolder) {
    public Optional<Path> find(String name, Place namedAt) {
        return FileNames.find(sceneFolder, name, namedAt)
                .or(() -> FileNames.find(FileNames.folderOf(namedAt.file()), name, namedAt));
    }

    public Path require(String name, Place namedAt) {
        return find(name, namedAt).orElseGet(() -> FileNames.require(sceneFolder, name, namedAt));
    }
}
