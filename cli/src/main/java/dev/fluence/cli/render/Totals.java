package dev.fluence.cli.render;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import dev.fluence.render.Render;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The account of a finished render: what was done, and where the time went. */
final class Totals {
    private final Map<String, Duration> steps = new LinkedHashMap<>();

    void add(String step, Duration time) {
        steps.merge(step, time, Duration::plus);
    }

    void print(Render render, Path output, OptionalDouble noise, Duration total, Messages messages) {
        long passes = render.film().passes();
        StringJoiner counts = new StringJoiner(", ", output + ": ", " in " + Units.time(total));
        counts.add(Units.passes(passes)).add(passes * render.samplesPerPixel() + " spp");
        noise.ifPresent(level -> counts.add("noise " + Units.percent(level)));
        render.statistics().counts().forEach((things, count) -> counts.add(Units.count(count) + " " + things));
        messages.line(counts.toString());

        StringJoiner times = new StringJoiner(", ", "  ", "");
        steps.forEach((step, time) -> times.add(step + " " + Units.time(time)));
        messages.line(times.toString());
    }
}
