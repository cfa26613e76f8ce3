package dev.fluence.cli;

import dev.fluence.cli.console.Errors;
import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Version;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.Values;
import dev.fluence.kernels.DeviceInfo;
import dev.fluence.kernels.Devices;
import dev.fluence.render.Integrator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluence doctor}. A check that fails or throws is a line of the report, and the others still run. */
@Command(
        name = "doctor",
        description = "Check and time each device, in a report to paste into a bug report.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  fluence doctor --device cuda:0 > report.txt")
final class DoctorCommand implements Callable<Integer> {
    private final Host host;
    private int failures;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            converter = Values.DeviceName.class,
            description = "Check only this one: auto, cuda[:N] or opencl[:N].")
    @Nullable
    String only;

    @Mixin
    final CommonOptions common = new CommonOptions();

    DoctorCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        Devices.Survey survey = Devices.survey();
        List<DeviceInfo> devices = only == null ? survey.usable() : named(only);
        printSystem();
        DevicesCommand.list(survey, host.out());
        for (DeviceInfo device : devices) {
            host.out().println();
            host.out().println(device + (device.gpu() ? "" : ", which is not a GPU"));
            checkRenders(device);
        }
        host.out().println();
        if (failures > 0) {
            throw new Failure(
                    "a device failed " + failures + " of its checks; render with --device cpu, and report it");
        }
        host.out().println(devices.isEmpty() ? "There is no device to check." : "All checks passed.");
        return Exit.DONE;
    }

    private static List<DeviceInfo> named(String name) {
        try (Devices.Selection selection = Devices.select(name)) {
            return selection.device().stream().map(device -> device.info()).toList();
        }
    }

    private void printSystem() {
        boolean vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        host.out()
                .printf(
                        "%s on %s %s %s, %s, Vector API %s%n",
                        Version.text(),
                        System.getProperty("os.name"),
                        System.getProperty("os.version"),
                        System.getProperty("os.arch"),
                        System.getProperty("java.vm.name"),
                        vectors ? "on" : "off");
    }

    private void checkRenders(DeviceInfo device) {
        for (Integrator integrator : Integrator.all()) {
            if (integrator.options().contains("device")) {
                report(integrator.name(), () -> new TrialRender(integrator).check(device.id()));
            }
        }
    }

    private void report(String name, Supplier<TrialRender.Verdict> check) {
        TrialRender.Verdict verdict;
        try {
            verdict = check.get();
        } catch (RuntimeException e) {
            if (common.verbose) {
                host.messages().stackTrace(e);
            }
            verdict = new TrialRender.Verdict(false, Errors.explain(e));
        }
        failures += verdict.agrees() ? 0 : 1;
        host.out().printf("  %-4s %-9s %s%n", verdict.agrees() ? "ok" : "FAIL", name, verdict.text());
    }
}
