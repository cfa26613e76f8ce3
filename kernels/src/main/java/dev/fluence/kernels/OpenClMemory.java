package dev.fluence.kernels;

import static dev.fluence.kernels.OpenClCalls.check;

import java.nio.ByteBuffer;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_mem;

/** An OpenCL buffer. */
record OpenClMemory(cl_command_queue queue, cl_mem buffer) implements Driver.Memory {
    /** Makes the driver back the buffer with memory, and returns the status of that. */
    int touch() {
        Pointer zero = Pointer.to(ByteBuffer.allocateDirect(1));
        return OpenClCalls.statusOf(() -> CL.clEnqueueWriteBuffer(queue, buffer, true, 0, 1, zero, 0, null, null));
    }

    @Override
    public void write(long offset, ByteBuffer source, int bytes) {
        check(
                "copying to the device",
                () -> CL.clEnqueueWriteBuffer(queue, buffer, true, offset, bytes, Pointer.to(source), 0, null, null));
    }

    @Override
    public void read(long offset, ByteBuffer destination, int bytes) {
        Pointer host = Pointer.to(destination);
        check(
                "copying from the device",
                () -> CL.clEnqueueReadBuffer(queue, buffer, true, offset, bytes, host, 0, null, null));
    }

    @Override
    public void fill(long offset, long bytes, int word) {
        Pointer pattern = Pointer.to(new int[] {word});
        check(
                "filling a buffer",
                () -> CL.clEnqueueFillBuffer(queue, buffer, pattern, Integer.BYTES, offset, bytes, 0, null, null));
    }

    @Override
    public void copyTo(long offset, Driver.Memory destination, long destinationOffset, long bytes) {
        cl_mem target = ((OpenClMemory) destination).buffer;
        check(
                "copying a buffer",
                () -> CL.clEnqueueCopyBuffer(queue, buffer, target, offset, destinationOffset, bytes, 0, null, null));
    }

    /** Waits first, so that the memory is free on return and not only once the queue has drained. */
    @Override
    public void free() {
        try {
            check("running the queued kernels", () -> CL.clFinish(queue));
        } finally {
            check("freeing a buffer", () -> CL.clReleaseMemObject(buffer));
        }
    }
}
