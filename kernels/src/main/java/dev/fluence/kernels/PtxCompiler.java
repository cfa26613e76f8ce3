package dev.fluence.kernels;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The build's step that runs nvcc on each {@code .cu} file of a folder whose PTX is not up to date. */
final class PtxCompiler {
    private PtxCompiler() {}

    /** Takes the folder of the sources and the folder for the PTX. Does nothing where nvcc is not on the PATH. */
    public static void main(String[] arguments) throws IOException {
        Optional<Path> nvcc = findNvcc();
        if (nvcc.isEmpty()) {
            System.getLogger(PtxCompiler.class.getName())
                    .log(System.Logger.Level.DEBUG, "no nvcc on the PATH, so no PTX is packed");
            return;
        }
        Path sources = Path.of(arguments[0]);
        Path output = Files.createDirectories(Path.of(arguments[1]));
        List<String> programs;
        try (Stream<Path> files = Files.list(sources)) {
            programs = files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".cu"))
                    .map(file -> file.substring(0, file.length() - ".cu".length()))
                    .toList();
        }
        programs.parallelStream()
                .map(name -> ProgramSource.assemble(name, Backend.CUDA, path -> read(sources.resolve(path))))
                .forEach(program -> update(nvcc.get(), program, output.resolve(program.name() + ".ptx")));
    }

    /** Returns the PTX of a program that the build did not see. */
    static String compile(ProgramSource program) {
        Path nvcc = findNvcc()
                .orElseThrow(() -> new DeviceException("compiling for CUDA needs nvcc on the PATH; or use opencl"));
        try {
            Path ptx = Files.createTempFile("fluence", ".ptx");
            try {
                update(nvcc, program, ptx);
                return Files.readString(ptx);
            } finally {
                Files.deleteIfExists(ptx);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<Path> findNvcc() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(new File(folder, "nvcc"), new File(folder, "nvcc.exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    static void update(Path nvcc, ProgramSource program, Path ptx) {
        if (read(ptx).filter(text -> text.startsWith(program.stamp())).isPresent()) {
            return;
        }
        try {
            Path folder = Files.createTempDirectory("fluence-ptx");
            Path source = folder.resolve(program.name() + ".cu");
            Path compiled = folder.resolve("compiled.ptx");
            try {
                Files.writeString(source, program.text());
                // No fused multiply-add unless the source asks: kernels then round as their Java twins do.
                Process process = new ProcessBuilder(
                                nvcc.toString(),
                                "-ptx",
                                "-arch=compute_75",
                                "-fmad=false",
                                "-o",
                                compiled.toString(),
                                source.toString())
                        .redirectErrorStream(true)
                        .start();
                String log = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
                if (process.onExit().join().exitValue() != 0) {
                    boolean ours = !program.name().equals(ProgramSource.USERS);
                    String remedy = ours ? "; -Dnvcc.skip builds without CUDA kernels" : "";
                    throw new DeviceException("nvcc failed on " + source.getFileName() + remedy + ":\n" + log);
                }
                if (!log.isBlank()) {
                    System.getLogger(PtxCompiler.class.getName()).log(System.Logger.Level.WARNING, log);
                }
                Path partial = ptx.resolveSibling(ptx.getFileName() + ".part");
                Files.writeString(partial, program.stamp() + Files.readString(compiled));
                Files.move(partial, ptx, REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(source);
                Files.deleteIfExists(compiled);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> read(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.readString(file)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
