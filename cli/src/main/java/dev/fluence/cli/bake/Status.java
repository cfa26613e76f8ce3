package dev.fluence.cli.bake;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import dev.fluence.gi.Progress;
import java.time.Duration;

/** Shows how far one step has come: often on a terminal, and at doubling intervals in a log. */
final class Status implements Progress, AutoCloseable {
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final Duration FIRST_LINE = Duration.ofSeconds(10);

    private final Messages messages;
    private final String step;
    private final boolean quiet;
    private final long start = System.nanoTime();
    private Duration next;

    Status(Messages messages, String step, boolean quiet) {
        this.messages = messages;
        this.step = step;
        this.quiet = quiet;
        next = messages.isTerminal() ? REDRAW : FIRST_LINE;
    }

    @Override
    public void report(double done) {
        Duration spent = Duration.ofNanos(System.nanoTime() - start);
        if (quiet || done <= 0 || spent.compareTo(next) < 0) {
            return;
        }
        Duration left = Duration.ofMillis((long) (spent.toMillis() * (1 - done) / done));
        String text = step + ": " + (int) (100 * done) + "%, about " + Units.roughTime(left) + " left";
        if (messages.isTerminal()) {
            messages.status(text);
            next = spent.plus(REDRAW);
        } else {
            messages.line(text);
            next = spent.multipliedBy(2);
        }
    }

    @Override
    public void close() {
        messages.clearStatus();
    }
}
