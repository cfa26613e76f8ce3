package dev.fluence.render;

import dev.fluence.parallel.Workers;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** The renderers that fill one film, each taking a whole pass whenever it is free. Most teams have one member. */
final class Team implements AutoCloseable {
    private record Member(PassRenderer renderer, Frame frame) {}

    private final Film film;
    private final Workers workers;
    private final List<PassRenderer> renderers = new ArrayList<>();
    private final List<Member> working = new CopyOnWriteArrayList<>();
    private volatile boolean hasRendered;

    Team(Film film, Workers workers) {
        this.film = film;
        this.workers = workers;
    }

    /** Takes a renderer on, and will close it. */
    void add(PassRenderer renderer) {
        renderers.add(renderer);
        PassRenderer first = renderers.get(0);
        if (renderer.samplesPerPixel() != first.samplesPerPixel()) {
            throw new IllegalArgumentException("a pass has " + first.samplesPerPixel() + " samples per pixel on "
                    + first.device() + ", but " + renderer.samplesPerPixel() + " on " + renderer.device()
                    + "; they cannot share a render");
        }
        working.add(new Member(
                renderer, new Frame(film.width(), film.height(), film.layers().size() > 1)));
    }

    List<PassRenderer> renderers() {
        return renderers;
    }

    boolean hasRendered() {
        return hasRendered;
    }

    /** Renders the passes, unless told to give up. Returns, or throws, only once every member is idle. */
    void run(Passes passes, BooleanSupplier giveUp, LongConsumer progress) {
        PassQueue queue = new PassQueue(passes);
        AtomicReference<Throwable> failure = new AtomicReference<>();
        workers.cancelWhen(() -> queue.isDone() || failure.get() != null || giveUp.getAsBoolean());
        List<Runnable> jobs = new ArrayList<>();
        for (Member member : working) {
            jobs.add(() -> {
                try {
                    work(member, queue, progress);
                } catch (CancellationException e) {
                    log(Level.DEBUG, "dropped an unfinished pass");
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
            });
        }
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (Runnable job : jobs.subList(1, jobs.size())) {
            others.add(CompletableFuture.runAsync(job, task -> new Thread(task, "fluence passes").start()));
        }
        jobs.get(0).run();
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    private void work(Member member, PassQueue queue, LongConsumer progress) {
        for (OptionalLong next = queue.next(); next.isPresent(); next = queue.next()) {
            long pass = next.getAsLong();
            workers.checkCancelled();
            member.frame.planes().values().forEach(plane -> Arrays.fill(plane, 0));
            try {
                member.renderer.render(pass, member.frame);
            } catch (RuntimeException e) {
                if (e instanceof CancellationException || !dismiss(member, e)) {
                    throw e;
                }
                queue.giveBack(pass);
                return;
            }
            deliver(pass, member.frame, queue, progress);
        }
    }

    private synchronized void deliver(long pass, Frame frame, PassQueue queue, LongConsumer progress) {
        if (queue.finish(pass)) {
            film.add(Passes.only(pass), frame.planes());
            hasRendered = true;
            progress.accept(film.passes());
        }
    }

    /** Goes on without a member that has failed, unless it is the last. */
    private synchronized boolean dismiss(Member member, RuntimeException failure) {
        if (working.size() == 1) {
            return false;
        }
        working.remove(member);
        log(Level.WARNING, "going on without " + member.renderer.device() + ": " + failure.getMessage());
        return true;
    }

    private static void log(Level level, String text) {
        System.getLogger(Render.class.getName()).log(level, text);
    }

    @Override
    public void close() {
        try {
            for (PassRenderer renderer : renderers) {
                try {
                    renderer.close();
                } catch (RuntimeException e) {
                    // One that has failed may fail again here. That must not hide the first error, or spoil a good
                    // image.
                    log(Level.WARNING, "could not release " + renderer.device() + ": " + e.getMessage());
                }
            }
        } finally {
            workers.close();
        }
    }
}
