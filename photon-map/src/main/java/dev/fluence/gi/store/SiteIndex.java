package dev.fluence.gi.store;

import dev.fluence.kdtree.TreeLayout;
import dev.fluence.math.Floats;
import org.joml.Vector3f;

/**
 * Finds a site near a point. Any site well within its radius will do, so most searches go straight down the tree and scan
 * one bucket, with hardly a branch to mispredict. That is several times faster than finding the very nearest. Threads share it.
 *
 * <p>The buckets are the subtrees of the lowest levels. The few sites above them serve only as split planes.
 */
public final class SiteIndex {
    private static final int BUCKET_LEVELS = 4;
    private static final int SLOTS = (1 << BUCKET_LEVELS) - 1;
    private static final int AXIS_BITS = 2;
    private static final int AXIS_MASK = (1 << AXIS_BITS) - 1;
    // Christensen's limit on the cosine between the normals.
    private static final float LEAST_ALIGNMENT = 0.9f;
    // The share of its radius within which a site ends the search.
    private static final float NEAR_ENOUGH = 0.8f;

    private final Sites sites;
    private final int firstBucket;
    // For each node above the buckets: the key of its plane, with the axis in the lowest bits.
    private final int[] planes;
    // For each bucket, x, y, z of each slot. Empty slots are infinitely far away.
    private final float[] buckets;

    SiteIndex(Sites sites) {
        this.sites = sites;
        int size = sites.table().size();
        firstBucket = TreeLayout.firstNode(Math.max(0, TreeLayout.levels(size) - BUCKET_LEVELS));
        planes = new int[firstBucket];
        buckets = new float[3 * SLOTS * (firstBucket + 1)];
        byte[] axes = sites.table().splitDimensions();
        Vector3f position = new Vector3f();
        for (int node = 0; node < firstBucket; node++) {
            planes[node] = (key(sites.position(node, position).get(axes[node])) & ~AXIS_MASK) | axes[node];
        }
        for (int slot = 0; slot < buckets.length / 3; slot++) {
            int site = siteAt(firstBucket + slot / SLOTS, slot % SLOTS);
            Vector3f place = site < size ? sites.position(site, position) : position.set(Floats.INFINITY);
            buckets[3 * slot] = place.x;
            buckets[3 * slot + 1] = place.y;
            buckets[3 * slot + 2] = place.z;
        }
    }

    /** Returns the planes of the nodes above the buckets, for a device to copy. */
    public int[] planes() {
        return planes;
    }

    /** One thread's searches. */
    public final class Finder {
        private final int[] keys = new int[AXIS_MASK + 1];
        private final Vector3f point = new Vector3f();
        private final Vector3f normal = new Vector3f();
        private final Vector3f sitePosition = new Vector3f();
        private int best;
        private float bestSquared;

        /** Returns a site that faces this way and is near enough or, failing that, the nearest; -1 if there is none. */
        public int find(Vector3f position, Vector3f facing) {
            point.set(position);
            normal.set(facing);
            keys[0] = key(point.x);
            keys[1] = key(point.y);
            keys[2] = key(point.z);
            best = -1;
            bestSquared = Floats.square(sites.table().cutoff());
            int node = 0;
            // A bit for each ancestor whose far side is still to be seen.
            int trail = 0;
            while (true) {
                for (; node < firstBucket; trail = 2 * trail + 1) {
                    node = nearChild(node);
                }
                scan(node);
                if (best >= 0 && bestSquared < Floats.square(NEAR_ENOUGH * sites.radius(best))) {
                    return best;
                }
                for (; trail != 0 && ((trail & 1) == 0 || isOutOfReach(TreeLayout.parent(node))); trail >>>= 1) {
                    node = TreeLayout.parent(node);
                }
                if (trail == 0) {
                    return best;
                }
                trail ^= 1;
                node = ((node + 1) ^ 1) - 1;
            }
        }

        /** Returns the squared distance to the site last found. */
        public float distanceSquared() {
            return bestSquared;
        }

        private boolean isOutOfReach(int node) {
            return Floats.square(point.get(planes[node] & AXIS_MASK) - coordinate(planes[node])) >= bestSquared;
        }

        // The nearest nearly always faces the right way, and then no other's normal need be read.
        private void scan(int bucket) {
            int nearest = nearestSlot(bucket);
            if (distanceSquared(bucket, nearest) < bestSquared && !offer(bucket, nearest)) {
                for (int slot = 0; slot < SLOTS; slot++) {
                    offer(bucket, slot);
                }
            }
        }

        private boolean offer(int bucket, int slot) {
            float squared = distanceSquared(bucket, slot);
            boolean better = squared < bestSquared && sites.alignment(siteAt(bucket, slot), normal) > LEAST_ALIGNMENT;
            if (better) {
                best = siteAt(bucket, slot);
                bestSquared = squared;
            }
            return better;
        }

        private int nearChild(int node) {
            int plane = planes[node];
            int key = keys[plane & AXIS_MASK];
            if ((plane ^ key) >>> AXIS_BITS == 0) {
                return followsSite(node, plane & AXIS_MASK) ? TreeLayout.rightChild(node) : TreeLayout.leftChild(node);
            }
            return TreeLayout.leftChild(node) + ((plane - key) >>> 31);
        }

        // A room's wall often lies in a split plane. The tree shared its sites out by x, y and z, so those decide here
        // too.
        private boolean followsSite(int site, int axis) {
            sites.position(site, sitePosition);
            for (int next = 0; next < 3 && point.get(axis) == sitePosition.get(axis); next++) {
                axis = next;
            }
            return point.get(axis) > sitePosition.get(axis);
        }

        // The slot rides in the last bits of its distance, so that one minimum finds both.
        private int nearestSlot(int bucket) {
            int least = Integer.MAX_VALUE;
            for (int slot = 0; slot < SLOTS; slot++) {
                least = Math.min(least, (Float.floatToRawIntBits(distanceSquared(bucket, slot)) & ~SLOTS) | slot);
            }
            return least & SLOTS;
        }

        private float distanceSquared(int bucket, int slot) {
            int at = 3 * (SLOTS * (bucket - firstBucket) + slot);
            return point.distanceSquared(buckets[at], buckets[at + 1], buckets[at + 2]);
        }
    }

    private static int siteAt(int bucket, int slot) {
        return (bucket << TreeLayout.level(slot)) + slot;
    }

    // An int that sorts as the coordinate does, halved so that the difference of two cannot overflow.
    private static int key(float coordinate) {
        int bits = Float.floatToRawIntBits(coordinate);
        return (bits ^ ((bits >> 31) >>> 1)) >> 1;
    }

    private static float coordinate(int key) {
        return Float.intBitsToFloat((key << 1) ^ ((key >> 31) >>> 1));
    }
}
