package dev.fluence.cli;

import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.kernels.DeviceInfo;
import dev.fluence.kernels.Devices;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fluence devices}. */
@Command(
        name = "devices",
        description = "List what can render here, and why the rest cannot.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = {"  fluence devices", "%nThe first word of a device's line is its name for --device."})
final class DevicesCommand implements Runnable {
    private final Host host;

    @Mixin
    final CommonOptions common = new CommonOptions();

    DevicesCommand(Host host) {
        this.host = host;
    }

    @Override
    public void run() {
        list(Devices.survey(), host.out());
    }

    static void list(Devices.Survey survey, PrintWriter out) {
        Runtime runtime = Runtime.getRuntime();
        out.printf(
                "%-9s Java %s, %s threads, %s%n",
                "cpu", Runtime.version(), runtime.availableProcessors(), Units.bytes(runtime.maxMemory()));
        for (DeviceInfo device : survey.usable()) {
            out.printf(
                    "%-9s %s, %s, %s, %s%n",
                    device.id(),
                    device.name(),
                    device.gpu() ? "GPU" : "not a GPU",
                    Units.bytes(device.memoryBytes()),
                    device.driver());
        }
        survey.problems().forEach(out::println);
        try (Devices.Selection choice = Devices.select("auto")) {
            out.println("--device auto takes " + choice.reason());
        }
    }
}
