package dev.fluence.io.bake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.output.Png;
import dev.fluence.scene.Mesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A glTF of baked light. Its materials are unlit and hold the light that is seen, so any viewer shows the result. The
 * irradiance, for an engine with materials of its own, travels beside that.
 */
public final class BakedGltf {
    private static final int VERSION = 1;
    private static final String UNLIT = "KHR_materials_unlit";
    private static final float[] GLASS = {1, 1, 1, 0.2f};

    private final GltfFile file = new GltfFile();
    private final List<Integer> nodes = new ArrayList<>();
    private final float gain;

    /** Takes the exposure of what is seen, in stops. */
    public BakedGltf(float exposure) {
        gain = (float) Math.pow(2, exposure);
        file.put("asset", Map.of("version", "2.0", "generator", "Fluence", "extras", Map.of("fluenceBake", VERSION)));
    }

    /** Adds a lightmap's pieces. Its irradiance is in the file of that name beside this one. */
    public void add(Lightmap lightmap, Shades shades, String fileName) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Png.write(lightmap.size(), lightmap.size(), exposed(shades.radiance()), png);
        Map<String, Object> color =
                Map.of("baseColorTexture", Map.of("index", file.texture(png.toByteArray()), "texCoord", 1));
        String uri = URLEncoder.encode(fileName, UTF_8).replace("+", "%20");
        Map<String, Object> extras = Map.of("lightmap", Map.of("uri", uri, "texCoord", 1));
        for (Piece piece : lightmap.pieces()) {
            Mesh mesh = piece.mesh();
            int second = file.attribute(Meshes.flipV(mesh.lightmapUvs()), 2);
            // The sets must be numbered from 0 with no gap.
            int first = mesh.uvs().length > 0 ? file.attribute(Meshes.flipV(mesh.uvs()), 2) : second;
            addNode(piece, Map.of("TEXCOORD_0", first, "TEXCOORD_1", second), material(piece, color, extras));
        }
    }

    /** Adds a piece with light at its vertices. */
    public void add(Piece piece, Shades shades) {
        Map<String, Integer> attributes = new TreeMap<>();
        attributes.put("COLOR_0", file.attribute(exposed(shades.radiance()), 3));
        attributes.put("_IRRADIANCE", file.attribute(shades.irradiance(), 3));
        if (piece.mesh().uvs().length > 0) {
            attributes.put(
                    "TEXCOORD_0", file.attribute(Meshes.flipV(piece.mesh().uvs()), 2));
        }
        addNode(piece, attributes, material(piece, Map.of(), Map.of()));
    }

    /** Adds an empty node for each probe. */
    public void addProbes(float[] points, float[] harmonics, float[] cubes) {
        int count = points.length / 3;
        for (int i = 0; i < count; i++) {
            Map<String, float[]> extras =
                    Map.of("sphericalHarmonics", row(harmonics, i, count), "ambientCube", row(cubes, i, count));
            nodes.add(file.add(
                    "nodes", Map.of("name", "probe " + i, "translation", row(points, i, count), "extras", extras)));
        }
    }

    public void write(OutputStream out, boolean binary) throws IOException {
        file.put("scenes", List.of(Map.of("nodes", nodes)));
        file.put("scene", 0);
        file.write(out, binary);
    }

    private void addNode(Piece piece, Map<String, Integer> more, int material) {
        Map<String, Integer> attributes = new TreeMap<>(more);
        attributes.put("POSITION", file.attribute(piece.mesh().positions(), 3));
        attributes.put("NORMAL", file.attribute(piece.mesh().normals(), 3));
        Map<String, Object> primitive = Map.of(
                "attributes", attributes, "indices", file.indices(piece.mesh().indices()), "material", material);
        nodes.add(file.add("nodes", Map.of("mesh", file.add("meshes", Map.of("primitives", List.of(primitive))))));
    }

    private int material(Piece piece, Map<String, Object> color, Map<String, Object> extras) {
        file.put("extensionsUsed", List.of(UNLIT));
        Map<String, Object> base = new TreeMap<>(color);
        base.put("metallicFactor", 0);
        Map<String, Object> material = new TreeMap<>(
                Map.of("pbrMetallicRoughness", base, "extensions", Map.of(UNLIT, Map.of()), "extras", extras));
        if (Look.isClear(piece.surface().material())) {
            base.put("baseColorFactor", GLASS);
            material.put("alphaMode", "BLEND");
        }
        return file.add("materials", material);
    }

    private float[] exposed(float[] radiance) {
        float[] shown = new float[radiance.length];
        for (int i = 0; i < shown.length; i++) {
            shown[i] = Math.max(0, Math.min(1, gain * radiance[i]));
        }
        return shown;
    }

    private static float[] row(float[] table, int row, int rows) {
        int width = table.length / rows;
        return Arrays.copyOfRange(table, row * width, (row + 1) * width);
    }
}
