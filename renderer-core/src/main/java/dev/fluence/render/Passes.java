package dev.fluence.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;

/** An immutable set of pass indices. As text it is a list of ranges, each without its end: {@code 0:16,32:48}. */
public final class Passes {
    public static final Passes NONE = new Passes(List.of());

    private record Range(long start, long end) {}

    /** Sorted, none empty, and with a gap between any two. */
    private final List<Range> ranges;

    private Passes(List<Range> ranges) {
        this.ranges = ranges;
    }

    /** Returns the passes from {@code start} to before {@code end}. */
    public static Passes range(long start, long end) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException(
                    "a range of passes needs 0 <= start <= end, but is " + start + ":" + end);
        }
        return start == end ? NONE : new Passes(List.of(new Range(start, end)));
    }

    /** Reads what {@link #toString} wrote. */
    public static Passes parse(String text) {
        List<Range> ranges = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(",", -1)) {
            String[] ends = word.split(":", -1);
            if (ends.length != 2) {
                throw new IllegalArgumentException(
                        "a range of passes is written as 0:16, but this is \"" + word + "\"");
            }
            ranges.addAll(range(Long.parseLong(ends[0]), Long.parseLong(ends[1])).ranges);
        }
        return joined(ranges);
    }

    public long count() {
        long count = 0;
        for (Range range : ranges) {
            count += range.end - range.start;
        }
        return count;
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    /** Returns the lowest index, of a set that is not empty. */
    long first() {
        if (isEmpty()) {
            throw new NoSuchElementException("there are no passes");
        }
        return ranges.get(0).start;
    }

    public Passes plus(Passes other) {
        List<Range> all = new ArrayList<>(ranges);
        all.addAll(other.ranges);
        return joined(all);
    }

    public Passes minus(Passes other) {
        return complement().plus(other).complement();
    }

    /** Returns the passes that are in both sets. */
    public Passes sharedWith(Passes other) {
        return minus(other.complement());
    }

    static Passes only(long pass) {
        return range(pass, pass + 1);
    }

    private Passes complement() {
        List<Range> gaps = new ArrayList<>();
        long start = 0;
        for (Range range : ranges) {
            gaps.addAll(range(start, range.start).ranges);
            start = range.end;
        }
        gaps.addAll(range(start, Long.MAX_VALUE).ranges);
        return new Passes(gaps);
    }

    private static Passes joined(List<Range> ranges) {
        ranges.sort(Comparator.comparingLong(Range::start));
        List<Range> joined = new ArrayList<>();
        for (Range range : ranges) {
            int last = joined.size() - 1;
            if (last >= 0 && range.start <= joined.get(last).end) {
                joined.set(last, new Range(joined.get(last).start, Math.max(joined.get(last).end, range.end)));
            } else {
                joined.add(range);
            }
        }
        return new Passes(joined);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Passes passes && ranges.equals(passes.ranges);
    }

    @Override
    public int hashCode() {
        return ranges.hashCode();
    }

    @Override
    public String toString() {
        return ranges.stream().map(range -> range.start + ":" + range.end).collect(Collectors.joining(","));
    }
}
