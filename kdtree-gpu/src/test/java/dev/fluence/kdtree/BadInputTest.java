package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.nio.ByteBuffer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input is named, and changes nothing. */
class BadInputTest {
    private final KdTreeBuilder builder = new KdTreeBuilder();
    private final KdTree tree = builder.build(Points.of(new float[] {0, 0, 0, 1, 1, 1}, 3, 3));

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
    void coordinatesThatAreNotFinite(float bad) {
        Sample sample = Sample.float3(Shape.UNIFORM, 100_000);
        Points points = sample.points();
        ((float[]) points.storage())[5 * 99_999 + 2] = bad;
        byte[] before = sample.bytesOf(points);
        String message = "coordinate 2 of point 99999 is " + bad;
        assertRefused(() -> builder.build(points), message);
        assertRefused(() -> builder.rebuild(tree, points), message);
        assertRefused(() -> KdTree.ofBuilt(points, Split.ROUND_ROBIN, new byte[0], null), message);
        assertRefused(() -> tree.batch().nearest(points, 1), message);
        assertRefused(() -> tree.searcher().at(0, bad, 0).nearest(), "coordinate 1 of the query is " + bad);
        assertThat(sample.bytesOf(points)).isEqualTo(before);
        assertThat(tree.searcher().at(0, 0, 0).nearest(5)).isEqualTo(2);
    }

    @Test
    void shapes() {
        assertRefused(() -> Points.of(new float[10], 3, 4), "length 10 is no multiple of the stride 4");
        assertRefused(() -> Points.of(ByteBuffer.allocate(14), CoordinateType.INT, 3, 13), "no multiple");
        assertRefused(() -> Points.of(new int[10], 3, 0), "stride must be at least 1");
        assertRefused(() -> Points.of(new int[10], 3, 2), "room for 2 coordinates");
        assertRefused(() -> Points.of(new double[17], 17, 17), "from 1 to 16 dimensions");
        assertRefused(() -> Points.of(new double[17], 0, 1), "from 1 to 16 dimensions");
        assertRefused(() -> Points.of(new float[9], 3, 3, 4), "from 0 to 3 records");
        assertRefused(() -> Points.of(new float[9], 3, 3, -1), "the count is -1");
        assertRefused(() -> Points.of(new float[9], 3, 3, 1L << 31), "more than an index can hold");
    }

    @Test
    void builds() {
        ByteBuffer readOnly = ByteBuffer.allocate(8).asReadOnlyBuffer();
        assertRefused(() -> builder.build(Points.of(readOnly, CoordinateType.INT, 1, 4)), "read-only");
        assertRefused(() -> builder.build(Points.of(new double[] {1e200}, 1, 1)), "squared distances overflow");
        assertRefused(() -> builder.threads(0), "parallelism");
        assertRefused(() -> builder.spareMemory(-1), "spare memory");
        assertRefused(() -> KdTree.ofBuilt(tree.points(), Split.WIDEST, new byte[0], null), "0 split dimensions");
        assertRefused(() -> KdTree.ofBuilt(tree.points(), Split.WIDEST, new byte[] {3}, null), "splits dimension 3");
        assertRefused(() -> KdTree.ofBuilt(tree.points(), Split.WIDEST, new byte[1], new int[1]), "1 original");
    }

    @Test
    void queries() {
        Searcher searcher = tree.searcher();
        assertRefused(() -> searcher.nearest(0), "k must be at least 1");
        assertRefused(() -> tree.batch().nearest(tree.points(), -1), "k must be at least 1");
        assertRefused(() -> searcher.within(-1), "radius");
        assertRefused(() -> searcher.nearest(1, Double.NaN), "radius");
        assertRefused(() -> searcher.at(1, 2), "the query has 2 dimensions, but the tree has 3");
        searcher.nearest(1);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> searcher.index(1));
        assertThatIllegalStateException()
                .isThrownBy(() -> tree.originalIndex(0))
                .withMessageContaining("true");
    }

    @Test
    void aRebuiltTreeRefusesQueries() {
        Searcher searcher = tree.searcher();
        builder.rebuild(tree, tree.points());
        assertThatIllegalStateException().isThrownBy(searcher::nearest).withMessageContaining("rebuilt");
        assertThatIllegalStateException().isThrownBy(() -> builder.rebuild(tree, tree.points()));
    }

    @Test
    void aFiltersExceptionReachesTheCaller() {
        BatchSearch batch = tree.batch().threads(3).filter(point -> {
            throw new IllegalArgumentException("from the filter");
        });
        assertRefused(() -> batch.nearest(Sample.float3(Shape.UNIFORM, 2000).points(), 1), "from the filter");
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
