package dev.fluence.kernels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds and opens devices. */
public final class Devices {
    private static final Pattern REQUEST = Pattern.compile("auto|cpu|(cuda|opencl)(?::(\\d{1,9}))?");

    private Devices() {}

    /**
     * What this machine has.
     *
     * @param problems one line for each back end or device that cannot be used, with the reason
     */
    public record Survey(List<DeviceInfo> usable, List<String> problems) {}

    /**
     * The outcome of {@link #select}. Closing it closes the device.
     *
     * @param device empty when the work is to be done in Java
     * @param reason one line that says what was chosen and why
     */
    public record Selection(Optional<Device> device, String reason) implements AutoCloseable {
        @Override
        public void close() {
            device.ifPresent(Device::close);
        }
    }

    /** Lists the devices, and says why others are unavailable. */
    public static Survey survey() {
        List<DeviceInfo> usable = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Backend backend : Backend.values()) {
            for (Candidate candidate : candidates(backend, Discovery::candidates, problems)) {
                if (candidate.problem() == null) {
                    usable.add(candidate.info());
                } else {
                    problems.add(candidate.info() + " is unavailable: " + candidate.problem());
                }
            }
        }
        return new Survey(List.copyOf(usable), List.copyOf(problems));
    }

    /**
     * Opens what {@code request} names. {@code auto} takes a CUDA GPU, else an OpenCL GPU, else Java; {@code cpu} is
     * Java. {@code cuda} and {@code opencl} take that back end's best device (a GPU if there is one, then the one with
     * the most memory), and {@code cuda:N} and {@code opencl:N} its Nth.
     *
     * @throws IllegalArgumentException if the request is none of these
     * @throws DeviceException if a device was asked for by name and cannot be had
     */
    public static Selection select(String request) {
        if (request.equals("auto") && !Discovery.mayHaveGpu()) {
            return new Selection(Optional.empty(), "cpu: this machine has no GPU");
        }
        return select(request, Discovery::candidates);
    }

    /** Opens the device that {@link #select} chooses, and throws a {@link DeviceException} if it chooses Java. */
    public static Device open(String request) {
        Selection selection = select(request);
        return selection.device().orElseThrow(() -> new DeviceException("no device to open; " + selection.reason()));
    }

    static Selection select(String request, Function<Backend, List<Candidate>> discovery) {
        Matcher parts = REQUEST.matcher(request);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "unknown device '" + request + "'; use auto, cpu, cuda, cuda:N, opencl or opencl:N");
        }
        if (request.equals("cpu")) {
            return new Selection(Optional.empty(), "cpu: as asked");
        }
        if (request.equals("auto")) {
            return automatic(discovery);
        }
        List<String> problems = new ArrayList<>();
        List<Candidate> all = candidates(Backend.valueOf(parts.group(1).toUpperCase(Locale.ROOT)), discovery, problems);
        String index = parts.group(2);
        Optional<Device> device = openBest(
                all.stream()
                        .filter(c -> index == null || c.info().index() == Integer.parseInt(index))
                        .toList(),
                problems);
        if (device.isPresent()) {
            return new Selection(device, device.get() + ": as asked");
        }
        throw new DeviceException(
                problems.isEmpty()
                        ? "there is no " + request + "; choose from "
                                + all.stream().map(Candidate::info).toList()
                        : String.join("; ", problems));
    }

    private static Selection automatic(Function<Backend, List<Candidate>> discovery) {
        List<String> problems = new ArrayList<>();
        for (Backend backend : Backend.values()) {
            List<Candidate> all = candidates(backend, discovery, problems);
            List<Candidate> gpus = all.stream().filter(c -> c.info().gpu()).toList();
            if (gpus.isEmpty() && !all.isEmpty()) {
                problems.add(backend.id() + " has no GPU");
            }
            Optional<Device> device = openBest(gpus, problems);
            if (device.isPresent()) {
                problems.add(0, device.get() + ": the usable " + backend.id() + " GPU with the most memory");
                return new Selection(device, String.join("; ", problems));
            }
        }
        return new Selection(Optional.empty(), "cpu: " + String.join("; ", problems));
    }

    private static Optional<Device> openBest(List<Candidate> candidates, List<String> problems) {
        List<Candidate> ranked = new ArrayList<>(candidates);
        ranked.sort(Comparator.comparing((Candidate c) -> !c.info().gpu())
                .thenComparingLong(c -> -c.info().memoryBytes()));
        for (Candidate candidate : ranked) {
            try {
                return Optional.of(candidate.open());
            } catch (DeviceException e) {
                problems.add(e.getMessage());
            }
        }
        return Optional.empty();
    }

    private static List<Candidate> candidates(
            Backend backend, Function<Backend, List<Candidate>> discovery, List<String> problems) {
        try {
            return discovery.apply(backend);
        } catch (DeviceException e) {
            problems.add(backend.id() + " is unavailable: " + e.getMessage());
            return List.of();
        }
    }
}
