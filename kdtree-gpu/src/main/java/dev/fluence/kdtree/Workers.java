package dev.fluence.kdtree;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Parallel loops on the caller's executor. The calling thread works too, and waits only for tasks that another thread has
 * begun, so a loop ends even if the executor is busy, has one thread, or is the one that the caller runs on.
 */
record Workers(Executor executor, int parallelism) {
    /** A run of turns of a loop. */
    interface RangeTask {
        void run(int begin, int end);
    }

    /** Records in one task of a streaming loop: enough to outweigh the handing over. */
    static final int GRAIN = 1 << 13;

    Workers {
        if (parallelism < 1) {
            throw new IllegalArgumentException("the parallelism must be at least 1, not " + parallelism);
        }
    }

    static Workers allCores() {
        return new Workers(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
    }

    void forRanges(int count, int grain, RangeTask task) {
        forEach(ranges(count, grain), range -> {
            int begin = range * grain;
            task.run(begin, begin + Math.min(grain, count - begin));
        });
    }

    static int ranges(int count, int grain) {
        return count == 0 ? 0 : (count - 1) / grain + 1;
    }

    void forEach(int count, IntConsumer task) {
        Loop loop = new Loop(count, task);
        for (int worker = 1; worker < Math.min(parallelism, count); worker++) {
            try {
                executor.execute(loop::work);
            } catch (RejectedExecutionException e) {
                break; // The threads that we have will do it all.
            }
        }
        loop.work();
        loop.finish();
    }

    private static final class Loop {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
            this.unfinished = new CountDownLatch(count);
        }

        void work() {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.accept(index);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        /** Waits through interrupts: other threads must not be left moving the caller's data. */
        void finish() {
            boolean interrupted = false;
            while (unfinished.getCount() > 0) {
                try {
                    unfinished.await();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
