package dev.fluence.io.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialsTest extends GltfFixture {
    private static final LoadOptions TWO_BY_TWO = LoadOptions.DEFAULT.withResolution(2, 2);
    private static final String NEAREST = "'magFilter':9728";
    private static final String CLEAR = "'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':0},"
            + "'extensions':{'KHR_materials_transmission':{'transmissionFactor':1}";

    private LoadedScene material(String mesh, String members, String... more) throws IOException {
        String textures = more.length == 0 ? "'extras':0" : String.join(",", more);
        return gltf(mesh, ONE_NODE, "'materials':[{" + members + "}]", textures);
    }

    /** Returns the four pixels of a square that glows with the four quadrants. */
    private float[] glowing(String transform, String sampler) throws IOException {
        String material = "'materials':[{'emissiveFactor':[1,1,1],'emissiveTexture':{'index':0,"
                + "'extensions':{'KHR_texture_transform':{" + transform + "}}}}]";
        return render(seen(TWO_BY_TWO, "", square(), material, texture(quadrants(), NEAREST + sampler)), 1);
    }

    /** Returns the one pixel at the centre of a mesh under an even white sky. */
    private float[] underWhiteSky(String mesh, String members) throws IOException {
        LoadOptions options =
                LoadOptions.DEFAULT.withResolution(1, 1).withEnvironment(write("sky.png", png(2, -1, -1)));
        return render(seen(options, "", mesh, "'materials':[{" + members + "}]"), 4096);
    }

    @Test
    void anImageIsUprightAndUnmirrored() throws IOException {
        assertNear(glowing("", ""), 1e-6, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1);
    }

    @Test
    void textureTransformsActOnCoordinatesThatRunDown() throws IOException {
        assertNear(glowing("'offset':[0,0.5],'scale':[1,0.5]", ""), 1e-6, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1);
        // A quarter turn reads (u, v) at (v, -u).
        assertNear(glowing("'rotation':1.5707963", ""), 1e-6, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0);
    }

    @Test
    void samplersWrapEachAxisInTheirOwnWay() throws IOException {
        assertNear(glowing("'offset':[1,1]", ",'wrapS':33648,'wrapT':33071"), 1e-6, 1, 1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 1);
    }

    @Test
    void metalnessIsBlueAndRoughnessIsGreenSquared() throws IOException {
        String pbr = "'pbrMetallicRoughness':{'metallicFactor':0.5,'metallicRoughnessTexture':{'index':0}}";
        LoadedScene loaded = material(square(), pbr, texture(png(1, 0xff0033cc), ""));
        assertNear(rgb(weight(loaded, Lobe.Glossy.class)), 1e-6, 0.4, 0.4, 0.4);
        Lobe.Glossy metal = (Lobe.Glossy) lobes(loaded).get(lobes(loaded).size() - 1);
        assertNear(rgb(metal.roughness().alongU()), 1e-6, 0.04, 0.04, 0.04);
    }

    @Test
    void aSmoothMetalReflectsItsBaseColour() throws IOException {
        String pbr = "'pbrMetallicRoughness':{'baseColorFactor':[0.9,0.6,0.2,1],'roughnessFactor':0}";
        assertNear(underWhiteSky(square(), pbr), 1e-3, 0.9, 0.6, 0.2);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.3f, 0.6f, 1})
    void whitePaintNeitherMakesNorLosesMuchLight(float roughness) throws IOException {
        String pbr = "'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':" + roughness + "}";
        assertThat(underWhiteSky(square(), pbr)[1]).isBetween(0.95f, 1.02f);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1, 1, 0.04", "2, 1, 1, 0.1111", "1.5, 0.5, 1, 0.02", "1.5, 1, 2, 0.08", "1.5, 0, 1, 0"})
    void blackPaintReflectsByItsIndexAndSpecular(float ior, float factor, float color, double expected)
            throws IOException {
        String members = "'pbrMetallicRoughness':{'baseColorFactor':[0,0,0,1],'metallicFactor':0,'roughnessFactor':0},"
                + "'extensions':{'KHR_materials_ior':{'ior':" + ior + "},'KHR_materials_specular':{'specularFactor':"
                + factor + ",'specularColorFactor':" + List.of(color, color, color) + "}}";
        assertNear(underWhiteSky(square(), members), 1e-3, expected, expected, expected);
    }

    @Test
    void aVolumeLeavesItsAttenuationColourAfterItsDistance() throws IOException {
        String volume = ",'KHR_materials_ior':{'ior':1},'KHR_materials_volume':{'thicknessFactor':1,"
                + "'attenuationColor':[0.5,0.8,1],'attenuationDistance':1}}";
        assertNear(underWhiteSky(cube(), CLEAR + volume), 0.01, 0.25, 0.64, 1);
    }

    @Test
    void glassWithNoVolumeIsThinUnlessBlenderMadeItOnAClosedMesh() throws IOException {
        assertThat(lobes(material(cube(), CLEAR + "}"))).singleElement().isInstanceOf(Lobe.ThinGlass.class);
        generator = "Khronos glTF Blender I/O v4.2.70";
        assertThat(lobes(material(cube(), CLEAR + "}"))).singleElement().isInstanceOf(Lobe.Glass.class);
        assertThat(lobes(material(square(), CLEAR + "}"))).singleElement().isInstanceOf(Lobe.ThinGlass.class);
    }

    @ParameterizedTest
    @CsvSource({"OPAQUE, 0.5, 1", "BLEND, 0.5, 0.4", "MASK, 0.5, 0", "MASK, 0.3, 1"})
    void alphaIsTheFactorTimesTheTexture(String mode, float cutoff, double opacity) throws IOException {
        String members = "'alphaMode':'" + mode + "','alphaCutoff':" + cutoff
                + ",'pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0.5],'baseColorTexture':{'index':0}}";
        Material material = surface(material(square(), members, texture(png(1, 0xcc808080), "")))
                .material();
        assertNear(rgb(material.opacity()), 1e-6, opacity, opacity, opacity);
    }

    @Test
    void emissionIsFactorTimesStrengthTimesAnSrgbTexture() throws IOException {
        String members = "'emissiveFactor':[1,0.5,0],'doubleSided':true,'emissiveTexture':{'index':0},"
                + "'extensions':{'KHR_materials_emissive_strength':{'emissiveStrength':10}}";
        Emission emission = surface(material(square(), members, texture(png(1, 0xff808080), "")))
                .emission();
        assertNear(rgb(emission.radiance()), 1e-4, 2.1586, 1.0793, 0);
        assertThat(emission.twoSided()).isTrue();
    }

    @Test
    void vertexColoursMultiplyTheBaseColour() throws IOException {
        String mesh = meshes(
                floats(3, -2, -2, 0, 2, -2, 0, 0, 2, 0),
                ",'COLOR_0':" + floats(4, 1, 0.5f, 0, 1, 1, 0.5f, 0, 1, 1, 0.5f, 0, 1),
                ",'material':0");
        String pbr = "'pbrMetallicRoughness':{'baseColorFactor':[0.8,0.8,0.8,1],'roughnessFactor':0}";
        assertNear(underWhiteSky(mesh, pbr), 1e-3, 0.8, 0.4, 0);
    }

    @Test
    void greenInANormalMapLeansUp() throws IOException {
        String members = "'materials':[{'normalTexture':{'index':0},'pbrMetallicRoughness':{'metallicFactor':0},"
                + "'extensions':{'KHR_materials_specular':{'specularFactor':0}}}]";
        // The sun is 45 degrees above the view; the map leans 45 degrees up on the left, and down on the right.
        String sun = "'rotation':[-0.3826834,0,0,0.9238795],'extensions':{'KHR_lights_punctual':{'light':0}}";
        String lights = "'extensions':{'KHR_lights_punctual':{'lights':[{'type':'directional','intensity':3.14159}]}}";
        String map = texture(png(2, 0xff80dada, 0xff8025da), NEAREST);
        float[] pixels = render(seen(TWO_BY_TWO, sun, square(), members, lights, map), 1);
        assertNear(Arrays.copyOf(pixels, 6), 0.01, 1, 1, 1, 0, 0, 0);
    }

    @Test
    void everyLayerAtOnceFitsOneMaterial() throws IOException {
        LoadedScene loaded = material(square(), """
                'pbrMetallicRoughness':{'metallicFactor':0.5,'roughnessFactor':0.5},'extensions':{
                'KHR_materials_transmission':{'transmissionFactor':0.5},'KHR_materials_clearcoat':{'clearcoatFactor':1},
                'KHR_materials_diffuse_transmission':{'diffuseTransmissionFactor':0.5}}""");
        assertThat(lobes(loaded)).hasSize(Material.MAX_LOBES);
        assertThat(warnings(loaded)).singleElement().asString().contains("rough glass");
    }

    @Test
    void specularGlossinessIsRead() throws IOException {
        String members = "'extensions':{'KHR_materials_pbrSpecularGlossiness':"
                + "{'diffuseFactor':[0.5,0,0,1],'specularFactor':[0,0.25,0]}}";
        assertNear(underWhiteSky(square(), members), 0.02, 0.5, 0.25, 0);
    }
}
