package dev.fluence.parallel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Work that another thread may take up. Nobody waits for it to begin, so a busy executor cannot cause a deadlock. */
final class Helper {
    private final AtomicReference<@Nullable Runnable> offered;
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

    private Helper(Runnable work) {
        offered = new AtomicReference<>(work);
    }

    static Helper offer(Executor executor, Runnable work) {
        Helper helper = new Helper(work);
        try {
            executor.execute(helper::takeUp);
        } catch (RejectedExecutionException e) {
            System.getLogger(Helper.class.getName()).log(System.Logger.Level.DEBUG, "working with one thread fewer", e);
        }
        return helper;
    }

    /** Withdraws the work or, if it has begun, waits for its end. */
    void dismiss() {
        if (offered.getAndSet(null) == null) {
            finished.join();
        }
    }

    private void takeUp() {
        Runnable work = offered.getAndSet(null);
        try {
            if (work != null) {
                work.run();
            }
        } finally {
            finished.complete(true);
        }
    }
}
