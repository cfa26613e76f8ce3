package dev.fluence.gi.estimate;

/**
 * How a query is to be answered.
 *
 * @param parts a set of {@link dev.fluence.gi.store.Parts}
 * @param samples the paths to trace
 * @param key picks the random numbers, together with the query's own
 */
public record Request(int parts, Method method, int samples, int key) {
    boolean wants(int part) {
        return (parts & part) != 0;
    }
}
