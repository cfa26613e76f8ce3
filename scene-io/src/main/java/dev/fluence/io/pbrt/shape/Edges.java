package dev.fluence.io.pbrt.shape;

import java.util.Arrays;

/** The distinct edges of a triangle mesh. A triangle's corner stands for the side that leaves it. */
final class Edges {
    private final int[] indices;
    private final int[] edgeOfCorner;
    private final int[] firstCorner;
    private final int[] secondCorner;
    private int count;

    Edges(int[] indices) {
        this.indices = indices;
        edgeOfCorner = new int[indices.length];
        firstCorner = new int[indices.length];
        secondCorner = new int[indices.length];
        // An open-addressed table of edge numbers, at most half full.
        int[] table = new int[Integer.highestOneBit(indices.length + 1) * 4];
        Arrays.fill(table, -1);
        for (int corner = 0; corner < indices.length; corner++) {
            long ends = ends(corner);
            int slot = (int) ((ends * 0x9E3779B97F4A7C15L) >>> 32) & (table.length - 1);
            while (table[slot] >= 0 && ends(firstCorner[table[slot]]) != ends) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] < 0) {
                firstCorner[count] = corner;
                secondCorner[count] = -1;
                table[slot] = count++;
            } else {
                secondCorner[table[slot]] = corner;
            }
            edgeOfCorner[corner] = table[slot];
        }
    }

    int count() {
        return count;
    }

    int leaving(int corner) {
        return edgeOfCorner[corner];
    }

    boolean isBoundary(int edge) {
        return secondCorner[edge] < 0;
    }

    int from(int edge) {
        return indices[firstCorner[edge]];
    }

    int to(int edge) {
        return indices[next(firstCorner[edge])];
    }

    /** Returns the vertex across from an edge, in the first or the second triangle that shares it. */
    int across(int edge, boolean first) {
        return indices[next(next(first ? firstCorner[edge] : secondCorner[edge]))];
    }

    private long ends(int corner) {
        int from = indices[corner];
        int to = indices[next(corner)];
        return (long) Math.min(from, to) << 32 | Math.max(from, to);
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }
}
