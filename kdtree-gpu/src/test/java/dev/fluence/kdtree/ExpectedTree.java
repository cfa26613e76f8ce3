package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The tree that the package's contract describes, by recursion and full sorts. It shares no code with the builders. */
final class ExpectedTree {
    private final Sample sample;
    private final Split split;
    private final ByteBuffer records;
    private final int[] originalIndices;
    private final int[] dimensions;

    ExpectedTree(Sample sample, Split split) {
        this.sample = sample;
        this.split = split;
        this.records = sample.records();
        this.originalIndices = new int[sample.count()];
        this.dimensions = new int[sample.count()];
        build(0, 0, new ArrayList<>(IntStream.range(0, sample.count()).boxed().toList()));
    }

    void assertSame(KdTree tree) {
        int length = sample.recordBytes();
        byte[] expected = new byte[sample.count() * length];
        for (int node = 0; node < sample.count(); node++) {
            records.get(originalIndices[node] * length, expected, node * length, length);
        }
        int firstDifference = Arrays.mismatch(sample.bytesOf(tree.points()), expected);
        assertThat(firstDifference)
                .as("first wrong byte: %s, %s", sample, split)
                .isEqualTo(-1);
        assertThat(IntStream.range(0, tree.size()).map(tree::splitDimension).toArray())
                .isEqualTo(dimensions);
        if (tree.hasOriginalIndices()) {
            assertThat(IntStream.range(0, tree.size()).map(tree::originalIndex).toArray())
                    .isEqualTo(originalIndices);
        }
    }

    private void build(int node, int depth, List<Integer> points) {
        if (points.isEmpty()) {
            return;
        }
        int dimension = split == Split.WIDEST ? widest(points) : depth % sample.dimensions();
        points.sort(Comparator.<Integer>comparingDouble(point -> coordinate(point, dimension))
                .thenComparing(this::breakTie));
        int left = countNodes(2 * node + 1);
        originalIndices[node] = points.get(left);
        dimensions[node] = dimension;
        build(2 * node + 1, depth + 1, points.subList(0, left));
        build(2 * node + 2, depth + 1, points.subList(left + 1, points.size()));
    }

    private int countNodes(int node) {
        return node >= sample.count() ? 0 : 1 + countNodes(2 * node + 1) + countNodes(2 * node + 2);
    }

    private int widest(List<Integer> points) {
        double[] extents = new double[sample.dimensions()];
        int widest = 0;
        for (int d = 0; d < extents.length; d++) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (int point : points) {
                range.accept(coordinate(point, d));
            }
            extents[d] = sample.type() == CoordinateType.FLOAT
                    ? (float) range.getMax() - (float) range.getMin()
                    : range.getMax() - range.getMin();
            widest = extents[d] > extents[widest] ? d : widest;
        }
        return widest;
    }

    private int breakTie(int a, int b) {
        int order = 0;
        for (int d = 0; order == 0 && d < sample.dimensions(); d++) {
            order = Double.compare(coordinate(a, d), coordinate(b, d));
        }
        int word = sample.type().bytes();
        int length = sample.recordBytes();
        for (int at = sample.dimensions() * word; order == 0 && at < length; ) {
            int width = length - at >= word ? word : 1;
            order = Long.compare(integer(a * length + at, width), integer(b * length + at, width));
            at += width;
        }
        return order != 0 ? order : Integer.compare(a, b);
    }

    private long integer(int at, int width) {
        return width == 1 ? records.get(at) : width == 4 ? records.getInt(at) : records.getLong(at);
    }

    private double coordinate(int point, int dimension) {
        int at = point * sample.recordBytes() + dimension * sample.type().bytes();
        return switch (sample.type()) {
            case FLOAT -> records.getFloat(at);
            case INT -> (double) records.getInt(at);
            case DOUBLE -> records.getDouble(at);
        };
    }
}
