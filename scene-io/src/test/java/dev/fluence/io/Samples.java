package dev.fluence.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One small file of each kind, using as many of its format's features as fit. */
public final class Samples {
    public static final String OBJ = """
            # A house
            mtllib materials/maison.mtl
            v 0 0 0 1 0 0
            v 1.5 0 0
            v 1.5 1 0
            v 0.75 0.5 0
            v 0 1 0.25
            vt 0 0
            vt 1 0.5
            vn 0 0 1
            usemtl crépi
            s 1
            f 1/1 2/2 3/1 4/2 5/1
            usemtl verre
            f -1//1 -2//1 -3//1
            usemtl métal
            f 1/1/1 2/2/1 5/2/1
            """;

    public static final String MTL = """
            newmtl crépi
            Kd 0.5 0.25 0.125
            Ks 0.5 0.5 0.5
            Ns 50
            Ke 1.5 1 0.5
            d 0.75
            map_Kd -s 2 2 1 -clamp on ../maps/old wall.png
            bump -bm 0.5 ../maps/old wall.png
            newmtl verre
            illum 7
            Ni 1.33
            Tf 0.9 1 0.9
            newmtl métal
            Pm 1
            Pr 0.25
            """;

    public static final String PLY = """
            ply
            format ascii 1.0
            comment TextureFile maps/old wall.png
            element vertex 4
            property float x
            property float y
            property float z
            property uchar red
            property uchar green
            property uchar blue
            element face 2
            property list uchar int vertex_indices
            property list uchar float texcoord
            end_header
            0 0 0 255 0 0
            1.5 0 0 0 255 0
            1.5 1 0 0 0 255
            0 1 0.25 128 128 128
            4 0 1 2 3 8 0 0 1 0 1 1 0 1
            3 0 1 3 6 0 0 0.5 0 0 0.5
            """;

    private static final String GLTF = """
            {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 1, 3, 4]}],
             "nodes": [{"mesh": 0, "name": "crépi", "skin": 0},
              {"children": [2], "rotation": [0, 0.6, 0, 0.8], "scale": [1, 2, -1]},
              {"mesh": 0, "weights": [0.5], "extensions": {"KHR_lights_punctual": {"light": 0},
               "EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 0, "ROTATION": 3}}}},
              {"camera": 0, "matrix": [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.5, 0.5, 4, 1]}, {"camera": 1}],
             "cameras": [{"type": "perspective", "perspective": {"yfov": 0.7, "aspectRatio": 1.5, "znear": 0.1}},
              {"type": "orthographic", "orthographic": {"xmag": 1, "ymag": 1, "znear": 0, "zfar": 9}}],
             "extensions": {"KHR_lights_punctual": {"lights": [
              {"type": "spot", "color": [1, 0.5, 1], "intensity": 3, "spot": {"outerConeAngle": 0.5}}]}},
             "skins": [{"joints": [0, 1]}],
             "meshes": [{"primitives": [{"material": 0, "indices": 1, "mode": 5, "targets": [{"POSITION": 4}],
              "attributes": {"POSITION": 0, "NORMAL": 4, "TEXCOORD_0": 2, "COLOR_0": 3, "JOINTS_0": 3, "WEIGHTS_0": 3}}]}],
             "materials": [{"alphaMode": "MASK", "alphaCutoff": 0.5, "normalTexture": {"index": 0, "scale": 0.5},
              "pbrMetallicRoughness": {"baseColorFactor": [1, 0.5, 1, 1], "metallicFactor": 0.5, "roughnessFactor": 0.25,
               "baseColorTexture": {"index": 0, "extensions": {"KHR_texture_transform": {"rotation": 1, "scale": [2, 2]}}}},
              "emissiveFactor": [0, 0, 0],
              "extensions": {"KHR_materials_transmission": {"transmissionFactor": 0.5}, "KHR_materials_ior": {"ior": 1.4},
               "KHR_materials_specular": {"specularColorFactor": [1, 2, 1]},
               "KHR_materials_volume": {"thicknessFactor": 1, "attenuationDistance": 2, "attenuationColor": [1, 0.5, 0]}}}],
             "textures": [{"source": 0, "sampler": 0}], "samplers": [{"wrapS": 33071}], "images": [{IMAGE}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 4},
              {"bufferView": 1, "componentType": 5121, "type": "SCALAR", "count": 4},
              {"bufferView": 0, "componentType": 5126, "type": "VEC2", "count": 4},
              {"bufferView": 0, "componentType": 5126, "type": "VEC4", "count": 4},
              {"componentType": 5126, "type": "VEC3", "count": 4, "sparse": {"count": 1,
               "indices": {"bufferView": 1, "componentType": 5121}, "values": {"bufferView": 0, "byteOffset": 16}}}],
             "bufferViews": [{"buffer": 0, "byteLength": 64, "byteStride": 16},
              {"buffer": 0, "byteOffset": 64, "byteLength": 4}, {"buffer": 0, "byteOffset": 68, "byteLength": LENGTH}],
             "buffers": [{URI"byteLength": 68}]}
            """;

    private Samples() {}

    /** Returns a scene that needs {@link #buffer} as data.bin, and an image as maps/old wall.png. */
    public static String gltf() {
        return GLTF.replace("IMAGE", "\"uri\": \"maps/old%20wall.png\"")
                .replace("LENGTH", "0")
                .replace("URI", "\"uri\": \"data.bin\", ");
    }

    public static byte[] buffer() {
        ByteBuffer bytes = ByteBuffer.allocate(68).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(new float[] {0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1});
        return bytes.put(64, new byte[] {0, 1, 2, 3}).array();
    }

    public static byte[] glb() throws IOException {
        byte[] image = Fixture.quadrants();
        byte[] json = GLTF.replace("IMAGE", "\"bufferView\": 2")
                .replace("LENGTH", "" + image.length)
                .replace("URI", "")
                .getBytes(UTF_8);
        int binary = buffer().length + image.length;
        ByteBuffer glb = ByteBuffer.allocate(28 + json.length + binary).order(ByteOrder.LITTLE_ENDIAN);
        glb.put("glTF".getBytes(UTF_8)).putInt(2).putInt(glb.capacity());
        glb.putInt(json.length).put("JSON".getBytes(UTF_8)).put(json);
        return glb.putInt(binary)
                .put("BIN\0".getBytes(UTF_8))
                .put(buffer())
                .put(image)
                .array();
    }

    /** Returns a unit square as one face, with a list and an element that a reader must step over. */
    public static byte[] binaryPly(ByteOrder order) {
        String header = "ply\nformat binary_" + (order == ByteOrder.BIG_ENDIAN ? "big" : "little") + "_endian 1.0\n"
                + "element vertex 4\nproperty double x\nproperty float y\nproperty short z\n"
                + "property list uchar ushort spare\nelement face 1\nproperty list ushort uint vertex_index\nend_header\n";
        ByteBuffer ply =
                ByteBuffer.allocate(header.length() + 4 * 17 + 18).order(order).put(header.getBytes(UTF_8));
        for (int i = 0; i < 4; i++) {
            ply.putDouble(i == 1 || i == 2 ? 1 : 0)
                    .putFloat(i / 2)
                    .putShort((short) -3)
                    .put((byte) 1)
                    .putChar('x');
        }
        return ply.putShort((short) 4).putInt(0).putInt(1).putInt(2).putInt(3).array();
    }

    /** Returns a run-length HDR of one row: five pixels of (1, 0.5, 0.25), then three of four times that. */
    public static byte[] hdr() {
        String runs = "\2\2\0\10" + "\210\200" + "\210\100" + "\210\40" + "\205\201\3\203\203\203";
        return ("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 8\n" + runs).getBytes(ISO_8859_1);
    }

    /** Returns a big-endian grey PFM of one column: 0.25 below, and 7 above. */
    public static byte[] pfm() {
        byte[] header = "Pf\n1 2\n1.0\n".getBytes(UTF_8);
        return ByteBuffer.allocate(header.length + 8)
                .put(header)
                .putFloat(0.25f)
                .putFloat(7)
                .array();
    }

    /** Returns a run-length TGA of one column: red below, and blue above. */
    public static byte[] tga() {
        return new byte[] {0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 24, 0, -128, 0, 0, -1, -128, -1, 0, 0};
    }
}
