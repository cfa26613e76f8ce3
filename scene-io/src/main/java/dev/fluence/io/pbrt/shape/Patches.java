package dev.fluence.io.pbrt.shape;

import dev.fluence.scene.Mesh;
import org.joml.Vector3d;

/** Bilinear patches and height fields, as triangles. */
public final class Patches {
    private static final int MAX_CUTS = 16;
    private static final int CELL_BUDGET = 1 << 16;

    private Patches() {}

    /**
     * Returns the triangles of bilinear patches, the same number for each.
     *
     * @param vertices positions, and perhaps normals and texture coordinates
     * @param corners four vertices for each patch: those at (0, 0), (1, 0), (0, 1) and (1, 1)
     */
    public static Mesh bilinear(Mesh vertices, int[] corners) {
        int count = corners.length / 4;
        float[] positions = vertices.positions();
        float[] normals = vertices.normals();
        float[] uvs = vertices.uvs();
        boolean twisted = anyTwisted(positions, corners);
        int cuts = twisted ? (int) Math.max(1, Math.min(Math.sqrt((double) CELL_BUDGET / count), MAX_CUTS)) : 1;
        return Grids.mesh(count, cuts, cuts, twisted || normals.length > 0, (patch, u, v, vertex) -> {
            vertex.position().set(blend(positions, corners, patch, u, v));
            if (normals.length > 0) {
                vertex.normal().set(blend(normals, corners, patch, u, v));
            } else if (twisted) {
                Vector3d alongU = blend(positions, corners, patch, 1, v).sub(blend(positions, corners, patch, 0, v));
                Vector3d alongV = blend(positions, corners, patch, u, 1).sub(blend(positions, corners, patch, u, 0));
                alongU.cross(alongV, vertex.normal());
            }
            if (uvs.length > 0) {
                vertex.uv().zero();
                for (int i = 0; i < 4; i++) {
                    int at = 2 * corners[4 * patch + i];
                    vertex.uv().add(weight(i, u, v) * uvs[at], weight(i, u, v) * uvs[at + 1]);
                }
            }
        });
    }

    /** Returns the unit square of the xy plane, raised by rows of {@code width} heights. */
    public static Mesh heightField(int width, float[] heights) {
        int columns = width - 1;
        int rows = heights.length / width - 1;
        return Grids.mesh(1, columns, rows, false, (patch, u, v, vertex) -> vertex.position()
                .set(u, v, heights[(int) (Math.round(v * rows) * width + Math.round(u * columns))]));
    }

    /** Two triangles match a patch, texture coordinates and all, only if it is a parallelogram. */
    private static boolean anyTwisted(float[] positions, int[] corners) {
        for (int i = 0; i < corners.length; i += 4) {
            Vector3d bottom = Grids.load(positions, corners[i + 1]).sub(Grids.load(positions, corners[i]));
            Vector3d top = Grids.load(positions, corners[i + 3]).sub(Grids.load(positions, corners[i + 2]));
            if (bottom.distance(top) > 1e-4 * bottom.length()) {
                return true;
            }
        }
        return false;
    }

    private static Vector3d blend(float[] triples, int[] corners, int patch, double u, double v) {
        Vector3d sum = new Vector3d();
        for (int i = 0; i < 4; i++) {
            sum.fma(weight(i, u, v), Grids.load(triples, corners[4 * patch + i]));
        }
        return sum;
    }

    private static double weight(int corner, double u, double v) {
        return (corner % 2 == 0 ? 1 - u : u) * (corner < 2 ? 1 - v : v);
    }
}
