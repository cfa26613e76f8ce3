package dev.fluence.io.ply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.Fixture;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.Samples;
import dev.fluence.io.SceneFiles;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Texture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyTest extends Fixture {
    private static final String VERTICES =
            "ply\nformat ascii 1.0\nelement vertex 4\n" + "property float x\nproperty float y\nproperty float z\n";
    private static final String FACE = "element face 1\nproperty list uchar int vertex_indices\nend_header\n";
    private static final String SQUARE = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

    @Test
    void bothByteOrdersAndGzipGiveTheSameSquare() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Samples.binaryPly(ByteOrder.LITTLE_ENDIAN));
        }
        for (Path file : List.of(
                write("big.ply", Samples.binaryPly(ByteOrder.BIG_ENDIAN)),
                write("little.ply", Samples.binaryPly(ByteOrder.LITTLE_ENDIAN)),
                write("packed.ply.gz", packed.toByteArray()))) {
            Mesh mesh = mesh(SceneFiles.load(file));
            assertNear(mesh.positions(), 0, 0, 0, -3, 1, 0, -3, 1, 1, -3, 0, 1, -3);
            assertThat(mesh.indices()).containsExactly(0, 1, 2, 0, 2, 3);
        }
    }

    @Test
    void verticesCarryNormalsTextureCoordinatesAndSrgbColours() throws IOException {
        String properties = Stream.of(
                        "float nx",
                        "float ny",
                        "float nz",
                        "float s",
                        "float t",
                        "uchar red",
                        "uchar green",
                        "uchar blue")
                .map(property -> "property " + property + "\n")
                .collect(Collectors.joining());
        String rows = SQUARE.replace("\n", " 0 0 1 0.25 0.75 255 128 0\n");
        LoadedScene loaded = load("m.ply", VERTICES + properties + FACE + rows + "3 0 1 2");
        assertNear(Arrays.copyOf(mesh(loaded).normals(), 3), 0, 0, 0, 1);
        assertNear(Arrays.copyOf(mesh(loaded).uvs(), 2), 0, 0.25, 0.75);
        assertNear(Arrays.copyOf(mesh(loaded).colors(), 3), 1e-5, 1, 0.21586, 0);
        assertThat(weight(loaded, Lobe.Diffuse.class)).isInstanceOf(Texture.VertexColor.class);
    }

    @Test
    void facesCarryTextureCoordinatesForTheImageInTheHeader() throws IOException {
        write("maps/old wall.png", quadrants());
        LoadedScene loaded = load("m.ply", Samples.PLY);
        float[] uvs = corners(mesh(loaded), mesh(loaded).uvs());
        assertNear(uvs, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0.5, 0, 0, 0.5);
        assertThat(weight(loaded, Lobe.Diffuse.class)).isInstanceOf(Texture.Bitmap.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargeBinaryMeshOfMixedFacesIsReadExactly(boolean bigEndian) throws IOException {
        int count = 20_000;
        String header = VERTICES.replace("ascii", bigEndian ? "binary_big_endian" : "binary_little_endian")
                        .replace("vertex 4", "vertex " + count)
                + "property float confidence\n" + FACE.replace("face 1", "face " + count);
        ByteBuffer ply = ByteBuffer.allocate(header.length() + 29 * count).put(header.getBytes(UTF_8));
        ply.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        float[] positions = new float[3 * count];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = random.nextFloat();
            ply.putFloat(positions[i]);
            if (i % 3 == 2) {
                ply.putFloat(Float.NaN);
            }
        }
        IntStream.Builder indices = IntStream.builder();
        for (int face = 0; face < count; face++) {
            int corners = face % 1000 == 7 ? 0 : 3;
            ply.put((byte) corners);
            random.ints(corners, 0, count).forEach(index -> {
                indices.add(index);
                ply.putInt(index);
            });
        }
        Mesh mesh = mesh(SceneFiles.load(write("m.ply", ply.array())));
        assertThat(mesh.positions()).isEqualTo(positions);
        assertThat(mesh.indices()).isEqualTo(indices.build().toArray());
        assertRefused(write("m.ply", ply.putInt(ply.position() - 4, count).array()), "face 19999", "out of range");
    }

    @Test
    void stripsRestartAtMinusOne() throws IOException {
        String strips = "element tristrips 1\nproperty list int int vertex_indices\nend_header\n";
        Mesh mesh = mesh(load("m.ply", VERTICES + strips + SQUARE + "8 0 1 3 2 -1 0 1 2"));
        assertThat(mesh.indices()).containsExactly(0, 1, 3, 3, 1, 2, 0, 1, 2);
    }

    @Test
    void anElementThatIsSkippedIsReported() throws IOException {
        LoadedScene loaded =
                load("m.ply", VERTICES + "element edge 1\nproperty int a\n" + FACE + SQUARE + "7\n3 0 1 2");
        assertThat(loaded.warnings()).singleElement().asString().endsWith("m.ply:7: the element \"edge\" is skipped");
        assertThat(mesh(loaded).indices()).containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3 0 1 4 | out of range", "3 0 1 | truncated", "3 0 1 2,5 | decimal comma", "-3 0 1 2 | -3 entries"
            })
    void aFaultIsNamedWithItsLine(String face, String phrase) throws IOException {
        assertRefused(write("m.ply", VERTICES + FACE + SQUARE + face), "m.ply:14: ", phrase);
    }

    @Test
    void aDamagedNameIsNotTakenForAnUnknownProperty() throws IOException {
        assertRefused(write("m.ply", Samples.PLY.replace("texcoord", "tex\0coord")), "m.ply:13: ", "damaged");
    }

    @Test
    void aPointCloudIsRefusedByName() throws IOException {
        assertRefused(write("m.ply", VERTICES + "end_header\n" + SQUARE), "point cloud");
    }
}
