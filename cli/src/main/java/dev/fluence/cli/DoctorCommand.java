package dev.fluence.cli;

import dev.fluence.cli.console.Errors;
import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Version;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.Values;
import dev.fluence.kdtree.device.BuildMethod;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceInfo;
import dev.fluence.kernels.Devices;
import dev.fluence.render.Integrator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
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
    /** Enough for every path of both builders. */
    private static final int GPU_POINTS = 600_000;

    private static final int CPU_POINTS = 40_000;

    private final Host host;
    private int failures;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            converter = Values.DeviceName.class,
            completionCandidates = Values.DeviceKinds.class,
            description = "Check only this one: auto, cuda[:N] or opencl[:N].")
    @Nullable
    String only;

    @Option(
            names = "--max-points",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Build no tree of more points than this.")
    long maxPoints = Long.MAX_VALUE;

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
            checkTrees(device);
            checkRenders(device);
        }
        host.out().println();
        BuildTimes times = new BuildTimes(host.out(), maxPoints);
        times.begin();
        devices.forEach(device -> withDevice(device, "timing", times::add));
        host.out().println();
        if (failures > 0) {
            throw new Failure(
                    "a device failed " + failures + " of its checks; render with --device cpu, and report it");
        }
        host.out().println(devices.isEmpty() ? "There is no device to check." : "No check failed.");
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

    private void checkTrees(DeviceInfo info) {
        withDevice(info, "open", device -> {
            TrialTree trial = new TrialTree(device, (int) Math.min(maxPoints, info.gpu() ? GPU_POINTS : CPU_POINTS));
            report("fast", () -> trial.checkBuilds(BuildMethod.FAST));
            report("frugal", () -> trial.checkBuilds(BuildMethod.FRUGAL));
            report("knn", trial::checkQueries);
        });
    }

    /** Each use opens the device anew, so that what one failure has left in it cannot spoil the next. */
    private void withDevice(DeviceInfo info, String name, Consumer<Device> use) {
        try (Device device = Devices.open(info.id())) {
            use.accept(device);
        } catch (RuntimeException e) {
            print(name, failure(e));
        }
    }

    private void checkRenders(DeviceInfo device) {
        for (Integrator integrator : Integrator.all()) {
            if (integrator.options().contains("device")) {
                report(integrator.name(), () -> new TrialRender(integrator).check(device.id()));
            }
        }
    }

    private void report(String name, Supplier<Verdict> check) {
        try {
            print(name, check.get());
        } catch (RuntimeException e) {
            print(name, failure(e));
        }
    }

    private Verdict failure(RuntimeException problem) {
        if (common.verbose) {
            host.messages().stackTrace(problem);
        }
        return new Verdict(false, Errors.explain(problem));
    }

    private void print(String name, Verdict verdict) {
        failures += verdict.failed() ? 1 : 0;
        host.out().printf("  %-4s %-9s %s%n", verdict.mark(), name, verdict.text());
    }
}
