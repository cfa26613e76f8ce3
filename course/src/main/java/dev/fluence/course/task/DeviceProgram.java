package dev.fluence.course.task;

import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A student's kernels, and the host code that launches them. */
public final class DeviceProgram {
    static final String FILE = "photons.cu";

    /** Buffers reach this far beyond their contents, so that a whole stray work-group does no harm, and shows. */
    private static final int MARGIN = Kernel.MAX_GROUP_SIZE;

    private static final float UNWRITTEN = -1;

    private final Device device;
    private final Kernel updateTags;
    private final Kernel gather;
    private final Kernel nearest;

    /** Compiles the text, or throws a {@link Finding}. */
    public DeviceProgram(Device device, String text) {
        if (Pattern.compile("(?m)^\\s*#\\s*include").matcher(text).find()) {
            throw new Finding(Mistake.DELEGATION, "The kernels may include no other file.");
        }
        this.device = device;
        try {
            updateTags = device.compile(text, "updateTags");
            gather = device.compile(text, "gather");
            nearest = device.compile(text, "nearest");
        } catch (DeviceException e) {
            throw new Finding(
                    Mistake.DOES_NOT_COMPILE, String.valueOf(e.getMessage()).replace("program.cu", FILE));
        }
    }

    int[] updateTags(int[] tags, int level, Census census) {
        int size = tags.length;
        // Zeros past the end would hide a read of an absent child's size.
        int[] subtreeSizes = Arrays.copyOf(census.sizes(), 2 * size + 1);
        Arrays.fill(subtreeSizes, size, subtreeSizes.length, 1);
        try (DeviceBuffer buffer = upload(tags);
                DeviceBuffer begins = upload(census.begins());
                DeviceBuffer sizes = upload(subtreeSizes)) {
            updateTags.launch(size, buffer, size, Census.first(level), begins, sizes);
            int[] after = buffer.readInts(0, size + MARGIN);
            expectUntouched(Arrays.stream(after).skip(size).allMatch(tag -> tag == 0));
            return Arrays.copyOf(after, size);
        }
    }

    float[] gather(List<Vec> tree, float[] flux, List<Vec> queries, float radius) {
        try (DeviceBuffer nodes = upload(tree);
                DeviceBuffer watts = device.upload(Arrays.copyOf(flux, 2 * flux.length + MARGIN));
                DeviceBuffer points = upload(queries)) {
            int count = queries.size();
            return results(count, out -> gather.launch(count, nodes, watts, tree.size(), points, count, radius, out));
        }
    }

    float[] nearest(List<Vec> tree, List<Vec> queries, int k) {
        try (DeviceBuffer nodes = upload(tree);
                DeviceBuffer points = upload(queries)) {
            int count = queries.size();
            return results(count, out -> nearest.launch(count, nodes, tree.size(), points, count, k, out));
        }
    }

    private float[] results(int count, Consumer<DeviceBuffer> launch) {
        try (DeviceBuffer out = device.allocate((long) Float.BYTES * (count + MARGIN))) {
            launch.accept(out.fill(Float.floatToIntBits(UNWRITTEN)));
            float[] values = out.readFloats(0, count + MARGIN);
            Expect.that(values[0] != UNWRITTEN, Mistake.UNFINISHED, () -> "The kernel wrote no result.");
            expectUntouched(IntStream.range(count, values.length).allMatch(i -> values[i] == UNWRITTEN));
            return Arrays.copyOf(values, count);
        }
    }

    private static void expectUntouched(boolean untouched) {
        Expect.that(untouched, Mistake.NO_BOUNDS_CHECK, () -> "The kernel wrote beyond the last item.");
    }

    /** Leaves room for reading the children of any node. */
    private DeviceBuffer upload(int[] values) {
        return device.upload(Arrays.copyOf(values, 2 * values.length + MARGIN));
    }

    private DeviceBuffer upload(List<Vec> points) {
        float[] values = new float[3 * (2 * points.size() + MARGIN)];
        for (int i = 0; i < 3 * points.size(); i++) {
            values[i] = (float) points.get(i / 3).get(i % 3);
        }
        return device.upload(values);
    }
}
