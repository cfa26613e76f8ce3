package dev.fluence.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.math.Floats;
import dev.fluence.scene.Mesh;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
    private static final int SLOT = 2 * Bvh.WIDTH;
    private final Random random = new Random(3);
    private final Lanes scalar = new ScalarLanes();
    private final Lanes vector = new VectorLanes();
    private final PreparedRay one = new PreparedRay();
    private final PreparedRay other = new PreparedRay();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8, 9, 17, 63, 65, 200})
    void vectorAndScalarAgreeToTheBit(int triangles) {
        Mesh mesh = Shapes.soup(triangles, 1, random);
        Bvh bvh = Scenes.world(Scenes.of(mesh)).geometry().top();
        int found = 0;
        for (int i = 0; i < 300; i++) {
            prepare(mesh, i);
            for (int at = 0; at < bvh.nodes().length; at += Bvh.NODE_SIZE) {
                compareHits(scalar.hitBoxes(bvh.nodes(), at, one, SLOT), vector.hitBoxes(bvh.nodes(), at, other, SLOT));
            }
            for (int at = 0; at < bvh.packets().length; at += Bvh.PACKET_SIZE) {
                int hits = compareHits(
                        scalar.hitTriangles(bvh.packets(), at, one, SLOT),
                        vector.hitTriangles(bvh.packets(), at, other, SLOT));
                assertSame(hits, one.distances, other.distances);
                assertSame(hits, one.weights1, other.weights1);
                assertSame(hits, one.weights2, other.weights2);
                found += Integer.bitCount(hits);
            }
        }
        assertThat(found).isPositive();
    }

    // NEON's registers hold four lanes. Any processor runs that version, when its JVM is told to use no more.
    @Test
    void theyAgreeOnNarrowRegistersToo() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:MaxVectorSize=16",
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LanesTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    public static void main(String[] args) {
        assertThat(VectorLanes.WIDE).isFalse();
        new LanesTest().vectorAndScalarAgreeToTheBit(17);
    }

    // Walks both versions' hits from near to far, and returns a bit for each.
    private int compareHits(int scalarRank, int vectorRank) {
        if (scalarRank < one.lowestRank) {
            assertThat(vectorRank).isLessThan(other.lowestRank);
            return 0;
        }
        assertThat(vectorRank).isEqualTo(scalarRank);
        return 1 << Rank.lane(scalarRank)
                | compareHits(scalar.next(one.ranks, SLOT, scalarRank), vector.next(other.ranks, SLOT, vectorRank));
    }

    // Rays through vertices and along axes meet the ties and zeros at which two versions could part.
    private void prepare(Mesh mesh, int kind) {
        Vector3f vertex = Shapes.corner(mesh, random.nextInt(mesh.indices().length));
        Vector3f direction = kind % 3 == 0
                ? new Vector3f(-0f, 0, -0f).setComponent(random.nextInt(3), random.nextBoolean() ? 1 : -1)
                : Shapes.direction(random);
        Vector3f origin = kind % 2 == 0 ? vertex.fma(-random.nextInt(3), direction) : Shapes.direction(random);
        Ray ray = Shapes.ray(origin, direction);
        ray.reach = kind % 5 == 0 ? 1 : Floats.INFINITY;
        one.set(ray);
        other.set(ray);
    }

    private static void assertSame(int hits, float[] expected, float[] actual) {
        for (int lane = 0; lane < Bvh.WIDTH; lane++) {
            if ((hits >> lane & 1) != 0) {
                assertThat(Float.floatToRawIntBits(actual[lane])).isEqualTo(Float.floatToRawIntBits(expected[lane]));
            }
        }
    }
}
