package dev.fluence.io.gltf;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.util.Map;
import java.util.Set;

/** The names that this loader knows. It reports all others, so that nothing in a file is dropped in silence. */
final class Vocabulary {
    private static final Set<String> EXTENSIONS = words("""
            KHR_lights_punctual KHR_materials_transmission KHR_materials_ior KHR_materials_volume
            KHR_materials_emissive_strength KHR_texture_transform KHR_materials_specular KHR_materials_clearcoat
            KHR_materials_diffuse_transmission KHR_materials_pbrSpecularGlossiness KHR_materials_unlit
            KHR_mesh_quantization KHR_node_visibility EXT_mesh_gpu_instancing""");

    // These change nothing in the picture: metadata, and alternatives to the default material.
    private static final Set<String> HARMLESS = words("KHR_xmp KHR_xmp_json_ld KHR_materials_variants");

    // Where one of these is optional, the file also holds the same data in a plain form.
    private static final Map<String, String> COMPRESSIONS = Map.of(
            "KHR_draco_mesh_compression", "Draco mesh compression",
            "EXT_meshopt_compression", "meshopt compression",
            "KHR_meshopt_compression", "meshopt compression",
            "KHR_texture_basisu", "KTX2 texture compression",
            "EXT_texture_webp", "WebP texture compression",
            "EXT_texture_avif", "AVIF texture compression");

    private static final Set<String> PROPERTIES = words("""
            accessors alphaCutoff alphaMode aspectRatio attenuationColor attenuationDistance baseColorFactor
            baseColorTexture buffer bufferView bufferViews buffers byteLength byteOffset byteStride camera cameras
            children clearcoatFactor clearcoatNormalTexture clearcoatRoughnessFactor clearcoatRoughnessTexture
            clearcoatTexture color componentType count diffuseFactor diffuseTexture diffuseTransmissionColorFactor
            diffuseTransmissionColorTexture diffuseTransmissionFactor diffuseTransmissionTexture doubleSided
            emissiveFactor emissiveStrength emissiveTexture extensionsRequired extensionsUsed glossinessFactor images
            index indices innerConeAngle intensity inverseBindMatrices ior joints light lights magFilter material
            materials matrix max mesh meshes metallicFactor metallicRoughnessTexture mimeType min minFilter mode name
            nodes normalTexture normalized occlusionTexture offset orthographic outerConeAngle pbrMetallicRoughness
            perspective primitives range rotation roughnessFactor sampler samplers scale scene scenes skeleton skin
            skins source sparse specularColorFactor specularColorTexture specularFactor specularGlossinessTexture
            specularTexture spot strength target texCoord textures thicknessFactor thicknessTexture translation
            transmissionFactor transmissionTexture type uri values visible weights wrapS wrapT xmag yfov ymag zfar
            znear""");

    // What these hold is named freely, or is never read.
    private static final Set<String> FREE_FORM = words("extras asset attributes targets animations");

    private Vocabulary() {}

    /** Refuses a file that cannot be read at all, and warns of each name that will be skipped. */
    static void check(Json root, Diagnostics diagnostics) {
        Json version = root.get("asset").get("version");
        if (!version.text().startsWith("2.")) {
            throw version.place().error("glTF " + Text.quote(version.text()) + " is not supported", "export glTF 2.0");
        }
        root.get("extensionsRequired").items().forEach(Vocabulary::checkRequired);
        if (!root.get("animations").items().isEmpty()) {
            diagnostics.warn(root.get("animations").place(), "animations are skipped: the scene is drawn at rest");
        }
        checkNames(root, diagnostics);
    }

    /** Returns the refusal of a file that cannot be read without this compression extension. */
    static BadInput compressed(String name, Place place) {
        return place.error(
                COMPRESSIONS.get(name) + " (" + name + ") is not supported", "export the file without compression");
    }

    private static void checkRequired(Json extension) {
        String name = extension.text();
        if (COMPRESSIONS.containsKey(name)) {
            throw compressed(name, extension.place());
        }
        // A material or a light that is skipped still leaves a picture, and gets its warning.
        if (!EXTENSIONS.contains(name)
                && !HARMLESS.contains(name)
                && !name.matches("(KHR|EXT)_(materials|lights)_.*")) {
            throw extension
                    .place()
                    .error("the required extension " + Text.quote(name) + " is not supported", "export without it");
        }
    }

    private static void checkNames(Json json, Diagnostics diagnostics) {
        for (Json child : json.children()) {
            if (!child.isMember() || PROPERTIES.contains(child.name())) {
                checkNames(child, diagnostics);
            } else if (child.name().equals("extensions")) {
                child.children().forEach(extension -> checkExtension(extension, diagnostics));
            } else if (!FREE_FORM.contains(child.name())) {
                String message = "the property " + Text.quote(child.name()) + " is not part of glTF, and is skipped";
                diagnostics.warn("glTF property", child.place(), message);
            }
        }
    }

    private static void checkExtension(Json extension, Diagnostics diagnostics) {
        String name = extension.name();
        if (EXTENSIONS.contains(name)) {
            checkNames(extension, diagnostics);
        } else if (!HARMLESS.contains(name) && !COMPRESSIONS.containsKey(name)) {
            diagnostics.warn(extension.place(), "the extension " + Text.quote(name) + " is skipped");
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
