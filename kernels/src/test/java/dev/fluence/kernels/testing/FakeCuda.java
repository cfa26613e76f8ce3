package dev.fluence.kernels.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fluence.kernels.ProgramFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A strict stand-in for NVIDIA's driver, under JCuda's real native library. It runs the CUDA dialect of our programs,
 * compiled by g++, on the CPU. Mark tests that use it with {@link NeedsNvcc}.
 */
public final class FakeCuda {
    private static final List<String> SOURCES =
            List.of("driver.cpp", "driver_state.h", "host_cuda.h", "host_kernel.h", "work_groups.h");
    private static final Pattern ENTRY = Pattern.compile("\\.entry (\\w+)\\(");

    private FakeCuda() {}

    /**
     * Runs {@code main} in a JVM where {@code Devices.open("cuda")} gives the test driver, and returns what it printed.
     * Fails if it exits badly, misuses the driver or leaks.
     *
     * @param programs the programs whose kernels it launches
     */
    public static String run(List<String> programs, Class<?> main, String... arguments) {
        return run(programs, Map.of(), main, arguments);
    }

    /**
     * Does the same on a different device.
     *
     * @param settings {@code FAKE_CUDA_MEMORY} in bytes, {@code FAKE_CUDA_VERSION} such as 12060, or {@code
     *     FAKE_CUDA_CAPABILITY} such as 61
     */
    public static String run(List<String> programs, Map<String, String> settings, Class<?> main, String... arguments) {
        Path folder = build(programs);
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("LD_LIBRARY_PATH", folder.toString());
        Command child = Command.java(folder + File.pathSeparator + Command.classPath(), environment, main, arguments);
        if (child.err().contains("CUDA violation")) {
            throw new AssertionError(Command.excerpt(child.err()));
        }
        if (!child.succeeded().err().contains("CUDA test driver:")) {
            throw new AssertionError(main.getName() + " did not use the test driver\n" + child.err() + child.out());
        }
        return child.out();
    }

    /** Lets later runs launch the kernels of a text that they give to {@code Device.compile}. */
    public static void prepare(String text) throws IOException {
        buildProgram("program", ProgramFiles.ptxOf(text), ProgramFiles.cudaTextOf(text), build(List.of()));
    }

    private static synchronized Path build(List<String> programs) {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "the test driver needs x86-64 Linux");
        Command.assumeOnPath("g++", "install it (Debian: g++)");
        try {
            List<String> texts = new ArrayList<>();
            for (String source : SOURCES) {
                try (InputStream in = FakeCuda.class.getResourceAsStream(source)) {
                    texts.add(new String(in.readAllBytes(), UTF_8));
                }
            }
            Path folder = Command.folder("cuda-" + Integer.toHexString(texts.hashCode()));
            for (int i = 0; i < SOURCES.size(); i++) {
                Files.writeString(folder.resolve(SOURCES.get(i)), texts.get(i));
            }
            ProgramFiles.ptx("probe", folder);
            compile(folder.resolve("driver.cpp"), folder.resolve("libcuda.so.1"), "-O0", "-fvisibility=default");
            for (String program : programs) {
                String ptx = Files.readString(ProgramFiles.ptx(program, folder));
                buildProgram(program, ptx, ProgramFiles.cudaText(program), folder);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void buildProgram(String program, String ptx, String cudaText, Path folder) throws IOException {
        String hash = ptx.substring(ptx.lastIndexOf(' ', ptx.indexOf('\n')) + 1, ptx.indexOf('\n'));
        StringBuilder text = new StringBuilder("#include \"host_cuda.h\"\n").append(cudaText);
        ENTRY.matcher(ptx).results().forEach(entry -> text.append("EXPORT_KERNEL(" + entry.group(1) + ")\n"));
        Path source = Files.writeString(folder.resolve(program + ".program.cpp"), text);
        compile(source, folder.resolve(program + "-" + hash + ".so"), "-O1", "-fvisibility=hidden");
    }

    private static void compile(Path source, Path library, String... options) throws IOException {
        if (!Files.exists(library)) {
            Path partial = library.resolveSibling(library.getFileName() + ".part");
            List<String> line = new ArrayList<>(List.of(
                    "g++", "-std=c++17", "-shared", "-fPIC", "-ffp-contract=off", "-fno-strict-aliasing", "-o"));
            line.addAll(List.of(partial.toString(), source.toString(), "-ldl"));
            line.addAll(List.of(options));
            Command.run(Map.of(), line).succeeded();
            Files.move(partial, library);
        }
    }
}
