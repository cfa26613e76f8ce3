package dev.fluence.cli.render;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.preview.Subject;
import dev.fluence.render.Passes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
    private final long passesAtStart;
    private final long passesAtEnd;
    private long passes;
    private double noise = Double.NaN;
    private long passesAtNoise;
    private final List<Subject.Noise> history = new ArrayList<>();
    private double firstPassEnd;
    private double lastPassEnd;
    private double nextLine = FIRST_LINE_SECONDS;
    private boolean closed;

    /** Takes the passes that an earlier render left. */
    Progress(Messages messages, Budget budget, Passes held) {
        this.messages = messages;
        this.budget = budget;
        passesAtStart = held.count();
        passesAtEnd = budget.passes().plus(held).count();
        passes = passesAtStart;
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
        if (passes == passesAtStart + 1) {
            firstPassEnd = now;
        }
    }

    synchronized void noiseMeasured(double noise) {
        this.noise = noise;
        passesAtNoise = passes;
        history.add(new Subject.Noise(lastPassEnd, noise));
    }

    synchronized Subject.Pace pace() {
        double now = closed ? lastPassEnd : now();
        return new Subject.Pace(now, secondsLeft(now), budget.noise().orElse(Double.NaN), List.copyOf(history));
    }

    synchronized void show(double now) {
        if (closed || (!messages.isTerminal() && now < nextLine)) {
            return;
        }
        double left = secondsLeft(now);
        double spent = now + passesAtStart * secondsPerPass();
        double done = left < Double.POSITIVE_INFINITY ? spent / (spent + left) : 0;
        String text = (int) (100 * done) + "%, "
                + (budget.limitsPasses() ? passes + " of " + Units.passes(passesAtEnd) : Units.passes(passes))
                + (Double.isNaN(noise) ? "" : ", noise " + Units.percent(noise))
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
    synchronized double secondsLeft(double now) {
        double left = budget.limitsTime() ? Units.seconds(budget.time()) - now : Double.POSITIVE_INFINITY;
        double end = budget.limitsPasses() ? (double) passesAtEnd : Double.POSITIVE_INFINITY;
        if (budget.noise().isPresent() && !Double.isNaN(noise)) {
            // Noise falls as the square root of the passes.
            end = Math.min(end, passesAtNoise * Math.pow(noise / budget.noise().getAsDouble(), 2));
        }
        double perPass = secondsPerPass();
        if (perPass > 0) {
            left = Math.min(left, perPass * (end - passes) - Math.min(now - lastPassEnd, perPass));
        }
        return Math.max(0, left);
    }

    /** Zero before the first pass. That one also warms the compiler up, so it says little about the others. */
    private double secondsPerPass() {
        long done = passes - passesAtStart;
        return done <= 1 ? firstPassEnd : (lastPassEnd - firstPassEnd) / (done - 1);
    }

    /** Returns the seconds since the first pass began. */
    double now() {
        return (System.nanoTime() - start) * 1e-9;
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        messages.clearStatus();
    }
}
