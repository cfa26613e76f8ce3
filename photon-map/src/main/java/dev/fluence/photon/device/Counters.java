package dev.fluence.photon.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.render.Statistics;
import java.util.Arrays;

/** What the kernels count, in {@code output.h}. Theirs are 32 bits wide, so they are collected after every launch. */
final class Counters {
    private static final int KINDS = 2;
    private static final int PHOTON_BYTES = KINDS * Integer.BYTES;
    private static final int WORK_BYTES = 2 * Integer.BYTES;

    private final DeviceBuffer buffer;
    private final long[] photons = new long[KINDS];
    private long rays;
    private long gathers;

    Counters(Device device) {
        buffer = device.allocate(PHOTON_BYTES + WORK_BYTES).fill(0);
    }

    DeviceBuffer buffer() {
        return buffer;
    }

    /** Returns how many sharp photons, and how many soft ones, were stored, or would have been had they fit. */
    long[] photons() {
        return photons.clone();
    }

    void clear() {
        buffer.fill(0);
        Arrays.fill(photons, 0);
        rays = 0;
        gathers = 0;
    }

    /** Waits for the last launch, and adds up what it counted. The photons' counters run on: they hand out places. */
    void collect() {
        int[] words = buffer.readInts(0, KINDS + 2);
        buffer.fill(PHOTON_BYTES, WORK_BYTES, 0);
        for (int kind = 0; kind < KINDS; kind++) {
            photons[kind] += Integer.toUnsignedLong(words[kind] - (int) photons[kind]);
        }
        rays += Integer.toUnsignedLong(words[KINDS]);
        gathers += Integer.toUnsignedLong(words[KINDS + 1]);
    }

    void report(Statistics statistics) {
        statistics.count("rays", rays);
        statistics.count("gathers", gathers);
    }
}
