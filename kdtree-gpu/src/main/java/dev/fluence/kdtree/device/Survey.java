package dev.fluence.kdtree.device;

import dev.fluence.kernels.DeviceBuffer;

/** What one pass over some points shows: that their coordinates are finite, and which bits of them vary. */
final class Survey {
    /** Any further columns are taken to vary in every bit. */
    private static final int MAX_COLUMNS = 31;

    private static final int POINTS_PER_ITEM = 64;

    static final int SCRATCH_BYTES = Integer.BYTES * (1 + MAX_COLUMNS);

    /** As survey.h leaves them. */
    private final int[] findings;

    private Survey(BuildKernels kernels, DevicePoints points, int columns, String noun, DeviceBuffer scratch) {
        // An odd number, so that an item's points do not all fall into one set of a cache.
        int lanes = points.count() == 0 ? 0 : points.count() / POINTS_PER_ITEM | 1;
        kernels.perItem("surveyColumns", lanes * columns, points, columns, lanes, scratch.fill(0));
        findings = scratch.readInts(0, 1 + columns);
        if (findings[0] > 0) {
            throw notFinite(points, points.count() - findings[0], noun);
        }
    }

    /** Throws if a coordinate is NaN or infinite. */
    static Survey ofPoints(BuildKernels kernels, DevicePoints points, DeviceBuffer scratch) {
        return new Survey(kernels, points, Math.min(points.stride(), MAX_COLUMNS), "point", scratch);
    }

    /** Throws if a coordinate is NaN or infinite. */
    static void checkQueries(BuildKernels kernels, DevicePoints queries) {
        if (queries.isFloat()) {
            try (DeviceBuffer scratch = kernels.device().allocate(SCRATCH_BYTES)) {
                new Survey(kernels, queries, queries.dimensions(), "query", scratch);
            }
        }
    }

    /** The bits in which the sort keys of a column may differ. */
    int varyingBits(int column) {
        return 1 + column < findings.length ? findings[1 + column] : ~0;
    }

    private static IllegalArgumentException notFinite(DevicePoints points, int point, String noun) {
        long offset = (long) Float.BYTES * point * points.stride();
        float[] coordinates = points.buffer().readFloats(offset, points.dimensions());
        int dimension = 0;
        while (Float.isFinite(coordinates[dimension])) {
            dimension++;
        }
        return new IllegalArgumentException("coordinate " + dimension + " of " + noun + " " + point + " is "
                + coordinates[dimension] + "; coordinates must be finite");
    }
}
