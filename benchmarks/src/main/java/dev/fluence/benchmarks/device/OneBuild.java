package dev.fluence.benchmarks.device;

import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.device.BuildMethod;
import dev.fluence.kdtree.device.DevicePoints;
import dev.fluence.kdtree.device.DeviceTreeBuilder;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceCounters;
import dev.fluence.kernels.Devices;
import java.util.Locale;
import java.util.SplittableRandom;

/** Builds one widest-extent tree over uniform 3-D floats with a word of payload, and prints what the host can count. */
public final class OneBuild {
    private static final int STRIDE = 4;

    private OneBuild() {}

    /** Takes a method and a number of points. Prints launches, bytes filled or copied, and bytes held beside the points. */
    public static void main(String[] arguments) {
        BuildMethod method = BuildMethod.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        float[] words = new float[STRIDE * Integer.parseInt(arguments[1])];
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < words.length; i++) {
            words[i] = random.nextFloat();
        }
        try (Device device = Devices.open("opencl");
                DevicePoints points = DevicePoints.upload(device, Points.of(words, 3, STRIDE));
                DeviceTreeBuilder builder = new DeviceTreeBuilder(device)) {
            builder.method(method).build(points).close();
            DeviceCounters counts = device.counters();
            long extraBytes = counts.peakBytesHeld() - points.buffer().bytes();
            System.out.println("counted " + counts.launches() + " " + counts.bytesCopied() + " " + extraBytes);
        }
    }
}
