package dev.fluence.kernels;

import static dev.fluence.kernels.OpenClCalls.check;
import static dev.fluence.kernels.OpenClCalls.create;

import org.jocl.CL;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_mem;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/** One OpenCL context and one in-order queue. */
final class OpenClDriver implements Driver {
    final cl_device_id device;
    final cl_context context;
    final cl_command_queue queue;
    private final DeviceInfo info;

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which macOS lacks.
    OpenClDriver(cl_platform_id platform, cl_device_id device, DeviceInfo info) {
        this.device = device;
        this.info = info;
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, platform);
        cl_context created = create(
                "opening " + info,
                status -> CL.clCreateContext(properties, 1, new cl_device_id[] {device}, null, null, status));
        context = created;
        try {
            queue = create(
                    "creating a queue on " + info, status -> CL.clCreateCommandQueue(created, device, 0, status));
        } catch (DeviceException e) {
            check("releasing the context", () -> CL.clReleaseContext(created));
            throw e;
        }
    }

    @Override
    public @Nullable Memory allocate(long bytes) {
        cl_mem[] buffer = new cl_mem[1];
        int[] created = {CL.CL_SUCCESS};
        int status = OpenClCalls.statusOf(() -> {
            buffer[0] = CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes, null, created);
            return created[0];
        });
        if (status == CL.CL_SUCCESS) {
            // Drivers allocate on first use. Use it now, so that memory cannot run out halfway through an algorithm.
            OpenClMemory memory = new OpenClMemory(queue, buffer[0]);
            status = memory.touch();
            if (status == CL.CL_SUCCESS) {
                return memory;
            }
            memory.free();
        }
        if (status == CL.CL_MEM_OBJECT_ALLOCATION_FAILURE
                || status == CL.CL_OUT_OF_RESOURCES
                || status == CL.CL_OUT_OF_HOST_MEMORY) {
            return null;
        }
        throw new DeviceException("allocating " + bytes + " bytes failed with " + CL.stringFor_errorCode(status));
    }

    @Override
    public long freeBytes(long bytesHeld) {
        return info.memoryBytes() - bytesHeld;
    }

    @Override
    public Program load(ProgramSource source) {
        return new OpenClProgram(this, source);
    }

    @Override
    public void finish() {
        check("running the queued kernels", () -> CL.clFinish(queue));
    }

    @Override
    public void close() {
        try {
            check("releasing the queue", () -> CL.clReleaseCommandQueue(queue));
        } finally {
            check("releasing the context", () -> CL.clReleaseContext(context));
        }
    }
}
