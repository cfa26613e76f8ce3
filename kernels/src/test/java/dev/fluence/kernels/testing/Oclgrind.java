package dev.fluence.kernels.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Oclgrind, which interprets OpenCL kernels and watches for races, stray accesses and divergent barriers. */
public final class Oclgrind {
    private Oclgrind() {}

    /**
     * Runs {@code main} in a JVM where {@code Devices.open("opencl")} gives Oclgrind, and returns what it printed. Fails
     * if it exits badly or Oclgrind reports anything. Keep inputs small: this is some 1000 times slower than PoCL.
     */
    public static String run(Class<?> main, String... arguments) {
        return run("", main, arguments);
    }

    /**
     * Does the same with the optimiser off, for programs in which it leaves intrinsics that Oclgrind 21.10 does not know:
     * those that return structs, or reverse bits.
     */
    public static String runUnoptimized(Class<?> main, String... arguments) {
        return run("-cl-opt-disable", main, arguments);
    }

    private static String run(String buildOptions, Class<?> main, String... arguments) {
        Path library = Stream.of("/usr/lib/oclgrind", "/usr/lib", "/usr/lib64", "/usr/local/lib")
                .map(folder -> Path.of(folder, "liboclgrind-rt-icd.so"))
                .filter(Files::exists)
                .findFirst()
                .orElseGet(() -> abort("no liboclgrind-rt-icd.so (Debian: oclgrind, ocl-icd-libopencl1)"));
        try {
            Path vendors = Command.folder("oclgrind");
            Files.writeString(vendors.resolve("oclgrind.icd"), library + "\n");
            Path log = vendors.resolve(main.getName() + ".log");
            Files.deleteIfExists(log);
            Map<String, String> environment = Map.of(
                    "OCL_ICD_VENDORS",
                    vendors.toString(),
                    "OCLGRIND_BUILD_OPTIONS",
                    buildOptions,
                    "OCLGRIND_DATA_RACES",
                    "1",
                    "OCLGRIND_UNIFORM_WRITES",
                    "1",
                    "OCLGRIND_MAX_ERRORS",
                    "5",
                    "OCLGRIND_LOG",
                    log.toString());
            Command child = Command.java(Command.classPath(), environment, main, arguments);
            if (Files.exists(log) && Files.size(log) > 0) {
                throw new AssertionError("Oclgrind reports:\n" + Command.excerpt(Files.readString(log)));
            }
            child.succeeded();
            if (!Files.exists(log) || child.err().contains("OCLGRIND")) {
                throw new AssertionError(main.getName() + " did not run on Oclgrind\n" + Command.excerpt(child.err()));
            }
            return child.out();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
