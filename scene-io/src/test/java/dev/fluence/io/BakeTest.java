package dev.fluence.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Color;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bakes a light that spells out where it was measured, so that a value in the wrong place shows. */
class BakeTest extends Fixture {
    private static final Mesh SQUARE =
            Mesh.of(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});
    private static final Material GREY = Material.diffuse(Color.gray(0.5f));

    private static final Bake.Source WHEREABOUTS = new Bake.Source() {
        @Override
        public float[] irradiance(float[] points, float[] normals, int pointsInAMean) {
            float[] light = new float[points.length];
            for (int i = 0; i < light.length; i++) {
                light[i] = lightAt(points[i], normals[i]);
            }
            return light;
        }

        @Override
        public float[] sphericalHarmonics(float[] points) {
            return repeated(points, 9, 1);
        }

        @Override
        public float[] ambientCubes(float[] points) {
            return repeated(points, 6, -1);
        }
    };

    @ParameterizedTest
    @ValueSource(strings = {"my room.glb", "my room.gltf"})
    void anAtlasHoldsEachPointsLightUpToItsSeams(String name) throws IOException {
        Prototype tile = new Prototype(List.of(new Surface(SQUARE, GREY)));
        Scene scene = new Scene(
                List.of(new Surface(new Sphere(new Vector3f(0, 1, 0), 0.5f), GREY), new Surface(spiralRamp(), GREY)),
                List.of(
                        new Instance(tile, new Matrix4f().rotationX(1)),
                        new Instance(tile, new Matrix4f().translation(-1, 0, 0).scale(-1, 0.5f, 1))),
                List.of());
        Bake bake = new Bake(scene, folder.resolve(name));
        bake.addLightmaps(192, true, true);
        List<Mesh> meshes = bakeAndLoad(bake, name);
        assertThat(meshes).hasSize(8);
        double area = Math.PI + Meshes.area(spiralRamp()) + 1.5;
        assertThat(meshes.stream().mapToDouble(Meshes::area).sum()).isCloseTo(2 * area, within(0.05));
        Picture lightmap = ImageFiles.read(folder.resolve("my room-lightmap-0.exr"));
        meshes.forEach(mesh -> assertLit(mesh, lightmap, 0.08f));
    }

    @Test
    void secondUvSetsAreKeptAndShareALightmapWhereTheyCan() throws IOException {
        List<Mesh> meshes = List.of(placed(0, 0.1f, 0.4f), placed(1, 0.6f, 0.9f), placed(2, 0.2f, 0.7f));
        Bake bake = bake("out.glb", meshes.toArray(Mesh[]::new));
        bake.addLightmaps(64, true, false);
        assertThat(bake.notes()).isEmpty();
        List<Mesh> baked = bakeAndLoad(bake, "out.glb");
        for (int i = 0; i < 3; i++) {
            assertThat(baked.get(i).lightmapUvs()).containsExactly(meshes.get(i).lightmapUvs(), within(1e-6f));
            assertLit(baked.get(i), ImageFiles.read(folder.resolve("out-lightmap-" + i / 2 + ".exr")), 0.04f);
        }
    }

    @ParameterizedTest
    @CsvSource({"0 0 2 0 2 2 0 2, leaves the unit square", "0 0 1 0 1 1 1 0, lies over", "0 0 0 0 0 0 0 0, no texel"})
    void anUnsoundSecondSetGivesWayToAnAtlas(String numbers, String reason) throws IOException {
        Bake bake = bake("out.glb", SQUARE.withLightmapUvs(floats(numbers.split(" "))));
        bake.addLightmaps(32, true, false);
        assertThat(bake.notes()).singleElement().asString().contains(reason);
        assertLit(bakeAndLoad(bake, "out.glb").get(0), ImageFiles.read(folder.resolve("out-lightmap-0.exr")), 0.03f);
    }

    @Test
    void vertexColoursAreWhatAMatteSurfaceShows() throws IOException {
        Bake bake = bake("out.glb", SQUARE);
        bake.addVertexColors(false);
        bake.write(WHEREABOUTS, -1);
        Mesh mesh = meshesOf("out.glb").get(0);
        assertThat(mesh.colors()).hasSize(12);
        for (int i = 0; i < 12; i++) {
            double radiance = 0.5 / Math.PI * lightAt(mesh.positions()[i], mesh.normals()[i]);
            assertThat((double) mesh.colors()[i]).isCloseTo(radiance / 2, within(1e-3));
        }
    }

    @Test
    void probesStandInTheMiddleOfTheirCellsWithXFastest() throws IOException {
        Bake bake = bake("out.gltf", SQUARE);
        bake.addProbes(new Vector3i(2, 1, 3), null, new Vector3f(4, 2, 6));
        bake.write(WHEREABOUTS, 0);
        List<String> rows = Files.readAllLines(folder.resolve("out-probes.csv"));
        assertThat(rows).hasSize(7);
        assertThat(rows.get(0)).startsWith("x,y,z,sh0_r,sh0_g,sh0_b,sh1_r").contains("sh8_b,px_r,px_g,px_b,nx_r");
        for (int probe = 0; probe < 6; probe++) {
            float[] point = {1 + probe % 2 * 2, 1, 1 + probe / 2 * 2};
            float[] row = floats(rows.get(1 + probe).split(","));
            assertThat(Arrays.copyOf(row, 30)).containsExactly(repeated(point, 10, 1));
            assertThat(Arrays.copyOfRange(row, 30, row.length)).containsExactly(repeated(point, 6, -1));
        }
        assertThat(folder.resolve("out.gltf")).content().contains("\"translation\":[3.0,1.0,5.0]", "ambientCube");
    }

    @Test
    void tooSmallALightmapNamesASizeThatFits() throws IOException {
        Bake bake = bake("out.glb", Stream.generate(() -> SQUARE).limit(10).toArray(Mesh[]::new));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bake.addLightmaps(19, true, false))
                .withMessageContaining("at least 20");
        bake.addLightmaps(20, true, false);
        assertThat(bakeAndLoad(bake, "out.glb")).hasSize(10);
    }

    @Test
    void aBadSensorIsPlacedByFileAndLine() throws IOException {
        Path list = write("desks.csv", "x;y;z\n\n1;2;3\n1;two;3");
        assertThatThrownBy(() -> bake("out.csv", SQUARE).addSensors(list, new Vector3f(1)))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("desks.csv:4");
    }

    private static float lightAt(float position, float normal) {
        return 4 + position + normal / 4;
    }

    /** Reads the lightmap as an engine would, at the corners, the edges' middles and the centre of each triangle. */
    private static void assertLit(Mesh mesh, Picture lightmap, float tolerance) {
        float worst = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int subset = 1; subset < 8; subset++) {
                int bits = subset;
                int first = 3 * triangle;
                int[] vertices = IntStream.range(0, 3)
                        .filter(corner -> (bits >> corner & 1) != 0)
                        .map(corner -> mesh.indices()[first + corner])
                        .toArray();
                float u = mean(mesh.lightmapUvs(), 2, 0, vertices);
                float v = mean(mesh.lightmapUvs(), 2, 1, vertices);
                for (int c = 0; c < 3; c++) {
                    float truth = lightAt(mean(mesh.positions(), 3, c, vertices), mean(mesh.normals(), 3, c, vertices));
                    worst = Math.max(worst, Math.abs(bilinear(lightmap, u, v, c) - truth));
                }
            }
        }
        assertThat(worst).isLessThan(tolerance);
    }

    private static float mean(float[] attribute, int width, int part, int[] vertices) {
        return (float) Arrays.stream(vertices)
                .mapToDouble(vertex -> attribute[width * vertex + part])
                .average()
                .orElseThrow();
    }

    private static float bilinear(Picture picture, float u, float v, int channel) {
        float x = u * picture.width() - 0.5f;
        float y = (1 - v) * picture.height() - 0.5f;
        float sum = 0;
        for (int row = (int) y; row <= (int) y + 1; row++) {
            for (int column = (int) x; column <= (int) x + 1; column++) {
                float weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
                sum += weight * picture.rgb()[3 * (row * picture.width() + column) + channel];
            }
        }
        return sum;
    }

    /** Two gentle turns: one smooth sheet that lies over itself when seen from above. */
    private static Mesh spiralRamp() {
        int steps = 48;
        float[] positions = new float[6 * (steps + 1)];
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            double angle = 4 * Math.PI * (vertex / 2) / steps;
            double radius = vertex % 2 == 0 ? 0.7 : 1;
            positions[3 * vertex] = (float) (radius * Math.cos(angle));
            positions[3 * vertex + 1] = (float) (0.08 * angle);
            positions[3 * vertex + 2] = (float) (radius * Math.sin(angle));
        }
        int[] quad = {0, 2, 1, 1, 2, 3};
        return Mesh.of(
                positions,
                IntStream.range(0, 6 * steps).map(i -> i / 6 * 2 + quad[i % 6]).toArray());
    }

    private static Mesh placed(float z, float from, float to) {
        return SQUARE.transformed(new Matrix4f().translation(0, 0, z))
                .withLightmapUvs(new float[] {from, from, to, from, to, to, from, to});
    }

    private static float[] repeated(float[] points, int times, float factor) {
        float[] values = new float[points.length * times];
        for (int i = 0; i < values.length; i++) {
            values[i] = factor * points[i / (3 * times) * 3 + i % 3];
        }
        return values;
    }

    private static float[] floats(String[] numbers) {
        float[] values = new float[numbers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.parseFloat(numbers[i]);
        }
        return values;
    }

    private Bake bake(String name, Mesh... meshes) throws IOException {
        List<Surface> surfaces =
                Stream.of(meshes).map(mesh -> new Surface(mesh, GREY)).toList();
        return new Bake(new Scene(surfaces, List.of(), List.of()), folder.resolve(name));
    }

    private List<Mesh> bakeAndLoad(Bake bake, String name) throws IOException {
        bake.write(WHEREABOUTS, 0);
        assertThat(folder.toFile().listFiles()).hasSameSizeAs(bake.files());
        return meshesOf(name);
    }

    private List<Mesh> meshesOf(String name) throws IOException {
        return SceneFiles.load(folder.resolve(name), LoadOptions.DEFAULT.withAllSurfaces(true))
                .scene()
                .surfaces()
                .stream()
                .map(surface -> (Mesh) surface.shape())
                .toList();
    }
}
