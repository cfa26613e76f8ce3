package dev.fluence.kdtree.device;

import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.TreeLayout;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import java.util.Objects;

/**
 * Builds trees in place on one device. A builder keeps its scratch memory until it is closed, so keep it if you build
 * often. One thread may use it at a time. A build returns once its last steps are queued on the device.
 */
public final class DeviceTreeBuilder implements AutoCloseable {
    private final BuildKernels kernels;
    private final DeviceBuffer findings;
    private final BuildSteps fast;
    private final BuildSteps frugal;
    private Split split = Split.WIDEST;
    private BuildMethod method = BuildMethod.AUTO;
    private boolean originalIndices;
    private boolean closed;

    /** A builder that splits the widest extent, by the fastest method that fits the memory. */
    public DeviceTreeBuilder(Device device) {
        this(BuildKernels.suiting(device));
    }

    DeviceTreeBuilder(BuildKernels kernels) {
        this.kernels = kernels;
        findings = kernels.device().allocate(Survey.SCRATCH_BYTES);
        fast = new FastBuild(kernels, findings);
        frugal = new FrugalBuild(kernels);
    }

    /** Sets how nodes choose their split dimension. */
    public DeviceTreeBuilder split(Split split) {
        this.split = Objects.requireNonNull(split);
        return this;
    }

    /** Sets the trade between speed and scratch memory. */
    public DeviceTreeBuilder method(BuildMethod method) {
        this.method = Objects.requireNonNull(method);
        return this;
    }

    /** Sets whether trees have {@link DeviceKdTree#originalIndices}, at four bytes a point. */
    public DeviceTreeBuilder originalIndices(boolean keep) {
        this.originalIndices = keep;
        return this;
    }

    /**
     * Reorders the points into a tree. Their coordinates must not change while it is in use; their payload may.
     *
     * @throws IllegalArgumentException if a coordinate is NaN or infinite. No point has moved then.
     * @throws OutOfDeviceMemoryException if the method's memory does not fit. No point has moved then either.
     */
    public DeviceKdTree build(DevicePoints points) {
        Survey survey = check(points);
        return build(points, survey, new TreeMemory(kernels.device()));
    }

    /**
     * Like {@link #build}, but takes over the memory of a tree that is no longer needed, and closes that tree unless the
     * points are refused. With a like number of points, nothing is allocated.
     */
    public DeviceKdTree rebuild(DeviceKdTree old, DevicePoints points) {
        checkDevice(old.points());
        Survey survey = check(points);
        return build(points, survey, old.retire());
    }

    /** Frees the scratch memory. The trees stay usable. */
    @Override
    public void close() {
        closed = true;
        try (findings;
                fast) {
            frugal.close();
        }
    }

    private Survey check(DevicePoints points) {
        if (closed) {
            throw new IllegalStateException("the builder is closed");
        }
        checkDevice(points);
        return Survey.ofPoints(kernels, points, findings);
    }

    private void checkDevice(DevicePoints points) {
        if (!points.buffer().device().equals(kernels.device())) {
            throw new IllegalArgumentException("the points belong to another Device than the builder");
        }
    }

    private DeviceKdTree build(DevicePoints points, Survey survey, TreeMemory memory) {
        TreeShape shape = new TreeShape(points, split, originalIndices);
        try {
            BuildSteps steps = reserve(shape, memory);
            if (shape.size() > 0) {
                steps.build(shape, survey, memory);
                boundSubtrees(shape, memory);
            }
            return new DeviceKdTree(shape, memory, steps.equals(fast) ? BuildMethod.FAST : BuildMethod.FRUGAL);
        } catch (RuntimeException e) {
            try (memory) {
                throw e;
            }
        }
    }

    private BuildSteps reserve(TreeShape shape, TreeMemory memory) {
        if (method != BuildMethod.FRUGAL && fits(fast, shape, memory)) {
            return fast;
        }
        if (method != BuildMethod.FAST && fits(frugal, shape, memory)) {
            return frugal;
        }
        BuildSteps least = method == BuildMethod.FAST ? fast : frugal;
        String purpose =
                (method == BuildMethod.FAST ? "the fast" : "the frugal") + " build of " + shape.size() + " points";
        throw new OutOfDeviceMemoryException(kernels.device(), purpose, shape.bytes() + least.scratchBytes(shape));
    }

    /** If memory runs out, gives back all that was kept from earlier builds and tries once more. */
    private boolean fits(BuildSteps steps, TreeShape shape, TreeMemory memory) {
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                memory.reserve(shape);
                steps.reserve(shape);
                return true;
            } catch (OutOfDeviceMemoryException e) {
                memory.close();
                fast.close();
                frugal.close();
            }
        }
        return false;
    }

    /** Boxes the smallest subtrees from their points, then works up to the root, several levels to a launch. */
    private void boundSubtrees(TreeShape shape, TreeMemory memory) {
        int boxedLevel = shape.levels();
        while (boxedLevel > 0 && shape.boxLevels() > 0) {
            int level = Math.max(0, boxedLevel - TreeShape.SMALLEST_BOX_LEVELS);
            int first = TreeLayout.firstNode(level);
            int nodes = TreeLayout.firstNode(Math.min(boxedLevel, shape.boxLevels())) - first;
            int items = nodes * shape.points().dimensions();
            kernels.perItem("boundSubtrees", items, shape.points(), memory.boxes(), first, nodes, boxedLevel);
            boxedLevel = level;
        }
    }
}
