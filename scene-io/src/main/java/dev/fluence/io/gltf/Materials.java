package dev.fluence.io.gltf;

import dev.fluence.io.material.Paints;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The materials of a file. Each is built once for each kind of mesh that it covers. */
final class Materials {
    private record Use(Json material, boolean vertexColors, boolean solid) {}

    private record Look(Material material, Emission emission) {}

    private final Json root;
    private final Json standard;
    private final Textures textures;
    private final Diagnostics diagnostics;
    private final Map<Use, Look> looks = new HashMap<>();

    Materials(Json root, Textures textures, Diagnostics diagnostics) {
        this.root = root;
        this.standard = new Json(root, "the default material", root.place());
        this.textures = textures;
        this.diagnostics = diagnostics;
    }

    /** Returns a primitive's material. That of a primitive with none is absent, and so has every default. */
    Json of(Json primitive) {
        Json index = primitive.get("material");
        return index.isPresent() ? index.in(root.get("materials")) : standard;
    }

    Surface cover(Mesh mesh, Json material) {
        Look look = looks.computeIfAbsent(new Use(material, mesh.colors().length > 0, isSolid(material, mesh)), use -> {
            MaterialReader reader = new MaterialReader(material, use.vertexColors, textures, diagnostics);
            return material.place().build(() -> new Look(reader.material(use.solid), reader.emission()));
        });
        return new Surface(mesh, look.material, look.emission);
    }

    /** Returns the materials whose back a viewer does not draw. Glass is not among them: it is seen from both sides. */
    List<Material> singleSided() {
        return looks.entrySet().stream()
                .filter(entry -> !entry.getKey().material.get("doubleSided").flag(false)
                        && !entry.getKey()
                                .material
                                .extension("KHR_materials_transmission")
                                .isPresent())
                .map(entry -> entry.getValue().material)
                .toList();
    }

    /** Returns whether some material glows more brightly than a screen can show, as only a lamp would. */
    boolean hasLamp() {
        return looks.keySet().stream().anyMatch(use -> Paints.peak(MaterialReader.glow(use.material)) > 1);
    }

    /** By the specification, glass with no volume is a thin wall. Blender refracts in it, but exports no volume. */
    private boolean isSolid(Json material, Mesh mesh) {
        Json volume = material.extension("KHR_materials_volume");
        if (volume.isPresent()) {
            return volume.get("thicknessFactor").number(0) > 0;
        }
        boolean solid = material.extension("KHR_materials_transmission").isPresent()
                && Blender.exported(root)
                && Meshes.isClosed(mesh);
        if (solid) {
            diagnostics.note("closed glass with no volume is solid, as in Blender, which exported it");
        }
        return solid;
    }
}
