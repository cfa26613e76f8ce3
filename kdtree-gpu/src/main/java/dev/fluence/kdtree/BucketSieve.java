package dev.fluence.kdtree;

/** Tells which slots of a {@link PackedIndex} bucket are near a query. This is the scalar twin of {@link VectorSieve}. */
class BucketSieve {
    /** Vectors if the JVM was started with their module and the processor has them. */
    static BucketSieve best() {
        return vectorModuleReadable() && VectorSieve.isFast() ? new VectorSieve() : new BucketSieve();
    }

    private static boolean vectorModuleReadable() {
        return ModuleLayer.boot()
                .findModule("jdk.incubator.vector")
                .filter(BucketSieve.class.getModule()::canRead)
                .isPresent();
    }

    /** One bit for each slot whose squared distance from (x, y, z), in floats, is below a finite limit. */
    final int below(float[] groups, int begin, boolean twoGroups, float x, float y, float z, float limit) {
        int slots = group(groups, begin, x, y, z, limit);
        if (twoGroups) {
            slots |= group(groups, begin + PackedIndex.GROUP_FLOATS, x, y, z, limit) << PackedIndex.GROUP;
        }
        return slots;
    }

    int group(float[] groups, int begin, float x, float y, float z, float limit) {
        int slots = 0;
        for (int slot = PackedIndex.GROUP - 1; slot >= 0; slot--) {
            float dx = groups[begin + slot] - x;
            float dy = groups[begin + slot + PackedIndex.GROUP] - y;
            float dz = groups[begin + slot + 2 * PackedIndex.GROUP] - z;
            slots = 2 * slots + (Float.floatToRawIntBits(dx * dx + dy * dy + dz * dz - limit) >>> 31);
        }
        return slots;
    }
}
