package dev.fluence.io.pbrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.io.pbrt.shape.Triangles;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Sphere;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest extends PbrtFixture {
    private static final String OCTAHEDRON = "Shape 'loopsubdiv' 'point3 P' [1 0 0 -1 0 0 0 1 0 0 -1 0 0 0 1 0 0 -1] "
            + "'integer indices' [0 2 4 2 1 4 1 3 4 3 0 4 2 0 5 1 2 5 3 1 5 0 3 5] ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Shape 'disk' 'float radius' 2 'float innerradius' 1 'float phimax' 90    | 2.356194
            Shape 'cylinder' 'float radius' 2 'float zmin' 0 'float zmax' 3          | 37.69911
            Shape 'sphere' 'float radius' 2 'float zmin' -1 'float zmax' 0.5         | 18.84956
            Scale 1 1 2 Shape 'sphere'                                               | 21.47844
            Shape 'cone' 'float radius' 3 'float height' 4                           | 47.12389
            Shape 'paraboloid'                                                       | 5.330414
            Shape 'hyperboloid' 'point3 p1' [1 -1 -1] 'point3 p2' [1 1 1]            | 15.97505
            Shape 'bilinearmesh' 'point3 P' [0 0 0 1 0 0 0 1 0 1 1 1]                | 1.280789
            Shape 'heightfield' 'integer nu' 3 'integer nv' 2 'float Pz' [0 1 0 0 1 0] | 2.236068
            """)
    void areasMatchTheirClosedForms(String shape, double area) throws IOException {
        Mesh mesh = mesh(v4(shape));
        assertThat(Triangles.area(mesh, 0, mesh.triangleCount())).isCloseTo(area, withinPercentage(0.1));
    }

    @Test
    void anEllipsoidIsClosedAndHasItsTrueNormals() throws IOException {
        Mesh mesh = mesh(v4("Scale -1 2 3 Shape 'sphere'"));
        for (int i = 0; i < mesh.positions().length / 3; i++) {
            Vector3f gradient = triple(mesh.positions(), i).div(1, 4, 9).normalize();
            assertThat(triple(mesh.normals(), i).normalize().distance(gradient)).isLessThan(1e-3f);
        }
        Set<List<Vector3f>> sides = new HashSet<>();
        int[] indices = mesh.indices();
        for (int i = 0; i < indices.length; i++) {
            int next = i % 3 == 2 ? i - 2 : i + 1;
            // Adding zero makes -0 equal to 0.
            sides.add(List.of(
                    triple(mesh.positions(), indices[i]).add(0, 0, 0),
                    triple(mesh.positions(), indices[next]).add(0, 0, 0)));
        }
        assertThat(sides).allMatch(side -> sides.contains(List.of(side.get(1), side.get(0))));
    }

    @Test
    void aTurnedSphereStaysExact() throws IOException {
        Sphere sphere = (Sphere) v4("ReverseOrientation Rotate 30 1 2 3 Scale 2 2 -2 Shape 'sphere' 'float radius' 3")
                .scene()
                .surfaces()
                .get(0)
                .shape();
        assertThat(sphere.radius()).isCloseTo(6, within(1e-5f));
        assertThat(sphere.inward()).isTrue();
    }

    @Test
    void theFrontSurvivesAMirrorAndTurnsWhenReversed() throws IOException {
        assertNear(front(mesh(v4("Scale -1 1 1 " + TRIANGLE))), 0, 0, 1, 0);
        assertNear(front(mesh(v4("ReverseOrientation " + TRIANGLE))), 0, 0, -1, 0);
        assertNear(triple(mesh(v4("Shape 'disk'")).normals(), 0), 0, 0, 1, 1e-6);
    }

    @Test
    void loopVerticesReachTheSameLimitFromEveryLevel() throws IOException {
        for (int levels = 0; levels <= 3; levels++) {
            Mesh mesh = mesh(v4(OCTAHEDRON + "'integer levels' " + levels));
            assertThat(mesh.triangleCount()).isEqualTo(8 << (2 * levels));
            // With four neighbours that sum to nothing, the limit mask leaves half of the vertex.
            assertNear(triple(mesh.positions(), 0), 0.5, 0, 0, 1e-6);
            assertNear(triple(mesh.normals(), 0), -1, 0, 0, 1e-5);
        }
    }

    @Test
    void aLoopBoundaryIsACubicSpline() throws IOException {
        Mesh mesh = mesh(v3("Shape 'loopsubdiv' 'integer nlevels' 5 'point P' [0 0 0 6 0 0 0 6 0]"));
        assertNear(triple(mesh.positions(), 0), 1, 1, 0, 0.002);
    }

    @Test
    void plyFilesAreFoundAndPlaced() throws IOException {
        write("Meshes/A.PLY", """
                ply
                format ascii 1.0
                element vertex 3
                property float x
                property float y
                property float z
                element face 1
                property list uchar int vertex_indices
                end_header
                0 0 0
                1 0 0
                0 1 0
                3 0 1 2
                """);
        Mesh mesh = mesh(v4("Translate 0 0 2 Shape 'plymesh' 'string filename' 'meshes\\a.ply'"));
        assertNear(triple(mesh.positions(), 1), 1, 0, 2, 0);
    }

    private static Vector3f front(Mesh mesh) {
        Vector3f origin = triple(mesh.positions(), mesh.indices()[0]);
        return triple(mesh.positions(), mesh.indices()[1])
                .sub(origin)
                .cross(triple(mesh.positions(), mesh.indices()[2]).sub(origin));
    }
}
