package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.io.ImageFiles;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.Picture;
import dev.fluence.io.SceneFiles;
import dev.fluence.scene.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BakeCommandTest {
    private static final int CELLS = 6;
    private static final double REFLECTANCE = 0.7;

    /** A floor, a back wall and a ceiling, two coloured walls, a lamp, and a ball that hangs under it. */
    private static final String ROOM = """
            Material "diffuse" "rgb reflectance" [0.7 0.7 0.7]
            Shape "trianglemesh" "integer indices" [0 1 2 0 2 3] "point3 P" [-1 -1 1  1 -1 1  1 -1 -1  -1 -1 -1]
            Shape "trianglemesh" "integer indices" [0 1 2 0 2 3] "point3 P" [-1 -1 -1  1 -1 -1  1 1 -1  -1 1 -1]
            Shape "trianglemesh" "integer indices" [0 1 2 0 2 3] "point3 P" [-1 1 -1  1 1 -1  1 1 1  -1 1 1]
            Material "diffuse" "rgb reflectance" [0.7 0.1 0.1]
            Shape "trianglemesh" "integer indices" [0 1 2 0 2 3] "point3 P" [-1 -1 1  -1 -1 -1  -1 1 -1  -1 1 1]
            Material "diffuse" "rgb reflectance" [0.1 0.6 0.2]
            Shape "trianglemesh" "integer indices" [0 1 2 0 2 3] "point3 P" [1 -1 -1  1 -1 1  1 1 1  1 1 -1]
            AttributeBegin Translate 0.3 -0.4 0.2 Shape "sphere" "float radius" 0.3 AttributeEnd
            AreaLightSource "diffuse" "rgb L" [10 9 8]
            Shape "trianglemesh" "integer indices" [0 1 2 0 2 3]
              "point3 P" [-0.3 0.6 -0.3  0.3 0.6 -0.3  0.3 0.6 0.3  -0.3 0.6 0.3]
            """;

    /** A lamp of 100 cd at the centre of a matte sphere, whose walls add 100 R / (1 - R) / 2² = 25 lux everywhere. */
    static final String INTEGRATING_SPHERE = """
            LightSource "point" "rgb I" [100 100 100]
            Material "diffuse" "rgb reflectance" [0.5 0.5 0.5] Shape "sphere" "float radius" 2
            """;

    static final String DEEP = "Integrator \"path\" \"integer maxdepth\" 64";

    @TempDir
    Path folder;

    private Path scene;

    @BeforeEach
    void writeScene() throws IOException {
        scene = TestScenes.write(folder, DEEP, INTEGRATING_SPHERE);
    }

    /** The ceiling gets no direct light, and the floor has a shadow. Every cell and every channel is judged. */
    @Test
    void aLightmapIsWithinThreePercentOfThePathTracer() throws IOException {
        TestScenes.write(folder, "", ROOM);
        bake("-o", file("room.glb"), "--size", 160, "--photons", 1_000_000).assertDone();
        Picture lightmap = ImageFiles.read(file("room-lightmap-0.exr"));
        List<Vector3f> normals = List.of(new Vector3f(0, 1, 0), new Vector3f(0, 0, 1), new Vector3f(0, -1, 0));
        for (int wall = 0; wall < normals.size(); wall++) {
            Mesh mesh = (Mesh) SceneFiles.load(file("room.glb"), LoadOptions.DEFAULT.withAllSurfaces(true))
                    .scene()
                    .surfaces()
                    .get(wall)
                    .shape();
            float[] radiances = pathTraced(normals.get(wall));
            for (int i = 0; i < radiances.length; i++) {
                assertThat(REFLECTANCE / Math.PI * meanOverCell(lightmap, mesh, normals.get(wall), i / 3, i % 3))
                        .as("wall %d, cell %d, channel %d", wall, i / 3, i % 3)
                        .isCloseTo(radiances[i], withinPercentage(3));
            }
        }
    }

    @Test
    void sensorsReadTheClosedForm() throws IOException {
        Path list = Files.writeString(
                file("desks.csv"),
                "\ufeffName;X;Y;Z;NX;NY;NZ\nwall;0;-2;0;0;1;0\n\ntilted;0;-0,5;0;0,6;0,8;0\naway;1;0;0;5;0;0\n");
        Run run = bake("--sensors", list, "-o", file("lux.csv")).assertDone();
        assertThat(run.out().lines()).containsExactly(file("lux.csv").toString());
        assertThat(file("lux.csv")).content().startsWith("name,x,y,z,nx,ny,nz,illuminance,r,g,b\nwall,0.0,-2.0,0.0,");
        assertColumn("lux.csv", "illuminance", 25 + 25, 400 * 0.8 + 25, 25);
        bake("--sensors", list, "-o", file("lux.csv"), "--only", "indirect,caustic")
                .assertDone();
        assertColumn("lux.csv", "illuminance", 25, 25, 25);
    }

    @Test
    void probesReadTheClosedForm() throws IOException {
        bake("--probes", "2x1x1", "-o", file("probes.csv")).assertDone();
        assertColumn("probes.csv", "x", -1, 1);
        assertColumn("probes.csv", "px_g", 125, 25);
        assertColumn("probes.csv", "nx_g", 25, 125);
        assertColumn("probes.csv", "sh0_r", 0.282095 * 200, 0.282095 * 200);
        assertColumn("probes.csv", "sh3_b", 0.488603 * 100, -0.488603 * 100);
    }

    @Test
    void vertexColoursLieOnBothSidesWhenAsked() throws IOException {
        bake("--vertex-colors", "--two-sided", "--exposure", -4, "--samples", 32, "-o", file("ball.gltf"))
                .assertDone();
        List<float[]> colors = SceneFiles.load(file("ball.gltf")).scene().surfaces().stream()
                .map(surface -> ((Mesh) surface.shape()).colors())
                .toList();
        assertThat(colors.get(0)).as("outside").containsOnly(0);
        double sum = 0;
        for (float value : colors.get(1)) {
            sum += value;
        }
        assertThat(sum / colors.get(1).length).isCloseTo(0.5 / Math.PI * 50 / 16, withinPercentage(2));
    }

    @Test
    void aMeshThatFacesAwayFromTheLightIsReported() {
        Run run = bake("--size", 64, "--samples", 4, "-o", file("ball.glb")).assertDone();
        assertThat(run.err()).contains("1 mesh", "--two-sided");
    }

    @Test
    void theFilesDoNotDependOnTheThreads() throws IOException {
        TestScenes.write(folder, "", ROOM);
        bake("--size", 32, "--samples", 4, "--threads", 1, "-o", file("a.glb")).assertDone();
        byte[] first = Files.readAllBytes(file("a.glb"));
        bake("--size", 32, "--samples", 4, "--threads", 3, "-o", file("a.glb")).assertDone();
        assertThat(file("a.glb")).hasBinaryContent(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | --size 4                         | from 8
            2 | --probes 4x4                     | such as 8x4x8
            2 | --probes 999x999x999             | in all
            2 | --probes-to 1,1,1                | needs --probes
            2 | --only glossy                    | direct, indirect or caustic
            2 | --vertex-colors --size 64        | bakes no lightmap
            2 | --facing 0,0,0                   | must not be zero
            2 | --device cuda,cpu                | cuda
            2 | --photon-map @map.fpm            | its own photons
            1 | -o @out.png                      | .glb
            1 | -o @out.csv                      | .glb or .gltf
            1 | -o @absent/out.glb               | folder
            1 | --sensors @absent.csv            | absent.csv
            1 | --sensors @list.csv -o @list.csv | also an input
            1 | --size 8 -o @out.glb             | give it at least
            """)
    void badInputIsRefusedAndNothingIsWritten(int code, String options, String words) throws IOException {
        Files.writeString(file("list.csv"), "0,0,1");
        bake(Stream.of(options.split(" "))
                        .map(word -> word.startsWith("@") ? file(word.substring(1)) : word)
                        .toArray())
                .assertRefused(code, words);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("scene.pbrt", "list.csv");
        assertThat(file("list.csv")).hasContent("0,0,1");
    }

    /** Looks straight at one wall, from just in front of it. The samples leave 0.3% of noise on the ceiling. */
    private float[] pathTraced(Vector3f normal) throws IOException {
        Path view = Files.writeString(
                file("view.pbrt"), """
                LookAt %s  %s  1 0 0
                Camera "orthographic"
                PixelFilter "box"
                Film "rgb" "integer xresolution" %s "integer yresolution" %3$s
                Sampler "zsobol" "integer pixelsamples" 65536
                WorldBegin
                """.formatted(words(normal, -0.99f), words(normal, -1), CELLS) + ROOM);
        Run.of("render", view, "--integrator", "path", "-o", file("view.exr"), "-q")
                .assertDone();
        return ImageFiles.read(file("view.exr")).rgb();
    }

    private static String words(Vector3f vector, float factor) {
        return vector.x * factor + " " + vector.y * factor + " " + vector.z * factor;
    }

    /** Averages a wall's texels over what one pixel of {@link #pathTraced} sees. */
    private static double meanOverCell(Picture lightmap, Mesh wall, Vector3f normal, int cell, int channel) {
        Matrix3f corners = new Matrix3f();
        Matrix3f uvs = new Matrix3f();
        for (int corner = 0; corner < 3; corner++) {
            int vertex = wall.indices()[corner];
            float[] p = wall.positions();
            corners.setColumn(corner, p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]);
            uvs.setColumn(corner, wall.lightmapUvs()[2 * vertex], 1 - wall.lightmapUvs()[2 * vertex + 1], 0);
        }
        Matrix3f toTexels = uvs.scale(lightmap.width()).mul(corners.invert());
        Vector3f up = new Vector3f(1, 0, 0);
        Vector3f right = normal.cross(up, new Vector3f());
        int side = 40;
        double sum = 0;
        for (int i = 0; i < side * side; i++) {
            float x = (cell % CELLS + (i % side + 0.5f) / side) / CELLS;
            float y = (cell / CELLS + (i / side + 0.5f) / side) / CELLS;
            Vector3f point = normal.negate(new Vector3f()).fma(2 * x - 1, right).fma(1 - 2 * y, up);
            Vector3f texel = point.mul(toTexels);
            sum += lightmap.rgb()[3 * ((int) texel.y * lightmap.width() + (int) texel.x) + channel];
        }
        return sum / (side * side);
    }

    private void assertColumn(String name, String title, double... expected) throws IOException {
        List<String> rows = Files.readAllLines(file(name));
        int column = List.of(rows.get(0).split(",")).indexOf(title);
        assertThat(rows).hasSize(1 + expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(Double.parseDouble(rows.get(1 + i).split(",")[column]))
                    .as(title)
                    .isCloseTo(expected[i], withinPercentage(2));
        }
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private Run bake(Object... options) {
        Stream<Object> start = Stream.of("bake", scene, "--device", "cpu", "--photons", 50_000, "--quiet");
        return Run.of(Stream.concat(start, Stream.of(options)).toArray());
    }
}
