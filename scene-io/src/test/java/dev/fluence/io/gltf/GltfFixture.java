package dev.fluence.io.gltf;

import dev.fluence.io.Fixture;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Puts glTF files together. Each accessor gets its own buffer, as a data URI. */
abstract class GltfFixture extends Fixture {
    static final float[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};
    static final String ONE_NODE = "'nodes':[{'mesh':0}]";

    private final List<String> buffers = new ArrayList<>();
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();
    String generator = "a test";

    static String dataUri(byte[] bytes) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    static byte[] bytes(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    int view(byte[] bytes, String more) {
        buffers.add("{'uri':'" + dataUri(bytes) + "','byteLength':" + bytes.length + "}");
        views.add("{'buffer':" + views.size() + ",'byteLength':" + bytes.length + more + "}");
        return views.size() - 1;
    }

    int accessor(String members) {
        accessors.add("{" + members + "}");
        return accessors.size() - 1;
    }

    int floats(int width, float... values) {
        String type = width == 16 ? "MAT4" : "VEC" + width;
        return accessor("'bufferView':" + view(bytes(values), "") + ",'componentType':5126,'type':'" + type
                + "','count':" + values.length / width);
    }

    int indices(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return accessor(
                "'bufferView':" + view(bytes, "") + ",'componentType':5121,'type':'SCALAR','count':" + bytes.length);
    }

    /** Returns one mesh of one primitive. */
    static String meshes(int positions, String attributes, String members) {
        return "'meshes':[{'primitives':[{'attributes':{'POSITION':" + positions + attributes + "}" + members + "}]}]";
    }

    String triangle() {
        return meshes(floats(3, TRIANGLE), "", "");
    }

    /** Returns a square from -1 to 1 that faces +z, with material 0 and its image upright. */
    String square() {
        int positions = floats(3, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0);
        return meshes(positions, ",'TEXCOORD_0':" + floats(2, 0, 1, 1, 1, 1, 0, 0, 0), ",'mode':6,'material':0");
    }

    /** Returns a cube from -1 to 1, with material 0. */
    String cube() {
        int positions = floats(3, -1, -1, -1, 1, -1, -1, -1, 1, -1, 1, 1, -1, -1, -1, 1, 1, -1, 1, -1, 1, 1, 1, 1, 1);
        int indices = indices(
                0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7,
                5);
        return meshes(positions, "", ",'material':0,'indices':" + indices);
    }

    static String texture(byte[] png, String sampler) {
        return "'images':[{'uri':'" + dataUri(png) + "'}],'textures':[{'source':0,'sampler':0}],'samplers':[{" + sampler
                + "}]";
    }

    /** Writes a file whose first line is fixed, and whose next lines are these members. */
    Path file(String... members) throws IOException {
        return write(
                "scene.gltf",
                "{'asset':{'version':'2.0','generator':'" + generator + "'},'buffers':" + buffers + ",'bufferViews':"
                        + views + ",'accessors':" + accessors + ",\n" + String.join(",\n", members) + "}");
    }

    LoadedScene gltf(String... members) throws IOException {
        return SceneFiles.load(file(members));
    }

    /** Loads mesh 0 as an orthographic camera on +z sees it, from -1 to 1. A third node may follow. */
    LoadedScene seen(LoadOptions options, String node, String... members) throws IOException {
        Path file = file(
                "'nodes':[{'mesh':0},{'camera':0,'translation':[0,0,5]},{" + node + "}]",
                "'cameras':[{'type':'orthographic','orthographic':{'xmag':1,'ymag':1,'znear':0,'zfar':9}}]",
                String.join(",", members));
        return SceneFiles.load(file, options);
    }
}
