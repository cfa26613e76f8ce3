package dev.fluence.gi;

/** Watches a solve, and may stop it. An exception from either method stops it too, and reaches the caller. */
@FunctionalInterface
public interface Progress {
    /** Is told the share that is done, which rises to 1. It is called often, and only on the thread that called solve. */
    void report(double done);

    /** Returns whether to give up. Any of the solve's threads may ask. */
    default boolean isCancelled() {
        return false;
    }
}
