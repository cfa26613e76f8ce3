package dev.fluence.kernels;

import static dev.fluence.kernels.OpenClCalls.check;
import static dev.fluence.kernels.OpenClCalls.create;
import static dev.fluence.kernels.OpenClCalls.number;

import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_program;

/** A program, compiled from source by the OpenCL driver. */
final class OpenClProgram implements Driver.Program {
    private final OpenClDriver driver;
    private final String file;
    private final cl_program program;
    private final List<cl_kernel> kernels = new ArrayList<>();

    OpenClProgram(OpenClDriver driver, ProgramSource source) {
        this.driver = driver;
        file = source.name() + ".cu";
        program = build(driver, file, source.text());
    }

    private static cl_program build(OpenClDriver driver, String file, String text) {
        cl_program program = create(
                "loading " + file,
                status -> CL.clCreateProgramWithSource(driver.context, 1, new String[] {text}, null, status));
        // Where the device can, it divides and takes roots as exactly as CUDA and Java do.
        long floats = OpenClDiscovery.number(driver.device, CL.CL_DEVICE_SINGLE_FP_CONFIG);
        String options = (floats & CL.CL_FP_CORRECTLY_ROUNDED_DIVIDE_SQRT) == 0
                ? "-cl-std=CL1.2"
                : "-cl-std=CL1.2 -cl-fp32-correctly-rounded-divide-sqrt";
        cl_device_id[] devices = {driver.device};
        if (OpenClCalls.statusOf(() -> CL.clBuildProgram(program, 1, devices, options, null, null)) == CL.CL_SUCCESS) {
            return program;
        }
        try {
            String log = OpenClCalls.text((size, value, needed) ->
                    CL.clGetProgramBuildInfo(program, driver.device, CL.CL_PROGRAM_BUILD_LOG, size, value, needed));
            throw new DeviceException("the OpenCL driver cannot compile " + file + ":\n" + log);
        } finally {
            check("releasing " + file, () -> CL.clReleaseProgram(program));
        }
    }

    @Override
    public Driver.EntryPoint find(String name) {
        cl_kernel kernel = create(
                "finding the kernel " + name + " in " + file, status -> CL.clCreateKernel(program, name, status));
        kernels.add(kernel);
        long parameters =
                number((size, value, needed) -> CL.clGetKernelInfo(kernel, CL.CL_KERNEL_NUM_ARGS, size, value, needed));
        long maxGroupSize = number((size, value, needed) ->
                CL.clGetKernelWorkGroupInfo(kernel, driver.device, CL.CL_KERNEL_WORK_GROUP_SIZE, size, value, needed));
        return new OpenClKernel(driver, name, kernel, (int) parameters, (int) maxGroupSize);
    }

    @Override
    public void unload() {
        Cleanup cleanup = new Cleanup();
        for (cl_kernel kernel : kernels) {
            cleanup.run(() -> check("releasing a kernel of " + file, () -> CL.clReleaseKernel(kernel)));
        }
        cleanup.run(() -> check("releasing " + file, () -> CL.clReleaseProgram(program)));
        cleanup.throwIfFailed();
    }

    private record OpenClKernel(
            OpenClDriver driver, String name, cl_kernel kernel, int parameterCount, int maxGroupSize)
            implements Driver.EntryPoint {
        @Override
        public void launch(int groups, int groupSize, List<Object> arguments) {
            for (int i = 0; i < arguments.size(); i++) {
                int position = i;
                if (OpenClCalls.statusOf(() -> set(position, arguments.get(position))) != CL.CL_SUCCESS) {
                    throw new IllegalArgumentException("argument " + i + " of " + name + " has the wrong type");
                }
            }
            long[] global = {(long) groups * groupSize};
            long[] local = {groupSize};
            check(
                    "launching " + name,
                    () -> CL.clEnqueueNDRangeKernel(driver.queue, kernel, 1, null, global, local, 0, null, null));
        }

        private int set(int position, Object argument) {
            if (argument instanceof Integer value) {
                return CL.clSetKernelArg(kernel, position, Sizeof.cl_int, Pointer.to(new int[] {value}));
            }
            if (argument instanceof Float value) {
                return CL.clSetKernelArg(kernel, position, Sizeof.cl_float, Pointer.to(new float[] {value}));
            }
            if (argument instanceof Long value) {
                return CL.clSetKernelArg(kernel, position, Sizeof.cl_long, Pointer.to(new long[] {value}));
            }
            return CL.clSetKernelArg(kernel, position, Sizeof.cl_mem, Pointer.to(((OpenClMemory) argument).buffer()));
        }
    }
}
