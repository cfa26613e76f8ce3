package dev.fluence.photon.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.path.SampleCounts;
import dev.fluence.render.RenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The pixels that get the same number of camera paths. Busy pixels thus run together, and do not hold plain ones up.
 *
 * @param pixels their numbers, down the columns of bands of rows, so that neighbouring work-items follow neighbouring rays
 */
record PixelGroup(DeviceBuffer pixels, int samples, long paths, Launches launches) {
    private static final int BAND_ROWS = 8;

    /** Divides a picture into groups, whose launches have at most {@code mostItems}. */
    static List<PixelGroup> divide(RenderContext context, SampleCounts counts, Device device, long mostItems) {
        int width = context.sensor().width();
        int height = context.sensor().height();
        Map<Integer, IntStream.Builder> bySamples = new TreeMap<>();
        for (int top = 0; top < height; top += BAND_ROWS) {
            for (int x = 0; x < width; x++) {
                for (int y = top; y < Math.min(top + BAND_ROWS, height); y++) {
                    int pixel = y * width + x;
                    bySamples
                            .computeIfAbsent(counts.at(pixel), samples -> IntStream.builder())
                            .add(pixel);
                }
            }
        }
        List<PixelGroup> groups = new ArrayList<>();
        bySamples.forEach((samples, numbers) -> {
            int[] pixels = numbers.build().toArray();
            long paths = (long) samples * pixels.length;
            Launches launches = new Launches(device, context.workers(), Math.min(paths, mostItems));
            groups.add(new PixelGroup(device.upload(pixels), samples, paths, launches));
        });
        return groups;
    }
}
