package dev.fluence.io.bake;

import dev.fluence.io.bake.atlas.Padding;
import dev.fluence.io.bake.atlas.Raster;
import dev.fluence.scene.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import org.joml.Vector3f;

/**
 * A square image, and the pieces whose lightmap coordinates lie on it. A texel is the mean of its cells, which smooths
 * the edges of shadows. Each cell is measured once, on the triangle that covers most of it.
 */
public final class Lightmap {
    public static final int CELLS_IN_A_TEXEL = 4;

    private static final int SPLIT = 2;
    private static final int NOBODY = -1;

    private final List<Piece> pieces;
    private final int size;
    /** Triangles are numbered through all pieces. This is the number of each piece's first. */
    private final int[] starts;

    private final int[] owners;

    Lightmap(List<Piece> pieces, int size) {
        this.pieces = pieces;
        this.size = size;
        starts = new int[pieces.size() + 1];
        owners = new int[CELLS_IN_A_TEXEL * size * size];
        Arrays.fill(owners, NOBODY);
        float[] largest = new float[owners.length];
        Raster raster = new Raster(SPLIT * size);
        for (int i = 0; i < pieces.size(); i++) {
            Mesh mesh = pieces.get(i).mesh();
            starts[i + 1] = Math.addExact(starts[i], mesh.triangleCount());
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                int number = starts[i] + triangle;
                raster.load(mesh.lightmapUvs(), mesh.indices(), triangle);
                raster.forEachCell((cell, area) -> {
                    if (area > largest[cell]) {
                        largest[cell] = (float) area;
                        owners[cell] = number;
                    }
                });
            }
        }
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public int size() {
        return size;
    }

    /** Returns how many points {@link #bake} measures. */
    public long points() {
        return Arrays.stream(owners).filter(owner -> owner != NOBODY).count();
    }

    /** Returns padded images, in rows from the top, by a meter that turns points and normals into irradiances. */
    public Shades bake(BinaryOperator<float[]> meter) {
        Samples samples = new Samples(size * size, meter);
        BitSet covered = new BitSet();
        Raster raster = new Raster(SPLIT * size);
        Vector3f weights = new Vector3f();
        for (int cell = 0; cell < owners.length; cell++) {
            if (owners[cell] != NOBODY) {
                int found = Arrays.binarySearch(starts, owners[cell]);
                int index = found >= 0 ? found : -found - 2;
                Piece piece = pieces.get(index);
                int triangle = owners[cell] - starts[index];
                raster.load(piece.mesh().lightmapUvs(), piece.mesh().indices(), triangle);
                float area = (float) raster.fragment(cell, weights);
                int row = size - 1 - cell / (SPLIT * size) / SPLIT;
                int texel = row * size + cell % (SPLIT * size) / SPLIT;
                samples.add(texel, area, piece, triangle, weights);
                covered.set(texel);
            }
        }
        Shades shades = samples.finish();
        Padding.fill(shades.irradiance(), size, covered);
        Padding.fill(shades.radiance(), size, covered);
        return shades;
    }
}
