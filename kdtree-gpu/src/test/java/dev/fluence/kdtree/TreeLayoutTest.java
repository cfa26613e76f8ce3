package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The constant-time formulas against counting level by level, in longs. */
class TreeLayoutTest {
    @Test
    void everyNodeOfSmallTrees() {
        for (int size = 1; size <= 300; size++) {
            for (int node = 0; node < size; node++) {
                check(node, size);
            }
            assertThat(TreeLayout.subtreeSize(size, size)).isZero();
        }
    }

    @Test
    void treesUpToTheLargestIndex() {
        SplittableRandom random = new SplittableRandom(1);
        for (int power = 9; power <= 31; power++) {
            long full = 1L << power;
            for (long size : new long[] {full - 2, full - 1, full, full + 1, random.nextLong(full / 2, full)}) {
                if (size <= Integer.MAX_VALUE) {
                    checkSomeNodes((int) size, random);
                }
            }
        }
    }

    private static void checkSomeNodes(int size, SplittableRandom random) {
        for (long first = 0; first < size; first = 2 * first + 1) {
            long last = Math.min(2 * first, size - 1);
            check((int) first, size);
            check((int) last, size);
            check((int) random.nextLong(first, last + 1), size);
        }
        // The last node's ancestors are the roots of the subtrees that are not full.
        for (int node = size - 1; node >= 0; node = TreeLayout.parent(node)) {
            check(node, size);
        }
    }

    private static void check(int node, int size) {
        int level = 0;
        long first = 0;
        for (; 2 * first + 1 <= node; level++) {
            first = 2 * first + 1;
        }
        long[] expected = {
            level,
            first,
            countUnder(node, node + 1L, size),
            first + countUnder(first, node, size),
            inOrderBegin(node, size),
            inOrderBegin(node, size) + countUnder(2L * node + 1, 2L * node + 2, size),
            2L * node + 1 < size ? 1 : 0
        };
        long[] actual = {
            TreeLayout.level(node),
            TreeLayout.firstNode(level),
            TreeLayout.subtreeSize(node, size),
            TreeLayout.segmentBegin(node, size),
            TreeLayout.inOrderBegin(node, size),
            TreeLayout.inOrderPosition(node, size),
            node < TreeLayout.innerNodes(size) ? 1 : 0
        };
        assertThat(actual).as("node %d of %d", node, size).isEqualTo(expected);
    }

    /** The nodes in the subtrees of a range of nodes on one level. */
    private static long countUnder(long begin, long end, int size) {
        return begin >= size ? 0 : Math.min(end, size) - begin + countUnder(2 * begin + 1, 2 * end + 1, size);
    }

    private static long inOrderBegin(long node, int size) {
        if (node == 0) {
            return 0;
        }
        return inOrderBegin((node - 1) / 2, size) + (node % 2 == 1 ? 0 : countUnder(node - 1, node, size) + 1);
    }
}
