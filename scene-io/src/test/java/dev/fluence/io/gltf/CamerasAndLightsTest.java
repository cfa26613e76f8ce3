package dev.fluence.io.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Light;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamerasAndLightsTest extends GltfFixture {
    private static final String MATTE = "'materials':[{'pbrMetallicRoughness':{'baseColorFactor':[0.5,0.5,0.5,1],"
            + "'metallicFactor':0},'extensions':{'KHR_materials_specular':{'specularFactor':0}}}]";

    private LoadedScene lit(String light) throws IOException {
        return seen(
                LoadOptions.DEFAULT.withResolution(1, 1),
                "'translation':[0,0,2],'extensions':{'KHR_lights_punctual':{'light':0}}",
                square(),
                MATTE,
                "'extensions':{'KHR_lights_punctual':{'lights':[{" + light + "}]}}");
    }

    @ParameterizedTest
    @CsvSource({"point, 2", "spot, 2", "directional, 8"})
    void lightsGiveTheirLuxAlongMinusZ(String type, double lux) throws IOException {
        LoadedScene loaded = lit("'type':'" + type + "','intensity':8,'color':[1,0.5,0],'spot':{'innerConeAngle':0.3}");
        double radiance = 0.5 * lux / Math.PI;
        assertNear(render(loaded, 16), 0.01 * radiance, radiance, radiance / 2, 0);
        assertThat(loaded.notes()).isEmpty();
    }

    @Test
    void blendersLumensBecomeWattsAgain() throws IOException {
        String light = "'type':'directional','intensity':2049";
        assertThat(lit(light).notes()).singleElement().asString().contains("exposure of -9");
        generator = "Khronos glTF Blender I/O v4.2.70";
        assertNear(rgb(((Light.Distant) lit(light).scene().lights().get(0)).irradiance()), 1e-5, 3, 3, 3);
        Light unitless =
                lit("'type':'directional','intensity':3").scene().lights().get(0);
        assertNear(rgb(((Light.Distant) unitless).irradiance()), 0, 3, 3, 3);
    }

    @Test
    void aCameraLooksAlongMinusZAndKeepsItsHeightAtAnyResolution() throws IOException {
        Path file = file(
                triangle(),
                "'nodes':[{'mesh':0},{'camera':0,'translation':[1,2,3],'scale':[5,5,5]}]",
                "'cameras':[{'type':'perspective','perspective':{'yfov':1.5707963,'aspectRatio':2,'znear':0.1}}]");
        View own = SceneFiles.load(file).view();
        assertThat(own.width()).isEqualTo(2 * own.height());
        Vector3f point = own.camera().toWorld().transformPosition(new Vector3f(1, 10, 100));
        assertNear(xyz(point), 1e-4, 2, 12, -97);
        View tall = SceneFiles.load(file, LoadOptions.DEFAULT.withResolution(10, 20))
                .view();
        Camera.Window window = ((Camera.Perspective) tall.camera()).window();
        assertNear(new float[] {window.right(), window.top()}, 1e-6, 0.5, 1);
    }

    @Test
    void withACameraOnlyASmallGlowingTextureLeavesASceneUnlit() throws IOException {
        String label = "'materials':[{'emissiveFactor':[1,1,1],'emissiveTexture':{'index':0}}]";
        String image = texture(quadrants(), "");
        String farCopy = "'mesh':0,'translation':[50,50,0]";
        assertThat(seen(LoadOptions.DEFAULT, farCopy, square(), label, image)
                        .scene()
                        .lights())
                .hasSize(1);
        assertThat(seen(LoadOptions.DEFAULT, "", square(), label, image).scene().lights())
                .isEmpty();
        String lamp = "'materials':[{'emissiveFactor':[1,1,1]}]";
        assertThat(seen(LoadOptions.DEFAULT, farCopy, square(), lamp).scene().lights())
                .isEmpty();
    }

    @Test
    void aModelWhoseTextureGlowsStillGetsASkyButALampDoesNot() throws IOException {
        String glow = "'materials':[{'emissiveFactor':[1,1,1],'emissiveTexture':{'index':0}";
        String lamp = ",'extensions':{'KHR_materials_emissive_strength':{'emissiveStrength':5}}";
        String image = texture(quadrants(), "");
        assertThat(gltf(square(), ONE_NODE, glow + "}]", image).scene().lights())
                .hasSize(1);
        assertThat(gltf(square(), ONE_NODE, glow + lamp + "}]", image).scene().lights())
                .isEmpty();
        assertThat(gltf(square(), ONE_NODE, "'materials':[{'emissiveFactor':[1,1,1]}]")
                        .scene()
                        .lights())
                .isEmpty();
    }
}
