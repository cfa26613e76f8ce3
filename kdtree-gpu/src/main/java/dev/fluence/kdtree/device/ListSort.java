package dev.fluence.kdtree.device;

import dev.fluence.kernels.DeviceBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast builder's radix sorts: for each dimension, a list of the points' ids in the order of that coordinate.
 *
 * @param table scratch of {@link #tableEntries} ints
 * @param flag scratch of one int
 */
record ListSort(BuildKernels kernels, DevicePoints points, Survey survey, DeviceBuffer table, DeviceBuffer flag) {
    // These mirror radix_sort.h.
    private static final int RADIX_BITS = 8;
    private static final int RADIX = 1 << RADIX_BITS;
    private static final int RADIX_TILE = 2048;

    /** Keys, and their ids from an offset on. */
    private record Pairs(DeviceBuffer keys, DeviceBuffer ids, long offset) {
        List<Object> arguments() {
            return List.of(keys, ids, offset);
        }
    }

    static long tableEntries(int count) {
        return (BuildKernels.tiles(count, RADIX_TILE) + 1L) * RADIX;
    }

    /** Fills {@code lists}, one after another. The other three are scratch of one int for each point. */
    void sort(DeviceBuffer lists, DeviceBuffer keys, DeviceBuffer spareIds, DeviceBuffer spareKeys) {
        Pairs spare = new Pairs(spareKeys, spareIds, 0);
        sortFirstList(new Pairs(keys, lists, 0), spare);
        // List 0 is in the order that breaks ties, so a stable sort of it by one coordinate gives each of the others.
        for (int dimension = 1; dimension < points.dimensions(); dimension++) {
            sortByColumn(dimension, lists, new Pairs(keys, lists, (long) dimension * points.count()), spare);
        }
    }

    /**
     * Orders whole records. Two columns nearly always tell points apart, even on a wall, and the few ties that they leave
     * are cheap to settle one by one. More columns are sorted only if that fails.
     */
    private void sortFirstList(Pairs list, Pairs spare) {
        int[] varying = IntStream.range(0, points.stride())
                .filter(column -> survey.varyingBits(column) != 0)
                .toArray();
        for (int leading : new int[] {Math.min(2, points.dimensions()), points.dimensions() + 1}) {
            if (leading < varying.length) {
                sortByColumns(varying, leading, spare, list);
                flag.fill(0);
                kernels.perItem(
                        "settleTies", points.count(), points, varying[leading], spare.keys, spare.ids, list.ids, flag);
                if (flag.readInts(0, 1)[0] == 0) {
                    return;
                }
            }
        }
        if (varying.length == 0) {
            sortByColumn(0, null, list, spare);
        }
        sortByColumns(varying, varying.length, list, spare);
    }

    private void sortByColumns(int[] columns, int leading, Pairs result, Pairs other) {
        for (int i = leading - 1; i >= 0; i--) {
            sortByColumn(columns[i], i == leading - 1 ? null : result.ids, result, other);
        }
    }

    /** Sorts the ids at the start of {@code source}, or else 0, 1, 2 and so on. Digits that never vary take no pass. */
    private void sortByColumn(int column, @Nullable DeviceBuffer source, Pairs result, Pairs other) {
        int[] shifts = IntStream.iterate(0, shift -> shift < Integer.SIZE, shift -> shift + RADIX_BITS)
                .filter(shift -> (survey.varyingBits(column) >>> shift & (RADIX - 1)) != 0)
                .toArray();
        int count = points.count();
        int tiles = BuildKernels.tiles(count, RADIX_TILE);
        Pairs from = shifts.length % 2 == 0 ? result : other;
        DeviceBuffer ids = source == null ? result.ids : source;
        kernels.perItem("loadKeys", count, points, column, ids, source != null, from.arguments());
        for (int shift : shifts) {
            Pairs to = from.equals(result) ? other : result;
            kernels.perGroup("countDigits", tiles, from.keys, count, shift, table);
            kernels.scanRows(table, RADIX, tiles);
            kernels.perGroup("scatterDigits", tiles, from.arguments(), count, shift, table, to.arguments());
            from = to;
        }
    }
}
