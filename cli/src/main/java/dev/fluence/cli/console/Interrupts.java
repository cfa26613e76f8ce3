package dev.fluence.cli.console;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;

/** Ctrl-C and its kin. The first asks the work in hand to stop and save; with no such work, or a second time, we quit. */
public final class Interrupts {
    private final Runnable quit;
    private final AtomicBoolean raised = new AtomicBoolean();
    private volatile @Nullable Runnable stop;

    public Interrupts(Runnable quit) {
        this.quit = quit;
    }

    /**
     * Listens to the process's signals. A shutdown hook would not do: it cannot see a second Ctrl-C, and image writers
     * fail once shutdown has begun. JEP 260 keeps {@code sun.misc.Signal} for this use.
     */
    public static Interrupts ofSignals() {
        Interrupts interrupts = new Interrupts(() -> System.exit(Exit.INTERRUPTED));
        for (String name : List.of("INT", "TERM", "HUP")) {
            try {
                Signal.handle(new Signal(name), signal -> interrupts.raise());
            } catch (IllegalArgumentException e) {
                // This system has no such signal, or -Xrs keeps it from us.
            }
        }
        return interrupts;
    }

    /** Sets what the first interrupt calls, from its own thread. */
    public void stopWith(Runnable stop) {
        this.stop = stop;
    }

    public void raise() {
        Runnable gently = stop;
        if (raised.getAndSet(true) || gently == null) {
            quit.run();
        } else {
            gently.run();
        }
    }

    public boolean wasRaised() {
        return raised.get();
    }
}
