package dev.fluence.photon.trace;

import dev.fluence.photon.map.RecordList;
import java.util.List;
import java.util.stream.LongStream;

/** A range of a pass's photon paths, and what they leave behind: photons for the maps, and splats for the frame. */
public record Batch(long begin, long end, RecordList sharp, RecordList soft, Splats splats) {
    /** The paths in a full batch. */
    public static final int SIZE = 512;

    /** Divides a pass's paths into batches. */
    public static List<Batch> divide(long paths, int photonSize) {
        return LongStream.iterate(0, begin -> begin < paths, begin -> begin + SIZE)
                .mapToObj(begin -> new Batch(
                        begin,
                        Math.min(begin + SIZE, paths),
                        new RecordList(photonSize),
                        new RecordList(photonSize),
                        new Splats()))
                .toList();
    }

    void clear() {
        sharp.clear();
        soft.clear();
        splats.clear();
    }
}
