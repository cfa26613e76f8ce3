package dev.fluence.io.pbrt;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.pbrt.syntax.Parser;
import dev.fluence.io.pbrt.syntax.SearchPath;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import java.nio.file.Path;

/** Loads a pbrt-v3 or pbrt-v4 scene: parse it, sort what it declares, read the files it names, then build it. */
public final class PbrtLoader {
    private PbrtLoader() {}

    public static SceneDraft load(Path file, LoadContext load) {
        Description description =
                Interpreter.describe(Parser.parse(file, load.sources()), Place.of(file), load.diagnostics());
        Assets assets = new Assets(load, new SearchPath(FileNames.folderOf(file)));
        Context context = new Context(description, load.diagnostics(), assets, new Colors(assets));
        SceneDraft draft = new SceneDraft();
        new Options(context, Place.of(file)).readInto(draft, load);
        Preloader.preload(context);
        new World(context, draft).build();
        return draft;
    }
}
