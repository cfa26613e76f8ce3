package dev.fluence.io.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.io.FileException;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.SceneFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is refused, and what is skipped with a warning. */
class ReportsTest extends GltfFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'nodes':[{'mesh':0}],'extensionsRequired':['KHR_draco_mesh_compression'] | Draco
            'nodes':[{'mesh':0}],'extensionsRequired':['EXT_meshopt_compression']    | meshopt
            'nodes':[{'mesh':0}],'extensionsRequired':['KHR_texture_basisu']         | KTX2
            'nodes':[{'mesh':0}],'extensionsRequired':['ACME_voxels']                | ACME_voxels
            'nodes':[{'mesh':0}],'asset':{'version':'1.0'}                           | export glTF 2.0
            'nodes':[{'mesh':0,'children':[1]},{'children':[0]}]                     | cycle
            'nodes':[{'children':[1,1]},{'mesh':0}]                                  | second parent
            'nodes':[{'mesh':4}]                                                     | nodes[0].mesh is 4
            'nodes':[{'mesh':'box'}]                                                 | whole number
            'nodes':[{'mesh':0,'translation':[0,5, 1,0, 2,5]}]                       | decimal comma
            'nodes':[{'mesh':0}],'cameras':[{'perspective':{'yfov': 0,7}}]           | decimal comma
            'nodes':[{'mesh':0,'scale':[1e39,1,1]}]                                  | within 3e38
            'nodes':[{'mesh':0,}]                                                    | JSON is damaged
            """)
    void aFaultIsNamedWithItsLine(String members, String phrase) throws IOException {
        assertRefused(file(triangle(), members), "scene.gltf:3: ", phrase);
    }

    @Test
    void optionalDracoIsReadOnlyWherePlainDataComesWithIt() throws IOException {
        String draco = ",'extensions':{'KHR_draco_mesh_compression':{}}";
        assertThat(gltf(meshes(floats(3, TRIANGLE), "", draco), ONE_NODE).warnings())
                .isEmpty();
        assertRefused(
                file(meshes(accessor("'componentType':5126,'type':'VEC3','count':3"), "", draco), ONE_NODE), "Draco");
    }

    @Test
    void anIndexPastTheVerticesIsRefused() throws IOException {
        assertRefused(file(meshes(floats(3, TRIANGLE), "", ",'indices':" + indices(0, 1, 3)), ONE_NODE), "index 3");
    }

    @Test
    void aSceneWithNothingToSeeIsRefused() throws IOException {
        assertRefused(file(meshes(floats(3, TRIANGLE), "", ",'mode':0"), ONE_NODE), "no triangles");
    }

    @Test
    void aBufferThatIsMissingOrShortIsNamed() throws IOException {
        Path file = file(triangle(), ONE_NODE, "'buffers':[{'uri':'My%20Data.bin','byteLength':36}]");
        assertRefused(file, "scene.gltf:4", "My Data.bin");
        write("my data.BIN", new byte[20]);
        assertRefused(file, "truncated", "my data.BIN");
        write("my data.BIN", bytes(TRIANGLE));
        assertThat(SceneFiles.load(file).files()).hasSize(2);
    }

    @Test
    void eachKindOfLossIsOneWarningAndStrictMakesItAnError() throws IOException {
        Path file = file(
                square(),
                ONE_NODE,
                "'animations':[{}],'extensionsRequired':['KHR_materials_sheen']",
                "'materials':[{'extensions':{'KHR_materials_sheen':{}},'normalTexture':{'index':0}}",
                "{'doublesided':true,'extensions':{'KHR_materials_sheen':{}},'extras':{'mine':1}}]",
                "'textures':[{'source':0}],'images':[{'uri':'gone.png'}]");
        assertThat(SceneFiles.load(file).warnings())
                .extracting(warning -> warning.line() + " x" + warning.count() + " " + warning.message())
                .containsExactly(
                        "4 x1 animations are skipped: the scene is drawn at rest",
                        "5 x2 the extension \"KHR_materials_sheen\" is skipped",
                        "6 x1 the property \"doublesided\" is not part of glTF, and is skipped",
                        "7 x1 the texture \"gone.png\" is missing");
        assertThatThrownBy(() -> SceneFiles.load(file, LoadOptions.DEFAULT.withStrict(true)))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("scene.gltf:4: animations");
    }
}
