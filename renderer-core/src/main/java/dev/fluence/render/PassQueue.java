package dev.fluence.render;

import java.util.OptionalLong;

/**
 * Hands passes to the renderers of a team. When none is left, an idle renderer repeats one that another has in hand,
 * and the first to finish counts. So a slow renderer never holds up the end, and one that fails loses nothing.
 */
final class PassQueue {
    private Passes unclaimed;
    private Passes unfinished;
    // Read for every item of work, so without the lock.
    private volatile boolean done;

    PassQueue(Passes passes) {
        unclaimed = passes;
        unfinished = passes;
        done = passes.isEmpty();
    }

    synchronized OptionalLong next() {
        if (done) {
            return OptionalLong.empty();
        }
        long pass = unclaimed.isEmpty() ? unfinished.first() : unclaimed.first();
        unclaimed = unclaimed.minus(Passes.only(pass));
        return OptionalLong.of(pass);
    }

    /** Offers a pass again, ahead of later ones, if it is still wanted. */
    synchronized void giveBack(long pass) {
        unclaimed = unclaimed.plus(unfinished.sharedWith(Passes.only(pass)));
    }

    /** Returns whether this is the first time that the pass was finished. */
    synchronized boolean finish(long pass) {
        boolean first = !unfinished.sharedWith(Passes.only(pass)).isEmpty();
        unfinished = unfinished.minus(Passes.only(pass));
        unclaimed = unclaimed.minus(Passes.only(pass));
        done = unfinished.isEmpty();
        return first;
    }

    boolean isDone() {
        return done;
    }
}
