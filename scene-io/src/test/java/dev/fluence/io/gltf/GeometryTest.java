package dev.fluence.io.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.LoadedScene;
import dev.fluence.io.Samples;
import dev.fluence.io.SceneFiles;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class GeometryTest extends GltfFixture {
    @Test
    void nodesScaleThenRotateThenTranslateAndChildrenFollow() throws IOException {
        LoadedScene loaded = gltf(triangle(), """
                'nodes':[{'translation':[10,0,0],'rotation':[0,0,0.7071068,0.7071068],'scale':[2,3,1],'children':[1]},
                {'mesh':0,'matrix':[1,0,0,0, 0,1,0,0, 0,0,1,0, 1,0,5,1]}]""");
        assertNear(corners(mesh(loaded)), 1e-5, 10, 2, 5, 10, 4, 5, 7, 2, 5);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void aRotationThatRoundingTookOverOneStillTurns() throws IOException {
        LoadedScene loaded = gltf(triangle(), "'nodes':[{'mesh':0,'rotation':[0,0,1.0000001,0]}]");
        assertNear(corners(mesh(loaded)), 1e-5, 0, 0, 0, -1, 0, 0, 0, -1, 0);
    }

    @Test
    void aMirrorImageKeepsItsFront() throws IOException {
        Mesh mesh = mesh(gltf(triangle(), "'nodes':[{'mesh':0,'scale':[-1,1,1]}]"));
        assertThat(Meshes.areaVector(mesh, 0, new Vector3d()).z).isEqualTo(0.5);
    }

    @Test
    void onlyTheVisibleNodesOfTheDefaultSceneAreShown() throws IOException {
        LoadedScene loaded = gltf(triangle(), "'scene':1,'scenes':[{'nodes':[0]},{'nodes':[1,2,4]}]", """
                'nodes':[{'mesh':0},{'mesh':0,'translation':[0,0,7]},
                {'children':[3],'extensions':{'KHR_node_visibility':{'visible':false}}},{'mesh':0},{}]""");
        assertThat(loaded.scene().instances()).isEmpty();
        assertNear(corners(mesh(loaded)), 0, 0, 0, 7, 1, 0, 7, 0, 1, 7);
    }

    @Test
    void aSharedMeshIsStoredOnceUnlessItGlows() throws IOException {
        String nodes = "'nodes':[{'mesh':0},{'mesh':0,'translation':[3,0,0]},{'mesh':0,'scale':[0,0,0]}]";
        Scene plain = gltf(square(), nodes, "'materials':[{}]").scene();
        assertThat(plain.surfaces()).isEmpty();
        assertThat(plain.instances())
                .extracting(instance -> instance.toWorld().m30())
                .containsExactly(0f, 3f);
        assertThat(plain.instances().get(0).prototype())
                .isSameAs(plain.instances().get(1).prototype());
        Scene glowing = gltf(square(), nodes, "'materials':[{'emissiveFactor':[1,1,1]}]")
                .scene();
        assertThat(glowing.instances()).isEmpty();
        assertThat(glowing.surfaces()).hasSize(2);
    }

    @Test
    void gpuInstancesArePlacedWithinTheirNode() throws IOException {
        String copies =
                "{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':" + floats(3, 1, 0, 0, 4, 0, 0) + "}}}";
        LoadedScene loaded = gltf(triangle(), "'nodes':[{'mesh':0,'scale':[2,2,2],'extensions':" + copies + "}]");
        assertThat(loaded.scene().instances())
                .extracting(i -> i.toWorld().m30())
                .containsExactly(2f, 8f);
    }

    @Test
    void aVeryDeepTreeNeedsNoStack() throws IOException {
        String chain = IntStream.range(1, 20_000)
                .mapToObj(i -> "{'children':[" + i + "],'translation':[0,0,1]},")
                .collect(Collectors.joining());
        assertThat(mesh(gltf(triangle(), "'nodes':[" + chain + "{'mesh':0}]")).positions()[2])
                .isEqualTo(19_999);
    }

    @Test
    void stripsAndFansKeepTheirWinding() throws IOException {
        int positions = floats(3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);
        assertThat(mesh(gltf(meshes(positions, "", ",'mode':5"), ONE_NODE)).indices())
                .containsExactly(0, 1, 2, 1, 3, 2);
        String fan = meshes(positions, "", ",'mode':6,'indices':" + indices(0, 1, 3, 2));
        assertThat(mesh(gltf(fan, ONE_NODE)).indices()).containsExactly(0, 1, 3, 0, 3, 2);
    }

    @Test
    void interleavedAndQuantizedAttributesAreUnpacked() throws IOException {
        // Each vertex: three signed bytes of position, a gap, and three unsigned bytes of colour.
        byte[] rows = {-127, 0, 0, 9, -1, 0, 0, 9, 127, 0, 0, 9, 0, -1, 0, 9, 0, -128, 0, 9, 0, 0, 51, 9};
        String common = "'bufferView':" + view(rows, ",'byteStride':8") + ",'type':'VEC3','count':3,'normalized':true";
        int positions = accessor(common + ",'componentType':5120");
        int colors = accessor(common + ",'componentType':5121,'byteOffset':4");
        Mesh mesh = mesh(gltf(meshes(positions, ",'COLOR_0':" + colors, ""), ONE_NODE));
        assertNear(mesh.positions(), 0, -1, 0, 0, 1, 0, 0, 0, -1, 0);
        assertNear(mesh.colors(), 1e-7, 1, 0, 0, 0, 1, 0, 0, 0, 0.2);
    }

    @Test
    void aSparseAccessorStartsFromZeros() throws IOException {
        int positions = accessor("'componentType':5126,'type':'VEC3','count':3,'sparse':{'count':2,"
                + "'indices':{'componentType':5121,'bufferView':" + view(new byte[] {0, 2}, "") + "},"
                + "'values':{'bufferView':" + view(bytes(1, 2, 3, 4, 5, 6), "") + "}}");
        assertNear(mesh(gltf(meshes(positions, "", ""), ONE_NODE)).positions(), 0, 1, 2, 3, 0, 0, 0, 4, 5, 6);
    }

    @Test
    void aPrimitiveKeepsOnlyTheVerticesItUses() throws IOException {
        int positions = floats(3, 9, 9, 9, 0, 1, 0, 8, 8, 8, 0, 0, 0, 1, 0, 0);
        Mesh mesh = mesh(gltf(meshes(positions, "", ",'indices':" + indices(3, 4, 1)), ONE_NODE));
        assertThat(mesh.positions()).hasSize(9);
        assertThat(corners(mesh)).containsExactly(TRIANGLE);
    }

    @Test
    void morphTargetsBlendByTheNodesWeights() throws IOException {
        String targets = ",'targets':[{'POSITION':" + floats(3, 0, 0, 4, 0, 0, 0, 0, 8, 0) + "}]";
        LoadedScene loaded = gltf(meshes(floats(3, TRIANGLE), "", targets), "'nodes':[{'mesh':0,'weights':[0.25]}]");
        assertNear(corners(mesh(loaded)), 0, 0, 0, 1, 1, 0, 0, 0, 3, 0);
    }

    @Test
    void jointsAlonePlaceASkinnedMesh() throws IOException {
        String attributes = ",'JOINTS_0':" + floats(4, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0) + ",'WEIGHTS_0':"
                + floats(4, 1, 0, 0, 0, 1, 0, 0, 0, 0.5f, 0.5f, 0, 0);
        float[] binds = new float[32];
        new Matrix4f().get(binds, 0);
        new Matrix4f().translation(0, 0, -2).get(binds, 16);
        LoadedScene loaded = gltf(
                meshes(floats(3, TRIANGLE), attributes, ""),
                "'skins':[{'joints':[1,2],'inverseBindMatrices':" + floats(16, binds) + "}]",
                "'nodes':[{'mesh':0,'skin':0,'translation':[50,0,0]},{},{'translation':[0,0,6]}]");
        assertNear(corners(mesh(loaded)), 1e-6, 0, 0, 0, 1, 0, 4, 0, 1, 2);
    }

    @Test
    void aGlbHoldsItsBufferAndItsImages() throws IOException {
        LoadedScene loaded = SceneFiles.load(write("model.GLB", Samples.glb()));
        assertThat(mesh(loaded).triangleCount()).isEqualTo(2);
        assertThat(surface(loaded).material().normalMap()).isNotNull();
        assertThat(loaded.files()).hasSize(1);
    }

    @Test
    void aLooseSheetThatFacesAwayIsHiddenButASolidKeepsItsBack() throws IOException {
        int twoWays = floats(3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0.1f, 0, 1, 0.1f, 1, 0, 0.1f);
        String sheets = meshes(twoWays, "", ",'material':0");
        assertThat(corners(mesh(gltf(sheets, ONE_NODE, "'materials':[{}]")))).containsExactly(TRIANGLE);
        assertThat(mesh(gltf(sheets, ONE_NODE, "'materials':[{'doubleSided':true}]"))
                        .triangleCount())
                .isEqualTo(2);
        assertThat(mesh(gltf(cube(), ONE_NODE, "'materials':[{}]")).triangleCount())
                .isEqualTo(12);
    }
}
