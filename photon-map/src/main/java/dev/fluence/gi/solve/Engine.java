package dev.fluence.gi.solve;

import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.kdtree.KdTree;

/** Where photons are traced and their tree is built. It holds the photons of one shot at a time. */
public interface Engine {
    /** Traces a shot, and returns how many photons it stored. */
    long trace(Shot shot);

    /** Orders the photons last traced, and hands them over as a tree of {@link StoredPhotons}' records in an array. */
    KdTree build();
}
