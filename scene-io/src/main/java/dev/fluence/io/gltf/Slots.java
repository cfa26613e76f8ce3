package dev.fluence.io.gltf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The places in a material where a texture that we draw can be. */
final class Slots {
    // Occlusion and thickness maps are not here: they are baked guesses at what a renderer works out itself.
    private static final List<String> NAMES = List.of(
            "baseColorTexture",
            "diffuseTexture",
            "emissiveTexture",
            "metallicRoughnessTexture",
            "specularGlossinessTexture",
            "normalTexture",
            "transmissionTexture",
            "specularTexture",
            "clearcoatTexture",
            "clearcoatRoughnessTexture",
            "diffuseTransmissionTexture",
            "diffuseTransmissionColorTexture");

    private Slots() {}

    /** Returns a material's references to textures, the most visible first. */
    static List<Json> filled(Json material) {
        List<Json> owners = new ArrayList<>(List.of(material, material.get("pbrMetallicRoughness")));
        owners.addAll(material.get("extensions").children());
        return owners.stream()
                .flatMap(owner -> owner.children().stream())
                .filter(member -> NAMES.contains(member.name()) && member.isPresent())
                .sorted(Comparator.comparingInt(slot -> NAMES.indexOf(slot.name())))
                .toList();
    }

    /** Returns the one set of texture coordinates that a mesh keeps: that of its material's most visible texture. */
    static long uvSet(Json material) {
        List<Json> slots = filled(material);
        return slots.isEmpty() ? 0 : uvSetOf(slots.get(0));
    }

    static long uvSetOf(Json slot) {
        return slot.extension("KHR_texture_transform")
                .get("texCoord")
                .whole(slot.get("texCoord").whole(0));
    }
}
