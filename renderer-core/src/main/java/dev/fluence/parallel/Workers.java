package dev.fluence.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A team of threads that shares out numbered items of work. */
public final class Workers implements AutoCloseable {
    /** One item of work. No two items run at once with the same {@code worker}, so it can index scratch space. */
    @FunctionalInterface
    public interface Task {
        void run(int worker, int item);
    }

    private final Executor pool;
    private final int count;
    private final Runnable shutdown;
    private volatile BooleanSupplier cancelled = () -> false;

    public Workers(int threads) {
        ForkJoinPool own = new ForkJoinPool(threads);
        pool = own;
        count = threads;
        shutdown = own::shutdownNow;
    }

    /** Borrows threads: the caller's, and up to {@code threads - 1} of an executor, which may be busy or its own. */
    public Workers(Executor executor, int threads) {
        pool = executor;
        count = threads;
        shutdown = () -> {};
    }

    /** Runs the few branches of a recursion side by side. In a fork-join pool, a thread that waits helps the others. */
    public static void fork(Executor executor, int branches, IntConsumer branch) {
        if (executor instanceof ForkJoinPool pool) {
            List<ForkJoinTask<?>> tasks = IntStream.range(0, branches)
                    .<ForkJoinTask<?>>mapToObj(i -> ForkJoinTask.adapt(() -> branch.accept(i)))
                    .toList();
            pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
        } else {
            new Workers(executor, branches).forEach(branches, (worker, i) -> branch.accept(i));
        }
    }

    public int count() {
        return count;
    }

    /** Returns the threads themselves, for work that divides recursively. */
    public Executor pool() {
        return pool;
    }

    /** Returns one new piece of scratch space for each worker. */
    public <T> List<T> eachWith(Supplier<T> scratch) {
        return Stream.generate(scratch).limit(count()).toList();
    }

    /** Sets the condition on which work is given up. */
    public void cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
    }

    /** Throws {@link CancellationException} if the work should be given up. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Runs items 0 to {@code items - 1}. The first exception stops the rest, and is thrown once all are idle. */
    public void forEach(int items, Task task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Helper> others = new ArrayList<>();
        for (int i = 1; i < Math.min(count(), items); i++) {
            int worker = i;
            others.add(Helper.offer(pool, () -> work(worker, items, task, next, failure)));
        }
        work(0, items, task, next, failure);
        others.forEach(Helper::dismiss);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    private void work(int worker, int items, Task task, AtomicInteger next, AtomicReference<Throwable> failure) {
        try {
            for (int item = next.getAndIncrement(); item < items; item = next.getAndIncrement()) {
                checkCancelled();
                task.run(worker, item);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(items);
        }
    }

    @Override
    public void close() {
        shutdown.run();
    }
}
