package dev.fluence.io.obj;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Place;
import dev.fluence.scene.Mesh;
import java.util.stream.IntStream;

/** The faces of one material, on their way to becoming a mesh. */
final class Part {
    /** Empty for faces that come before any {@code usemtl}. */
    final String material;

    final Place namedAt;
    final int number;
    final IntList indices = new IntList();

    // For each vertex of the mesh: the numbers of its position, its texture coordinate and its normal.
    private final IntList vertices = new IntList();
    private boolean hasUvs;
    private boolean hasNormals;

    Part(String material, Place namedAt, int number) {
        this.material = material;
        this.namedAt = namedAt;
        this.number = number;
    }

    /** Adds a vertex to the mesh, and returns its index there. */
    int addVertex(int position, int uv, int normal) {
        vertices.add(position);
        vertices.add(uv);
        vertices.add(normal);
        hasUvs |= uv != Vertices.NONE;
        hasNormals |= normal != Vertices.NONE;
        return vertices.size() / 3 - 1;
    }

    Mesh toMesh(Vertices file) {
        int count = vertices.size() / 3;
        boolean colored = IntStream.range(0, count).anyMatch(vertex -> file.hasColor(vertices.get(3 * vertex)));
        float[] positions = new float[3 * count];
        float[] uvs = new float[hasUvs ? 2 * count : 0];
        float[] normals = new float[hasNormals ? 3 * count : 0];
        float[] colors = new float[colored ? 3 * count : 0];
        for (int vertex = 0; vertex < count; vertex++) {
            int position = vertices.get(3 * vertex);
            int uv = vertices.get(3 * vertex + 1);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = file.positions.get(3 * position + axis);
                if (hasNormals) {
                    normals[3 * vertex + axis] = file.normal(vertices.get(3 * vertex + 2), axis);
                }
                if (colored) {
                    colors[3 * vertex + axis] = file.linearColor(position, axis);
                }
            }
            if (uv != Vertices.NONE) {
                uvs[2 * vertex] = file.uvs.get(2 * uv);
                uvs[2 * vertex + 1] = file.uvs.get(2 * uv + 1);
            }
        }
        return Meshes.of(positions, indices.toArray(), normals, uvs, colors);
    }
}
