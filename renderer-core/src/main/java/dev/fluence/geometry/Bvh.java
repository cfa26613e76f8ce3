package dev.fluence.geometry;

import dev.fluence.math.Box;
import java.util.function.IntUnaryOperator;

/**
 * A bounding volume hierarchy with eight children to a node and up to eight triangles to a leaf, stored so that one
 * vector instruction serves all eight. Integers are kept in the float arrays as raw bits, beside what they describe.
 *
 * @param nodes for each node, rows of eight: min x, max x, min y, max y, min z, max z, and the links to the children
 * @param packets for each leaf, rows of eight: x, y, z of three vertices, the surface, and the triangle; NaN pads them
 * @param root the link to the first node
 */
public record Bvh(float[] nodes, float[] packets, int root, Box bounds) {
    public static final int WIDTH = 8;
    public static final int NODE_SIZE = 7 * WIDTH;
    public static final int LINKS = 6 * WIDTH;
    public static final int PACKET_SIZE = 11 * WIDTH;
    public static final int SURFACES = 9 * WIDTH;
    public static final int TRIANGLES = 10 * WIDTH;
    /** No path from the root passes more nodes. */
    public static final int MAX_DEPTH = 24;

    // The kinds of link. A sphere's index is its surface's, and a custom shape is linked as a sphere.
    public static final int NODE = 0;
    public static final int PACKET = 1;
    public static final int SPHERE = 2;
    public static final int INSTANCE = 3;

    /** Returns this hierarchy for the same shapes, whose surfaces have all moved by {@code shift} in the list. */
    Bvh renumbered(int shift) {
        if (shift == 0) {
            return this;
        }
        IntUnaryOperator relink = link -> kind(link) == SPHERE ? link(SPHERE, index(link) + shift) : link;
        return new Bvh(
                changeRow(nodes, NODE_SIZE, LINKS, relink),
                changeRow(packets, PACKET_SIZE, SURFACES, surface -> surface + shift),
                relink.applyAsInt(root),
                bounds);
    }

    private static float[] changeRow(float[] records, int size, int row, IntUnaryOperator change) {
        float[] changed = records.clone();
        for (int start = row; start < changed.length; start += size) {
            for (int at = start; at < start + WIDTH; at++) {
                changed[at] = Float.intBitsToFloat(change.applyAsInt(Float.floatToRawIntBits(changed[at])));
            }
        }
        return changed;
    }

    static int link(int kind, int index) {
        return index << 2 | kind;
    }

    static int kind(int link) {
        return link & 3;
    }

    static int index(int link) {
        return link >>> 2;
    }
}
