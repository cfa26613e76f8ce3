package dev.fluence.photon.device;

import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** One of every kind of shape, texture, material and light, by name; and a room that holds them all. */
public final class Gallery {
    private static final Color ORANGE = new Color(0.9f, 0.5f, 0.2f);
    private static final Matrix3fc TURNED = new Matrix3f().rotateXYZ(0.3f, 0.7f, -0.4f);
    private static final Image FLOATS = floats(6, 5, 3);
    private static final Texture PICTURE = bitmap(FLOATS, Mapping.Kind.UV, Texture.Wrap.REPEAT, true);
    private static final Texture GREYS = bitmap(bytes(7, 3, 1), Mapping.Kind.UV, Texture.Wrap.MIRROR, true);

    private Gallery() {}

    static Map<String, Texture> textures() {
        Map<String, Texture> all = new LinkedHashMap<>();
        for (Texture.Wrap wrap : Texture.Wrap.values()) {
            all.put("smooth " + wrap, bitmap(FLOATS, Mapping.Kind.UV, wrap, true));
            all.put("square " + wrap, bitmap(bytes(5, 3, 3), Mapping.Kind.UV, wrap, false));
        }
        for (Mapping.Kind kind : Mapping.Kind.values()) {
            all.put("mapped by " + kind, bitmap(floats(4, 4, 1), kind, Texture.Wrap.REPEAT, true));
        }
        Texture board = new Texture.Checkerboard(Texture.of(ORANGE), PICTURE, mapping(Mapping.Kind.UV), false);
        all.put("checkerboard", board);
        all.put(
                "solid checkerboard",
                new Texture.Checkerboard(GREYS, Texture.ONE, mapping(Mapping.Kind.POSITION), true));
        all.put("vertex colours", new Texture.VertexColor());
        all.put("root", new Texture.Power(PICTURE, 0.5f));
        all.put("power", new Texture.Power(PICTURE, 2.2f));
        all.put("threshold", new Texture.Threshold(PICTURE, 0.5f));
        all.put(
                "tree",
                new Texture.Mix(GREYS, board.times(PICTURE), new Texture.Mix(PICTURE, board, board.complement())));
        Texture chain = PICTURE;
        for (int i = 0; i < 40; i++) {
            chain = new Texture.Mix(Texture.of(0.02f * i), chain, Texture.of(0.98f));
        }
        all.put("long chain", chain);
        return all;
    }

    static Map<String, Material> materials() {
        Roughness rough = Roughness.of(0.3f);
        Roughness brushed =
                new Roughness(Texture.of(0.15f), new Texture.Mix(Texture.of(0.2f), Texture.of(0.5f), GREYS));
        Texture ior = Texture.of(new Color(0.2f, 0.9f, 1.1f));
        Texture extinction = Texture.of(new Color(3.9f, 2.4f, 2.2f));
        Material matte = Material.diffuse(ORANGE);
        Material varnished = Material.of(PICTURE, new Lobe.Undercoat(1.5f, true))
                .plus(Texture.ONE, new Lobe.Coat(1.5f, Roughness.SMOOTH));
        Material frosted = Material.of(Texture.ONE, new Lobe.Glass(1.5f, brushed, PICTURE));
        Material metal = Material.of(Texture.ONE, new Lobe.Metal(ior, extinction, brushed));
        Material paper =
                Material.diffuse(Color.gray(0.4f)).plus(Texture.of(ORANGE.times(0.5f)), new Lobe.Translucent());
        Material plastic = Material.of(Texture.of(ORANGE), new Lobe.Undercoat(0.8f, false))
                .plus(Texture.ONE, new Lobe.Coat(1.4f, rough));

        Map<String, Material> all = new LinkedHashMap<>();
        all.put("matte", matte);
        all.put("paper", paper);
        all.put("varnished", varnished);
        all.put("plastic", plastic);
        all.put("gloss", Material.of(Texture.ONE, new Lobe.Glossy(PICTURE, rough)));
        all.put("mirror", Material.of(Texture.ONE, new Lobe.Metal(ior, extinction, Roughness.SMOOTH)));
        all.put("brushed metal", metal);
        all.put("glass", Material.glass(1.5f).withAbsorption(ORANGE));
        all.put("frosted glass", frosted);
        all.put("index-matched glass", Material.of(Texture.ONE, new Lobe.Glass(1, rough, Texture.ONE)));
        all.put("pane", Material.of(Texture.ONE, new Lobe.ThinGlass(1.5f, PICTURE)));
        all.put(
                "eight lobes",
                varnished.mix(frosted, GREYS).mix(paper.mix(metal, PICTURE).mix(plastic, GREYS), Texture.of(0.5f)));
        all.put(
                "normal map",
                plastic.withNormalMap(
                        new Texture.Mix(Texture.of(new Color(0.5f, 0.5f, 1)), PICTURE, Texture.of(0.4f))));
        all.put("bump map", matte.withBump(GREYS.times(Texture.of(0.02f))));
        all.put("cut-out", matte.withOpacity(new Texture.Threshold(GREYS, 0.3f)));
        return all;
    }

    static Map<String, Light> lights() {
        Map<String, Light> all = new LinkedHashMap<>();
        all.put("point", new Light.Point(new Vector3f(0.5f, 1.5f, 0.2f), ORANGE));
        all.put(
                "spot",
                new Light.Spot(new Vector3f(-1, 1.8f, 0), new Vector3f(0.3f, -1, 0.1f), Color.gray(3), 0.3f, 1.1f));
        all.put("sun", new Light.Distant(new Vector3f(0.2f, -1, 0.4f), ORANGE));
        all.put("sky", new Light.Sky(Color.gray(0.1f)));
        for (Panorama panorama : Panorama.values()) {
            all.put(panorama.name(), new Light.Environment(floats(8, 8, 3), panorama, ORANGE.times(0.3f), TURNED));
        }
        return all;
    }

    static Map<String, Surface> lamps() {
        Material holed = Material.BLACK.withOpacity(new Texture.Threshold(GREYS, 0.2f));
        Map<String, Surface> all = new LinkedHashMap<>();
        all.put(
                "panel",
                new Surface(
                        hills(3).flipped().transformed(place(0, 1.6f, 0, 0.5f)),
                        Material.BLACK,
                        Emission.of(ORANGE.times(4))));
        all.put(
                "screen",
                new Surface(hills(2).transformed(place(0.9f, 0.6f, 0.8f, 0.4f)), holed, new Emission(PICTURE, true)));
        all.put("globe", new Surface(ball(-0.8f, 0.7f, 0.6f, 0.3f), Material.BLACK, new Emission(PICTURE, false)));
        return all;
    }

    /** Returns a ball, a bumpy sheet with every attribute, and a bare triangle, within about a unit of the origin. */
    static List<Surface> shapes(Material material) {
        Mesh triangle = Mesh.of(new float[] {-1, -0.8f, -1, 1, -0.7f, -0.6f, 0, -0.9f, 1}, new int[] {0, 2, 1});
        return Stream.of(ball(0.2f, 0.5f, 0, 0.5f), hills(6), triangle)
                .map(shape -> new Surface(shape, material))
                .toList();
    }

    /** Returns a floor and a wall, under every light, with every material on a ball, and instances. */
    public static Scene room() {
        List<Surface> surfaces = new ArrayList<>(lamps().values());
        Material grey = Material.diffuse(Color.gray(0.7f));
        surfaces.add(new Surface(hills(8).transformed(new Matrix4f().scale(2, 0.2f, 2)), grey));
        surfaces.add(new Surface(
                hills(1).transformed(new Matrix4f()
                        .translate(0, 1, 1.5f)
                        .rotateX(1.57f)
                        .scale(2, 0.01f, 1.2f)),
                grey));
        int i = 0;
        for (Material material : materials().values()) {
            int row = i / 5;
            surfaces.add(new Surface(ball(0.6f * (i++ % 5 - 2), 0.3f, 0.6f * (row - 1), 0.25f), material));
        }
        Prototype prototype = new Prototype(shapes(Material.of(textures().get("tree"), new Lobe.Diffuse())));
        List<Instance> instances = List.of(
                new Instance(prototype, place(-1, 0.9f, -0.3f, 0.2f)),
                new Instance(prototype, place(1, 0.9f, -0.3f, -0.2f)));
        return new Scene(surfaces, instances, List.copyOf(lights().values()));
    }

    public static View view(int width, int height) {
        Camera camera = Camera.lookAt(
                new Vector3f(0.2f, 1.6f, -3),
                new Vector3f(0, 0.4f, 0),
                new Vector3f(0, 1, 0),
                0.7f,
                (float) width / height);
        return new View(camera, width, height);
    }

    static Matrix4f place(float x, float y, float z, float size) {
        return new Matrix4f().translate(x, y, z).rotateXYZ(0.2f, x + z, 0.1f).scale(size, 0.7f * size, 1.2f * size);
    }

    static Sphere ball(float x, float y, float z, float radius) {
        return new Sphere(new Vector3f(x, y, z), radius, TURNED, false);
    }

    /** Returns a sheet of {@code cells} squared cells, from -1 to 1 in x and z, that faces up. */
    static Mesh hills(int cells) {
        int side = cells + 1;
        float[] positions = new float[3 * side * side];
        float[] normals = new float[positions.length];
        float[] uvs = new float[2 * side * side];
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            float x = 2f * (i % side) / cells - 1;
            float z = 2f * row / cells - 1;
            float slope = 0.4f * (float) Math.cos(2 * x + z);
            Twins.set(positions, 3 * i, new Vector3f(x, 0.2f * (float) Math.sin(2 * x + z), z));
            Twins.set(normals, 3 * i, new Vector3f(-slope, 1, -slope / 2));
            uvs[2 * i] = 0.7f * x + 0.1f * z;
            uvs[2 * i + 1] = 0.6f * z;
        }
        int[] indices = IntStream.range(0, cells * cells)
                .map(cell -> cell + cell / cells)
                .flatMap(i -> IntStream.of(i, i + side, i + 1, i + 1, i + side, i + side + 1))
                .toArray();
        return Mesh.of(positions, indices).withNormals(normals).withUvs(uvs).withColors(noise(positions.length));
    }

    private static Texture bitmap(Image image, Mapping.Kind kind, Texture.Wrap wrap, boolean smooth) {
        return new Texture.Bitmap(
                image, mapping(kind), wrap, wrap == Texture.Wrap.CLAMP ? Texture.Wrap.MIRROR : wrap, smooth);
    }

    private static Mapping mapping(Mapping.Kind kind) {
        return new Mapping(
                kind, new Matrix4f().translate(0.1f, -0.2f, 0.3f).rotateZ(0.2f).scale(1.7f, 1.3f, 2));
    }

    private static Image floats(int width, int height, int channels) {
        return Image.ofFloats(width, height, channels, noise(width * height * channels));
    }

    private static Image bytes(int width, int height, int channels) {
        byte[] codes = new byte[width * height * channels];
        new Random(width).nextBytes(codes);
        return Image.ofBytes(width, height, channels, codes, noise(256));
    }

    private static float[] noise(int count) {
        Random random = new Random(count);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = 0.05f + 0.9f * random.nextFloat();
        }
        return values;
    }
}
