package dev.fluence.photon.trace;

import java.util.List;
import java.util.stream.LongStream;
import dev.fluence.photon.map.RecordList;
/** A range of a pass's photon paths, and what they leave behind: photons for the map, and splats for the frame. */
public record Batch(long begin, long end, RecordList photons, Splats splats) {
    /** The paths in a full batch. */
    public static final int SIZE = 512;

    /** Divides a pass's paths into batches. */
    public static List<Batch> divide(long paths, int photonSize) {
        return LongStream.iterate(0, begin -> begin < paths, begin -> begin + SIZE)
                .mapToObj(begin -> new Batch(begin, Math.min(begin + SIZE, paths), new RecordList(photonSize), new Splats()))
                .toList();
    }

    void clear() {
        photons.clear();
        splats.clear();
    }
}
