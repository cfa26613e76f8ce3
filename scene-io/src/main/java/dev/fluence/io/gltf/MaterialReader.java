package dev.fluence.io.gltf;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.material.Paints;
import dev.fluence.io.material.Principled;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import java.util.function.Supplier;

/** Reads one material, with its extensions. */
final class MaterialReader {
    // An index of 0 stands for one so high that everything is reflected.
    private static final float MIRROR_IOR = 1000;
    private static final float LEAST_TRANSMITTANCE = 1e-6f;

    private final Json json;
    private final boolean vertexColors;
    private final Textures textures;
    private final Diagnostics diagnostics;
    private final long uvSet;

    MaterialReader(Json json, boolean vertexColors, Textures textures, Diagnostics diagnostics) {
        this.json = json;
        this.vertexColors = vertexColors;
        this.textures = textures;
        this.diagnostics = diagnostics;
        this.uvSet = Slots.uvSet(json);
    }

    /** Returns a material's radiance, before its texture. */
    static Color glow(Json material) {
        Json strength = material.extension("KHR_materials_emissive_strength").get("emissiveStrength");
        return Paints.clamped(material.get("emissiveFactor").numbers(0, 0, 0), Float.MAX_VALUE)
                .times(Math.max(0, strength.number(1)));
    }

    Emission emission() {
        Color glow = glow(json);
        if (glow.isBlack()) {
            return Emission.NONE;
        }
        Texture radiance = Texture.of(glow).times(texture(json.get("emissiveTexture"), Encoding.SRGB, Channel.COLOR));
        return new Emission(radiance, json.get("doubleSided").flag(false));
    }

    Material material(boolean solid) {
        Json older = json.extension("KHR_materials_pbrSpecularGlossiness");
        Json owner = older.isPresent() ? older : json.get("pbrMetallicRoughness");
        String base = older.isPresent() ? "diffuse" : "baseColor";
        float[] factor = owner.get(base + "Factor").numbers(1, 1, 1, 1);
        Json slot = owner.get(base + "Texture");
        Texture color = Texture.of(Paints.clamped(factor, 1))
                .times(texture(slot, Encoding.SRGB, Channel.COLOR))
                .times(vertexColors ? new Texture.VertexColor() : Texture.ONE);
        Material material;
        if (json.extension("KHR_materials_unlit").isPresent()) {
            diagnostics.warn(json.place(), "unlit materials are drawn as matte ones");
            material = Material.of(color, new Lobe.Diffuse());
        } else {
            material = older.isPresent() ? specularGlossiness(older, color) : metallicRoughness(owner, color, solid);
        }
        Json normals = json.get("normalTexture");
        return Paints.withNormalMap(
                        material,
                        texture(normals, Encoding.LINEAR, Channel.COLOR),
                        normals.get("scale").number(1))
                .withOpacity(opacity(Paints.clamp(factor[3], 1), slot));
    }

    private Material metallicRoughness(Json pbr, Texture color, boolean solid) {
        Principled model = new Principled();
        model.baseColor = color;
        model.metallic = share(pbr.get("metallicFactor"), 1, pbr.get("metallicRoughnessTexture"), Channel.BLUE);
        model.roughness = share(pbr.get("roughnessFactor"), 1, pbr.get("metallicRoughnessTexture"), Channel.GREEN);
        float ior = json.extension("KHR_materials_ior").get("ior").number(model.ior);
        model.ior = ior == 0 ? MIRROR_IOR : ior;
        model.transmission = share(json.extension("KHR_materials_transmission"), "transmission", 0, Channel.RED);
        model.solid = solid;

        Json specular = json.extension("KHR_materials_specular");
        model.specular = share(specular, "specular", 1, Channel.ALPHA);
        model.specularColor = Paints.clamped(specular.get("specularColorFactor").numbers(1, 1, 1), MIRROR_IOR);
        skip(specular.get("specularColorTexture"));

        Json clearcoat = json.extension("KHR_materials_clearcoat");
        model.clearcoat = share(clearcoat, "clearcoat", 0, Channel.RED);
        model.clearcoatRoughness = share(clearcoat, "clearcoatRoughness", 0, Channel.GREEN);
        skip(clearcoat.get("clearcoatNormalTexture"));

        Json translucency = json.extension("KHR_materials_diffuse_transmission");
        model.translucency = share(translucency, "diffuseTransmission", 0, Channel.ALPHA);
        model.translucentColor = color(
                translucency.get("diffuseTransmissionColorFactor"),
                translucency.get("diffuseTransmissionColorTexture"));

        if (model.isFrostedPane()) {
            diagnostics.warn(json.place(), "rough glass with no volume is drawn as a blend of clear and matte");
        }
        return model.build().withAbsorption(solid ? absorption(json.extension("KHR_materials_volume")) : Color.BLACK);
    }

    private Material specularGlossiness(Json owner, Texture diffuse) {
        Json slot = owner.get("specularGlossinessTexture");
        Texture specular = color(owner.get("specularFactor"), slot);
        Texture roughness =
                share(owner.get("glossinessFactor"), 1, slot, Channel.ALPHA).complement();
        return Material.of(diffuse.times(specular.complement()), new Lobe.Diffuse())
                .plus(Texture.ONE, new Lobe.Glossy(specular, Roughness.of(Paints.power(roughness, 2))));
    }

    /** By Beer's law, from the colour that white light has after a distance. */
    private static Color absorption(Json volume) {
        Json given = volume.get("attenuationDistance");
        if (!given.isPresent()) {
            return Color.BLACK;
        }
        if (given.number() <= 0) {
            throw given.expected("a distance above 0");
        }
        float[] rgb = volume.get("attenuationColor").numbers(1, 1, 1);
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (float) -StrictMath.log(Math.max(LEAST_TRANSMITTANCE, rgb[i])) / given.number();
        }
        return Paints.clamped(rgb, Float.MAX_VALUE);
    }

    private Texture opacity(float factor, Json slot) {
        Json mode = json.get("alphaMode");
        Supplier<Texture> alpha = () -> Texture.of(factor).times(texture(slot, Encoding.LINEAR, Channel.ALPHA));
        return switch (mode.text("OPAQUE")) {
            case "OPAQUE" -> Texture.ONE;
            case "MASK" -> Paints.threshold(alpha.get(), json.get("alphaCutoff").number(0.5f));
            case "BLEND" -> alpha.get();
            default -> throw mode.expected("OPAQUE, MASK or BLEND");
        };
    }

    private Texture share(Json owner, String name, float otherwise, Channel channel) {
        return share(owner.get(name + "Factor"), otherwise, owner.get(name + "Texture"), channel);
    }

    /** Returns a factor from 0 to 1, times one channel of a texture. */
    private Texture share(Json factor, float otherwise, Json slot, Channel channel) {
        float value = Paints.clamp(factor.number(otherwise), 1);
        return value == 0 ? Texture.ZERO : Texture.of(value).times(texture(slot, Encoding.LINEAR, channel));
    }

    private Texture color(Json factor, Json slot) {
        return Texture.of(Paints.clamped(factor.numbers(1, 1, 1), 1))
                .times(texture(slot, Encoding.SRGB, Channel.COLOR));
    }

    private Texture texture(Json slot, Encoding encoding, Channel channel) {
        if (slot.isPresent() && Slots.uvSetOf(slot) != uvSet) {
            diagnostics.warn(slot.place(), "a material's textures all use one set of coordinates: its base colour's");
        }
        return textures.read(slot, encoding, channel);
    }

    private void skip(Json slot) {
        if (slot.isPresent()) {
            diagnostics.warn(slot.place(), slot.name() + " is skipped");
        }
    }
}
