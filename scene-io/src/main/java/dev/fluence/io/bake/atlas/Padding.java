package dev.fluence.io.bake.atlas;

import dev.fluence.io.source.IntList;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Spreads the texels of charts outward, ring by ring, so that neither filtering nor a mipmap meets a blank one. */
public final class Padding {
    private Padding() {}

    /** Fills every texel of a square RGB image that is not {@code covered}. */
    public static void fill(float[] rgb, int size, BitSet covered) {
        BitSet known = (BitSet) covered.clone();
        BitSet reached = (BitSet) covered.clone();
        int[] ring = covered.stream().toArray();
        while (ring.length > 0) {
            IntList next = new IntList();
            for (int texel : ring) {
                forNeighbours(texel, size, neighbour -> {
                    if (!reached.get(neighbour)) {
                        reached.set(neighbour);
                        next.add(neighbour);
                    }
                });
            }
            ring = next.toArray();
            for (int texel : ring) {
                average(rgb, texel, size, known);
            }
            for (int texel : ring) {
                known.set(texel);
            }
        }
    }

    private static void average(float[] rgb, int texel, int size, BitSet known) {
        float[] sum = new float[4];
        forNeighbours(texel, size, neighbour -> {
            for (int channel = 0; channel < 4 && known.get(neighbour); channel++) {
                sum[channel] += channel < 3 ? rgb[3 * neighbour + channel] : 1;
            }
        });
        for (int channel = 0; channel < 3; channel++) {
            rgb[3 * texel + channel] = sum[channel] / sum[3];
        }
    }

    private static void forNeighbours(int texel, int size, IntConsumer action) {
        for (int y = Math.max(0, texel / size - 1); y <= Math.min(size - 1, texel / size + 1); y++) {
            for (int x = Math.max(0, texel % size - 1); x <= Math.min(size - 1, texel % size + 1); x++) {
                action.accept(y * size + x);
            }
        }
    }
}
