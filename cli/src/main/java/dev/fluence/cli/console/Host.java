package dev.fluence.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * What a command takes from its process. Tests give their own.
 *
 * @param out for results
 * @param err for everything else; write to it through {@code messages}
 * @param age the time since the process started
 */
public record Host(PrintWriter out, PrintWriter err, Messages messages, Interrupts interrupts, Supplier<Duration> age) {
    public static Host ofProcess() {
        Charset charset = nativeCharset();
        if (Boolean.getBoolean("fluence.stderrIsStdin")) {
            // The launcher filters descriptor 2, and hands the real standard error over as descriptor 0.
            System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.in), true, charset));
        }
        PrintWriter err = new PrintWriter(System.err, true, charset);
        Messages messages = new Messages(err, Boolean.getBoolean("fluence.terminal"));
        return new Host(
                new PrintWriter(System.out, true, charset),
                err,
                messages,
                Interrupts.ofSignals(),
                () -> Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()));
    }

    private static Charset nativeCharset() {
        String name = System.getProperty("native.encoding");
        return Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }
}
