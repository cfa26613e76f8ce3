package dev.fluence.io.pbrt.syntax;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.FloatList;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Sources;
import dev.fluence.io.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a scene file and those that it includes. A file included many times is read once. */
public final class Parser {
    static final int MAX_INCLUDE_DEPTH = 64;
    /** With every inclusion counted. A few files that each include the next twice would otherwise never end. */
    static final long MAX_STATEMENTS = 250_000_000;

    private record Parsed(List<Statement> statements, long expandedCount, int depth) {}

    private final Sources sources;
    private final SearchPath searchPath;
    private final Map<Path, Parsed> parsed = new HashMap<>();
    private final Set<Path> open = new HashSet<>();

    private Parser(Path scene, Sources sources) {
        this.sources = sources;
        this.searchPath = new SearchPath(FileNames.folderOf(scene));
    }

    public static List<Statement> parse(Path scene, Sources sources) {
        return new Parser(scene, sources).include(scene, Place.of(scene)).statements;
    }

    /** Reads a file that holds nothing but numbers and comments, as spectra and lenses do. */
    public static float[] numbers(Path file, Sources sources) {
        try (InputStream in = sources.open(file)) {
            FloatList numbers = new FloatList();
            for (Tokenizer tokens = new Tokenizer(in, file); tokens.kind() != Tokenizer.Kind.END; tokens.advance()) {
                numbers.add((float) tokens.number());
            }
            return numbers.toArray();
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
    }

    private Parsed include(Path file, Place namedAt) {
        try {
            Path identity = file.toRealPath();
            if (!open.add(identity)) {
                throw namedAt.error(
                        "there is an include cycle: " + Text.quote(file.toString()) + " includes itself",
                        "remove this line");
            }
            Parsed result = parsed.get(identity);
            if (open.size() + (result == null ? 0 : result.depth) > MAX_INCLUDE_DEPTH) {
                throw namedAt.error("files are included more than " + MAX_INCLUDE_DEPTH + " deep", "merge some");
            }
            if (result == null) {
                result = read(file);
                parsed.put(identity, result);
            }
            open.remove(identity);
            return result;
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
    }

    private Parsed read(Path file) throws IOException {
        List<Statement> statements = new ArrayList<>();
        long count = 0;
        int depth = 0;
        try (InputStream in = sources.open(file)) {
            StatementReader reader = new StatementReader(new Tokenizer(in, file));
            while (reader.hasNext()) {
                Statement statement = reader.next();
                Place place = statement.place();
                if (statement.directive() == Directive.INCLUDE || statement.directive() == Directive.IMPORT) {
                    Parsed included = include(searchPath.require(statement.name(), place), place);
                    statement = statement.including(included.statements);
                    count += included.expandedCount;
                    depth = Math.max(depth, included.depth + 1);
                }
                if (++count > MAX_STATEMENTS) {
                    throw place.error(
                            "with its includes, the scene has over " + MAX_STATEMENTS + " statements",
                            "repeat geometry with ObjectInstance");
                }
                statements.add(statement);
            }
        }
        return new Parsed(statements, count, depth);
    }
}
