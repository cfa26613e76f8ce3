package dev.fluence.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.io.source.IntList;
import dev.fluence.scene.Mesh;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class TriangulatorTest {
    /** Overlapping or flipped triangles would add to the area that the shoelace formula gives. */
    @Test
    void theTrianglesOfAStarCoverItExactly() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int corners = 4 + random.nextInt(30);
            Matrix3f turn = new Matrix3f().rotationXYZ(random.nextFloat(7), random.nextFloat(7), random.nextFloat(7));
            float[] radii = new float[corners];
            float[] positions = new float[3 * corners];
            IntList polygon = new IntList();
            double step = 2 * Math.PI / corners;
            for (int i = 0; i < corners; i++) {
                radii[i] = random.nextFloat(0.1f, 1);
                Vector3f point =
                        new Vector3f(radii[i], 0, 0).rotateZ((float) (i * step)).mul(turn);
                System.arraycopy(new float[] {point.x, point.y, point.z}, 0, positions, 3 * i, 3);
                polygon.add(i);
            }
            double area = IntStream.range(0, corners)
                    .mapToDouble(i -> radii[i] * radii[(i + 1) % corners] * Math.sin(step) / 2)
                    .sum();
            Mesh mesh = Mesh.of(
                    positions,
                    new Triangulator(i -> positions[i]).split(polygon).toArray());
            assertThat(mesh.triangleCount()).isEqualTo(corners - 2);
            assertThat(Meshes.area(mesh)).as("round %d", round).isCloseTo(area, within(1e-5));
        }
    }
}
