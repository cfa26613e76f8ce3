package dev.fluence.kernels.testing;

import dev.fluence.kernels.ProgramFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What NVIDIA's assembler says that kernels cost. Mark tests that use it with {@link NeedsNvcc}. */
public final class Ptxas {
    /** Turing, Ada and Blackwell. */
    public static final List<String> ARCHITECTURES = List.of("sm_75", "sm_89", "sm_120");

    private Ptxas() {}

    /** One kernel's needs: shared memory per group, and the rest per work-item. */
    public record Usage(String kernel, int registers, int stackBytes, int spillBytes, int sharedBytes) {}

    /** Assembles {@code program} for an architecture such as {@code sm_89}, and returns its kernels by name. */
    public static List<Usage> report(String program, String architecture) {
        Command.assumeOnPath("ptxas", "install the CUDA toolkit");
        Path folder = Command.folder("ptxas");
        try {
            String ptx = ProgramFiles.ptx(program, folder).toString();
            String cubin = folder.resolve(program + ".cubin").toString();
            String log = Command.run(Map.of(), List.of("ptxas", "-v", "-arch=" + architecture, "-o", cubin, ptx))
                    .succeeded()
                    .err();
            return Stream.of(log.split("Compiling entry function '"))
                    .skip(1)
                    .map(Ptxas::parse)
                    .sorted(Comparator.comparing(Usage::kernel))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Usage parse(String section) {
        return new Usage(
                section.substring(0, section.indexOf('\'')),
                number(section, "registers"),
                number(section, "bytes stack frame"),
                number(section, "bytes spill stores"),
                section.contains("bytes smem") ? number(section, "bytes smem") : 0);
    }

    private static int number(String section, String unit) {
        Matcher figure = Pattern.compile("(\\d+) " + unit).matcher(section);
        if (!figure.find()) {
            throw new AssertionError("ptxas gave no " + unit + " for " + section);
        }
        return Integer.parseInt(figure.group(1));
    }
}
