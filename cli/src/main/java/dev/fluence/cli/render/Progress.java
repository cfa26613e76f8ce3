package dev.fluence.cli.render;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/** Shows how far a render is: as a bar on a terminal, and as ever sparser lines in a log. */
final class Progress implements AutoCloseable {
    private static final long TICK_MILLIS = 200;
    private static final int BAR_WIDTH = 30;
    private static final double FIRST_LINE_SECONDS = 10;
    private static final double MAX_LINE_GAP_SECONDS = 600;

    private final Messages messages;
    private final Budget budget;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("progress", true);
    private long passes;
    private double firstPassEnd;
    private double lastPassEnd;
    private double nextLine = FIRST_LINE_SECONDS;
    private boolean closed;

    Progress(Messages messages, Budget budget) {
        this.messages = messages;
        this.budget = budget;
    }

    /** Shows progress from now on, on a thread of its own, since one pass may take minutes. */
    void start() {
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                show(now());
            }
        };
        timer.schedule(tick, TICK_MILLIS, TICK_MILLIS);
    }

    void passDone(long passes) {
        passDone(passes, now());
    }

    synchronized void passDone(long passes, double now) {
        this.passes = passes;
        lastPassEnd = now;
        if (passes == 1) {
            firstPassEnd = now;
        }
    }

    synchronized void show(double now) {
        if (closed || (!messages.isTerminal() && now < nextLine)) {
            return;
        }
        double left = secondsLeft(now);
        double done = left < Double.POSITIVE_INFINITY ? now / (now + left) : 0;
        String text = (int) (100 * done) + "%, "
                + (budget.limitsPasses() ? passes + " of " + Units.passes(budget.passes()) : Units.passes(passes))
                + (done > 0 ? ", " + Units.roughTime(Duration.ofSeconds((long) Math.ceil(left))) + " left" : "");
        if (messages.isTerminal()) {
            int filled = (int) (done * BAR_WIDTH);
            messages.status("[" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + text);
        } else {
            messages.line(text);
            nextLine = now + Math.min(now, MAX_LINE_GAP_SECONDS);
        }
    }

    /** Infinite while nothing is known. */
    private double secondsLeft(double now) {
        double left = budget.limitsTime() ? Units.seconds(budget.time()) - now : Double.POSITIVE_INFINITY;
        if (budget.limitsPasses() && passes > 0) {
            // The first pass also warms the compiler up, so it says little about the others.
            double perPass = passes == 1 ? firstPassEnd : (lastPassEnd - firstPassEnd) / (passes - 1);
            left = Math.min(left, perPass * (budget.passes() - passes) - Math.min(now - lastPassEnd, perPass));
        }
        return Math.max(0, left);
    }

    private double now() {
        return (System.nanoTime() - start) * 1e-9;
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        messages.clearStatus();
    }
}
