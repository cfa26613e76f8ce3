package dev.fluence.kdtree.device;

import dev.fluence.kernels.Device;

/** The buffers that a tree keeps beside its points. */
record TreeMemory(GrowingBuffer splits, GrowingBuffer indices, GrowingBuffer boxes) implements AutoCloseable {
    TreeMemory(Device device) {
        this(new GrowingBuffer(device), new GrowingBuffer(device), new GrowingBuffer(device));
    }

    void reserve(TreeShape shape) {
        splits.reserve(shape.splitBytes());
        indices.reserve(shape.indexBytes());
        boxes.reserve(shape.boxBytes());
    }

    @Override
    public void close() {
        try (splits;
                indices) {
            boxes.close();
        }
    }
}
