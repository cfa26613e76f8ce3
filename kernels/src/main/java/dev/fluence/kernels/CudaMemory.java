package dev.fluence.kernels;

import java.nio.ByteBuffer;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.JCudaDriver;

/** CUDA memory. Every transfer goes through the driver's stream, to keep its place among the launches. */
record CudaMemory(CudaDriver driver, CUdeviceptr pointer) implements Driver.Memory {
    @Override
    public void write(long offset, ByteBuffer source, int bytes) {
        driver.call(
                "copying to the device",
                () -> JCudaDriver.cuMemcpyHtoDAsync(at(offset), Pointer.to(source), bytes, driver.stream));
        driver.finish();
    }

    @Override
    public void read(long offset, ByteBuffer destination, int bytes) {
        driver.call(
                "copying from the device",
                () -> JCudaDriver.cuMemcpyDtoHAsync(Pointer.to(destination), at(offset), bytes, driver.stream));
        driver.finish();
    }

    @Override
    public void fill(long offset, long bytes, int word) {
        driver.call(
                "filling a buffer",
                () -> JCudaDriver.cuMemsetD32Async(at(offset), word, bytes / Integer.BYTES, driver.stream));
    }

    @Override
    public void copyTo(long offset, Driver.Memory destination, long destinationOffset, long bytes) {
        CUdeviceptr target = ((CudaMemory) destination).at(destinationOffset);
        driver.call("copying a buffer", () -> JCudaDriver.cuMemcpyDtoDAsync(target, at(offset), bytes, driver.stream));
    }

    @Override
    public void free() {
        try {
            driver.finish();
        } finally {
            driver.call("freeing a buffer", () -> JCudaDriver.cuMemFree(pointer));
        }
    }

    private CUdeviceptr at(long offset) {
        return pointer.withByteOffset(offset);
    }
}
