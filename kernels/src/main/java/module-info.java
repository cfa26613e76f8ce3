/** Device kernels, and one interface to launch them through CUDA or OpenCL. */
@SuppressWarnings("requires-automatic")
module dev.fluence.kernels {
    requires static org.jspecify;
    requires static jcuda;
    requires static jocl;

    exports dev.fluence.kernels;
}
