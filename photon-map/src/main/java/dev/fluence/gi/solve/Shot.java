package dev.fluence.gi.solve;

import dev.fluence.photon.aim.Aim;

/**
 * The paths from the lights that fill one map.
 *
 * @param causticOnly whether they end at their first rough bounce, and leave no photon where they first land
 * @param key names their random numbers
 * @param paths how many there are, and so share the light
 */
public record Shot(Aim aim, boolean causticOnly, int maxDepth, int key, long paths) {
    Shot withPaths(long count) {
        return new Shot(aim, causticOnly, maxDepth, key, count);
    }
}
