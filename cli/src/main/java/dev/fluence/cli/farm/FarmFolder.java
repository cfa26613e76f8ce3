package dev.fluence.cli.farm;

import dev.fluence.render.Passes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Names what belongs to one farm: the files in a folder beside its output, and its jobs. */
final class FarmFolder {
    private final Path output;
    private final Path path;

    FarmFolder(Path output) throws IOException {
        // The real path, so that the jobs have the same names from wherever the command is run.
        this.output = output.toAbsolutePath().resolveSibling("").toRealPath().resolve(output.getFileName());
        this.path = this.output.resolveSibling(output.getFileName() + ".farm");
    }

    Path output() {
        return output;
    }

    Path path() {
        return path;
    }

    Path plan() {
        return path.resolve("plan.properties");
    }

    Path part(Passes passes) {
        return path.resolve("passes-" + passes.toString().replace(':', '-') + ".exr");
    }

    String renderJob() {
        CRC32 hash = new CRC32();
        hash.update(path.toString().getBytes(StandardCharsets.UTF_8));
        return "fluence-" + Long.toHexString(hash.getValue());
    }

    String mergeJob() {
        return renderJob() + "-merge";
    }
}
