package dev.fluence.io.obj;

import dev.fluence.io.load.Jobs;
import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.TextScanner;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Loads a Wavefront OBJ file with its MTL files, as one surface for each material. */
public final class ObjLoader {
    private ObjLoader() {}

    public static SceneDraft load(Path file, LoadContext context) {
        ObjParser obj;
        try (TextScanner text = context.sources().openText(file)) {
            obj = new ObjParser(text, context.diagnostics());
            obj.read();
        }
        Libraries libraries = new Libraries(file, obj.libraries, context);
        Map<Part, Definition> materials = new LinkedHashMap<>();
        for (Part part : obj.parts.values()) {
            if (part.indices.size() > 0) {
                materials.put(part, libraries.find(part));
            }
        }
        if (materials.isEmpty()) {
            throw Place.of(file).error("the file has no faces", "if it is truncated, " + BadInput.FETCH_AGAIN);
        }
        Jobs.runAll(materials.values().stream()
                .flatMap(material -> material.maps.values().stream())
                .flatMap(map -> map.file().stream())
                .distinct()
                .<Runnable>map(image -> () -> context.images().prefetch(image))
                .toList());
        SceneDraft draft = SceneDraft.ofModel();
        materials.forEach((part, material) -> draft.surfaces.add(
                material.place.build(() -> new MtlMaterial(material, part.toMesh(obj.vertices), context).surface())));
        return draft;
    }
}
