package dev.fluence.io.obj;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.image.Images;
import dev.fluence.io.material.Paints;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Image;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Texture;
import java.util.Optional;

/** The textures of one material. */
final class Maps {
    // MTL gives bumps no unit. From black to white is taken as this share of the image's width on the surface.
    private static final double BUMP_HEIGHT = 0.004;
    private static final int PROBES = 16;

    private final Definition definition;
    private final Images images;

    Maps(Definition definition, Images images) {
        this.definition = definition;
        this.images = images;
    }

    Optional<Texture> color(String keyword) {
        return texture(keyword, Encoding.SRGB, Channel.COLOR);
    }

    Optional<Texture> number(String keyword) {
        return texture(keyword, Encoding.LINEAR, Channel.AVERAGE);
    }

    /** Returns the holes that {@code map_d} gives or, as foliage often has them, the alpha of {@code map_Kd}. */
    Texture holes() {
        MapStatement diffuse = definition.maps.get("map_kd");
        if (definition.has("map_d") || definition.fromBlender || diffuse == null) {
            return texture("map_d", Encoding.LINEAR, Channel.ALPHA_OR_AVERAGE).orElse(Texture.ONE);
        }
        return diffuse.file()
                .map(file -> diffuse.texture(images.load(file, Encoding.LINEAR, Channel.ALPHA)))
                .filter(alpha -> alpha instanceof Texture.Bitmap)
                .orElse(Texture.ONE);
    }

    /** Adds a normal map or a bump map. Exporters call either {@code bump}, so the image's colour tells which. */
    Material withRelief(Material material, Mesh mesh) {
        MapStatement map = definition.maps.getOrDefault("norm", definition.maps.get("bump"));
        Image image = map == null
                ? null
                : map.image(images, Encoding.LINEAR, Channel.COLOR).orElse(null);
        if (map == null || image == null) {
            return material;
        }
        if (definition.has("norm") || isMostlyBlue(image)) {
            return Paints.withNormalMap(material, map.texture(image), map.bumpMultiplier());
        }
        float height = (float) (map.bumpMultiplier() * BUMP_HEIGHT * lengthOfUnitUv(mesh) / map.repeats());
        return number("bump")
                .filter(heights -> Float.isFinite(height) && !(heights instanceof Texture.Constant))
                .map(heights -> material.withBump(heights.times(Texture.of(height))))
                .orElse(material);
    }

    private Optional<Texture> texture(String keyword, Encoding encoding, Channel channel) {
        return Optional.ofNullable(definition.maps.get(keyword))
                .flatMap(map -> map.image(images, encoding, channel).map(map::texture));
    }

    private static boolean isMostlyBlue(Image image) {
        double excess = 0;
        for (int i = 0; i < PROBES * PROBES; i++) {
            int x = (int) ((i % PROBES + 0.5) * image.width() / PROBES);
            int y = (int) ((Math.floorDiv(i, PROBES) + 0.5) * image.height() / PROBES);
            excess += image.get(x, y, 2) - (image.get(x, y, 0) + image.get(x, y, 1)) / 2;
        }
        return excess / (PROBES * PROBES) > 0.2;
    }

    /** Returns how far apart, on average, two points of a mesh are whose texture coordinates differ by 1. */
    private static double lengthOfUnitUv(Mesh mesh) {
        float[] uvs = mesh.uvs();
        int[] indices = mesh.indices();
        double uvArea = 0;
        for (int i = 0; i < indices.length && uvs.length > 0; i += 3) {
            int a = 2 * indices[i];
            int b = 2 * indices[i + 1];
            int c = 2 * indices[i + 2];
            double twice =
                    (uvs[b] - uvs[a]) * (uvs[c + 1] - uvs[a + 1]) - (uvs[c] - uvs[a]) * (uvs[b + 1] - uvs[a + 1]);
            uvArea += Math.abs(twice) / 2;
        }
        return Math.sqrt(Meshes.area(mesh) / uvArea);
    }
}
