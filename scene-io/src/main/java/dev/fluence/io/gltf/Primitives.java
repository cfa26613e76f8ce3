package dev.fluence.io.gltf;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the primitives of a mesh into surfaces. */
final class Primitives {
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;

    private final Accessors accessors;
    private final Materials materials;
    private final Diagnostics diagnostics;

    Primitives(Accessors accessors, Materials materials, Diagnostics diagnostics) {
        this.accessors = accessors;
        this.materials = materials;
        this.diagnostics = diagnostics;
    }

    /** Returns a mesh's surfaces, with its morph targets blended by {@code weights} and then bent by a skin. */
    List<Surface> surfaces(Json mesh, Json weights, @Nullable Skin skin) {
        List<Surface> surfaces = new ArrayList<>();
        for (Json primitive : mesh.get("primitives").items()) {
            long mode = primitive.get("mode").whole(TRIANGLES);
            if (mode > FAN) {
                throw primitive.get("mode").expected("a number from 0 to 6");
            } else if (mode < TRIANGLES) {
                diagnostics.warn(primitive.place(), "points and lines are skipped");
            } else if (!primitive.get("attributes").get("POSITION").isPresent()) {
                diagnostics.warn(primitive.place(), "a primitive with no POSITION is skipped");
            } else {
                Json material = materials.of(primitive);
                surfaces.add(primitive.place().build(() -> materials.cover(mesh(primitive, weights, skin), material)));
            }
        }
        surfaces.removeIf(surface -> ((Mesh) surface.shape()).triangleCount() == 0);
        return surfaces;
    }

    private Mesh mesh(Json primitive, Json weights, @Nullable Skin skin) {
        Json attributes = primitive.get("attributes");
        Json draco = primitive.extension("KHR_draco_mesh_compression");
        if (draco.isPresent() && !accessors.isBacked(attributes.get("POSITION"))) {
            throw Vocabulary.compressed(draco.name(), draco.place());
        }
        float[] positions = morphed(accessors.floats(attributes.get("POSITION"), 3), "POSITION", primitive, weights);
        int count = positions.length / 3;
        float[] normals = morphed(accessors.floats(attributes.get("NORMAL"), 3, count), "NORMAL", primitive, weights);
        if (skin != null) {
            positions = skin.bend(positions, attributes, false);
            normals = skin.bend(normals, attributes, true);
        }
        Json material = materials.of(primitive);
        float[] uvs = accessors.floats(attributes.get("TEXCOORD_" + Slots.uvSet(material)), 2, count);
        Json color = attributes.get("COLOR_0");
        int colorWidth = color.isPresent() && accessors.width(color) == 4 ? 4 : 3;
        float[] colors = accessors.floats(color, colorWidth, count);
        float[] lightmapUvs = lightmapUvs(attributes, count);
        int[] indices = triangles(primitive, count);
        if (indices.length < count) {
            // Some exporters give every primitive the vertices of the whole file.
            int[] used = renumber(indices);
            positions = Meshes.gather(positions, 3, used);
            normals = Meshes.gather(normals, 3, used);
            uvs = Meshes.gather(uvs, 2, used);
            colors = Meshes.gather(colors, colorWidth, used);
            lightmapUvs = Meshes.gather(lightmapUvs, 2, used);
        }
        Mesh mesh = Meshes.of(
                positions, indices, normals, Meshes.flipV(uvs), colorWidth == 4 ? rgb(colors, material) : colors);
        return lightmapUvs.length > 0 ? mesh.withLightmapUvs(Meshes.flipV(lightmapUvs)) : mesh;
    }

    /** A render does not need this set, and a bake can lay out its own, so a damaged one counts as absent. */
    private float[] lightmapUvs(Json attributes, int count) {
        try {
            float[] uvs = accessors.floats(attributes.get("TEXCOORD_1"), 2, count);
            return IntStream.range(0, uvs.length).allMatch(i -> Float.isFinite(uvs[i])) ? uvs : new float[0];
        } catch (BadInput damaged) {
            return new float[0];
        }
    }

    private float[] morphed(float[] base, String attribute, Json primitive, Json weights) {
        List<Json> targets = primitive.get("targets").items();
        float[] result = base;
        for (int t = 0; t < Math.min(targets.size(), weights.items().size()) && base.length > 0; t++) {
            float weight = weights.items().get(t).number();
            if (weight != 0) {
                float[] offsets = accessors.floats(targets.get(t).get(attribute), 3, base.length / 3);
                result = result == base ? base.clone() : result;
                for (int i = 0; i < offsets.length; i++) {
                    result[i] += weight * offsets[i];
                }
            }
        }
        return result;
    }

    private int[] triangles(Json primitive, int vertexCount) {
        int[] corners = primitive.get("indices").isPresent()
                ? accessors.indices(primitive.get("indices"), vertexCount)
                : IntStream.range(0, vertexCount).toArray();
        long mode = primitive.get("mode").whole(TRIANGLES);
        if (mode == TRIANGLES) {
            if (corners.length % 3 != 0) {
                diagnostics.warn(primitive.place(), "corners that make no whole triangle are skipped");
                return Arrays.copyOf(corners, corners.length / 3 * 3);
            }
            return corners;
        }
        int[] triangles = new int[3 * Math.max(0, corners.length - 2)];
        for (int i = 0; i < corners.length - 2; i++) {
            int backward = mode == STRIP ? i % 2 : 0;
            triangles[3 * i] = corners[mode == FAN ? 0 : i];
            triangles[3 * i + 1] = corners[i + 1 + backward];
            triangles[3 * i + 2] = corners[i + 2 - backward];
        }
        return triangles;
    }

    /** Makes indices count only the vertices that they use, and returns those. */
    private static int[] renumber(int[] indices) {
        int[] used = Arrays.stream(indices).sorted().distinct().toArray();
        Arrays.setAll(indices, i -> Arrays.binarySearch(used, indices[i]));
        return used;
    }

    private float[] rgb(float[] rgba, Json material) {
        float[] rgb = new float[rgba.length / 4 * 3];
        boolean opaque = true;
        for (int vertex = 0; vertex < rgba.length / 4; vertex++) {
            System.arraycopy(rgba, 4 * vertex, rgb, 3 * vertex, 3);
            opaque &= rgba[4 * vertex + 3] >= 1;
        }
        if (!opaque && !material.get("alphaMode").text("OPAQUE").equals("OPAQUE")) {
            diagnostics.warn(material.place(), "the alpha of vertex colours is skipped");
        }
        return rgb;
    }
}
