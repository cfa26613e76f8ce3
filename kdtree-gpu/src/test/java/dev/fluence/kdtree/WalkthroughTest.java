package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ten points of section 5 of Wald's paper (arXiv 2211.00120), with each of its tables. */
class WalkthroughTest {
    private final int[] data = {10, 15, 46, 63, 68, 21, 40, 33, 25, 54, 15, 43, 44, 58, 45, 40, 62, 69, 53, 67};
    private final Points points = Points.of(data, 2, 2);

    @Test
    void everyStep() {
        TagSortBuilder builder = new TagSortBuilder(points, Split.ROUND_ROBIN);
        assertThat(builder.tags()).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

        builder.sort(0);
        assertThat(builder.tags()).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        builder.updateTags(0);
        assertThat(builder.tags()).containsExactly(1, 1, 1, 1, 1, 1, 0, 2, 2, 2);
        assertThat(row(0)).containsExactly(10, 15, 25, 40, 44, 45, 46, 53, 62, 68);
        assertThat(row(1)).containsExactly(15, 43, 54, 33, 58, 40, 63, 67, 69, 21);

        builder.sort(1);
        assertThat(builder.tags()).containsExactly(0, 1, 1, 1, 1, 1, 1, 2, 2, 2);
        builder.updateTags(1);
        assertThat(builder.tags()).containsExactly(0, 3, 3, 3, 1, 4, 4, 5, 2, 6);
        assertThat(row(0)).containsExactly(46, 10, 40, 45, 15, 25, 44, 68, 53, 62);
        assertThat(row(1)).containsExactly(63, 15, 33, 40, 43, 54, 58, 21, 67, 69);

        builder.sort(2);
        assertThat(builder.tags()).containsExactly(0, 1, 2, 3, 3, 3, 4, 4, 5, 6);
        builder.updateTags(2);
        assertThat(builder.tags()).containsExactly(0, 1, 2, 7, 3, 8, 9, 4, 5, 6);
        assertThat(row(0)).containsExactly(46, 15, 53, 10, 40, 45, 25, 44, 68, 62);
        assertThat(row(1)).containsExactly(63, 43, 67, 15, 33, 40, 54, 58, 21, 69);

        builder.sortByTag();
        assertThat(builder.tags()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertIsThePapersTree();
    }

    @Test
    void theFastBuilderEndsTheSame() {
        new KdTreeBuilder().split(Split.ROUND_ROBIN).build(points);
        assertIsThePapersTree();
    }

    private void assertIsThePapersTree() {
        assertThat(row(0)).containsExactly(46, 15, 53, 40, 44, 68, 62, 10, 45, 25);
        assertThat(row(1)).containsExactly(63, 43, 67, 33, 58, 21, 69, 15, 40, 54);
    }

    private int[] row(int dimension) {
        return IntStream.range(0, 10).map(i -> data[2 * i + dimension]).toArray();
    }
}
