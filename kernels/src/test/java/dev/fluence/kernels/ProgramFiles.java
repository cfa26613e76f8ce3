package dev.fluence.kernels;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens the CUDA text and the PTX of a program to the test support. */
public final class ProgramFiles {
    private ProgramFiles() {}

    /** Returns the text that nvcc gets. */
    public static String cudaText(String program) {
        return ProgramSource.packed(program, Backend.CUDA).text();
    }

    /** Returns the text that nvcc gets for a program that was given to {@link Device#compile}. */
    public static String cudaTextOf(String text) {
        return ProgramSource.ofUser(text, Backend.CUDA).text();
    }

    /** Returns the PTX of a program that was given to {@link Device#compile}; without nvcc, the test is skipped. */
    public static String ptxOf(String text) {
        assumeTrue(PtxCompiler.findNvcc().isPresent(), "nvcc is not on the PATH; install the CUDA toolkit");
        return PtxCompiler.compile(ProgramSource.ofUser(text, Backend.CUDA));
    }

    /**
     * Puts the program's PTX where a class path that starts with {@code root} finds it. That is the packed PTX, or else
     * nvcc's; with neither, the test is skipped.
     */
    public static Path ptx(String program, Path root) throws IOException {
        ProgramSource source = ProgramSource.packed(program, Backend.CUDA);
        Path file = Files.createDirectories(root.resolve("dev/fluence/kernels/programs"))
                .resolve(program + ".ptx");
        Optional<String> packed = source.packedPtx();
        if (packed.isPresent()) {
            return Files.writeString(file, packed.get());
        }
        Optional<Path> nvcc = PtxCompiler.findNvcc();
        assumeTrue(nvcc.isPresent(), "nvcc is not on the PATH; install the CUDA toolkit");
        PtxCompiler.update(nvcc.orElseThrow(), source, file);
        return file;
    }
}
