package dev.fluence.kernels;

import static jcuda.driver.CUfunction_attribute.CU_FUNC_ATTRIBUTE_MAX_THREADS_PER_BLOCK;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jcuda.Pointer;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;

/** PTX, loaded as a CUDA module. */
final class CudaProgram implements Driver.Program {
    private static final Pattern PARAMETER_BITS = Pattern.compile("\\.param \\.[a-z](\\d+)");

    private final CudaDriver driver;
    private final String program;
    private final String ptx;
    private final CUmodule module = new CUmodule();

    CudaProgram(CudaDriver driver, String program, String ptx) {
        this.driver = driver;
        this.program = program;
        this.ptx = ptx;
        driver.call("loading " + program + ".ptx", () -> JCudaDriver.cuModuleLoadData(module, ptx));
    }

    @Override
    public Driver.EntryPoint find(String name) {
        Matcher entry = Pattern.compile("\\.entry " + Pattern.quote(name) + "\\(([^)]*)\\)")
                .matcher(ptx);
        if (!entry.find()) {
            throw new DeviceException(program + ".cu has no kernel " + name);
        }
        int[] bits = PARAMETER_BITS
                .matcher(entry.group(1))
                .results()
                .mapToInt(parameter -> Integer.parseInt(parameter.group(1)))
                .toArray();
        CUfunction function = new CUfunction();
        int[] maxGroupSize = {0};
        driver.call("finding " + name, () -> JCudaDriver.cuModuleGetFunction(function, module, name));
        driver.call(
                "reading the limits of " + name,
                () -> JCudaDriver.cuFuncGetAttribute(maxGroupSize, CU_FUNC_ATTRIBUTE_MAX_THREADS_PER_BLOCK, function));
        return new CudaKernel(driver, name, function, bits, maxGroupSize[0]);
    }

    @Override
    public void unload() {
        driver.call("unloading " + program + ".ptx", () -> JCudaDriver.cuModuleUnload(module));
    }

    private record CudaKernel(
            CudaDriver driver, String name, CUfunction function, int[] parameterBits, int maxGroupSize)
            implements Driver.EntryPoint {
        @Override
        public int parameterCount() {
            return parameterBits.length;
        }

        @Override
        public void launch(int groups, int groupSize, List<Object> arguments) {
            Pointer[] values = new Pointer[arguments.size()];
            for (int i = 0; i < values.length; i++) {
                Object argument = arguments.get(i);
                // CUDA reads as many bytes as the kernel declares, whatever it was given.
                if (parameterBits[i] != (argument instanceof Integer || argument instanceof Float ? 32 : 64)) {
                    throw new IllegalArgumentException("argument " + i + " of " + name + " has the wrong type");
                }
                values[i] = pointerTo(argument);
            }
            driver.call(
                    "launching " + name,
                    () -> JCudaDriver.cuLaunchKernel(
                            function, groups, 1, 1, groupSize, 1, 1, 0, driver.stream, Pointer.to(values), null));
        }

        private static Pointer pointerTo(Object argument) {
            if (argument instanceof Integer value) {
                return Pointer.to(new int[] {value});
            }
            if (argument instanceof Float value) {
                return Pointer.to(new float[] {value});
            }
            if (argument instanceof Long value) {
                return Pointer.to(new long[] {value});
            }
            return Pointer.to(((CudaMemory) argument).pointer());
        }
    }
}
