package dev.fluence.io.obj;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import dev.fluence.io.source.TextScanner;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The materials of all the MTL files that an OBJ file names. */
final class Libraries {
    private final LoadContext context;
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<String, Definition> byLooseName = new HashMap<>();
    private final Set<Path> read = new HashSet<>();
    private boolean incomplete;

    /** Reads the libraries. With none to be found, one that has the OBJ file's own name serves. */
    Libraries(Path obj, List<ObjParser.Library> libraries, LoadContext context) {
        this.context = context;
        Path folder = FileNames.folderOf(obj);
        for (ObjParser.Library library : libraries) {
            readAll(folder, library);
        }
        if (read.isEmpty()) {
            String twin = FileNames.nameOf(obj).replaceFirst("(?i)\\.obj(\\.gz)?$", ".mtl");
            FileNames.find(folder, twin, Place.of(obj)).ifPresent(this::read);
        }
        definitions.forEach((name, definition) -> byLooseName.putIfAbsent(loose(name), definition));
    }

    /** Returns a part's material, or an empty one. */
    Definition find(Part part) {
        Definition found = definitions.getOrDefault(part.material, byLooseName.get(loose(part.material)));
        if (found != null) {
            return found;
        }
        // Blender writes these for faces with no material. A missing library has had its own warning.
        if (!incomplete && !Set.of("", "None", "(null)").contains(part.material)) {
            String message = "the material " + Text.quote(part.material) + " is not defined, and is drawn grey";
            context.diagnostics().warn("undefined material", part.namedAt, message);
        }
        return new Definition(part.namedAt, false);
    }

    /** A line holds one name, which may have spaces, or several that have none. */
    private void readAll(Path folder, ObjParser.Library library) {
        String line = Statements.unquoted(Statements.withoutComment(library.names()));
        Optional<Path> whole = FileNames.find(folder, library.names(), library.namedAt())
                .or(() -> FileNames.find(folder, line, library.namedAt()));
        if (whole.isPresent()) {
            read(whole.get());
            return;
        }
        for (String name : line.split("(?i)(?<=\\.mtl)\\s+", -1)) {
            FileNames.find(folder, name, library.namedAt()).ifPresentOrElse(this::read, () -> {
                incomplete = true;
                String message = "the material library " + Text.quote(name) + " is missing";
                context.diagnostics().warn("missing library", library.namedAt(), message);
            });
        }
    }

    private void read(Path file) {
        if (read.add(file)) {
            try (TextScanner text = context.sources().openText(file)) {
                new MtlParser(text, context.diagnostics(), definitions).read();
            }
        }
    }

    /** Returns a name with no comment, and with its accents composed. "Material #25" keeps its number. */
    private static String loose(String name) {
        String bare = name.matches(".*\\s#\\d+") ? name : Statements.withoutComment(name);
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
    }
}
