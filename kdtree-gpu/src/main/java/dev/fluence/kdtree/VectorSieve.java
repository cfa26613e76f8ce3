package dev.fluence.kdtree;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The sieve on the Vector API. JDK 17 turns a mask into bits slowly, so each lane's sign selects its own bit instead. */
final class VectorSieve extends BucketSieve {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() >= 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int[] SLOT_BITS =
            IntStream.range(0, PackedIndex.GROUP).map(slot -> 1 << slot).toArray();

    static boolean isFast() {
        return FloatVector.SPECIES_PREFERRED.length() >= 4;
    }

    @Override
    int group(float[] groups, int begin, float x, float y, float z, float limit) {
        IntVector slots = IntVector.zero(INTS);
        for (int slot = 0; slot < PackedIndex.GROUP; slot += LANES) {
            int at = begin + slot;
            FloatVector dx = FloatVector.fromArray(FLOATS, groups, at).sub(x);
            FloatVector dy = FloatVector.fromArray(FLOATS, groups, at + PackedIndex.GROUP).sub(y);
            FloatVector dz = FloatVector.fromArray(FLOATS, groups, at + 2 * PackedIndex.GROUP).sub(z);
            FloatVector excess = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sub(limit);
            IntVector sign = excess.reinterpretAsInts().lanewise(VectorOperators.ASHR, 31);
            slots = slots.or(sign.and(IntVector.fromArray(INTS, SLOT_BITS, slot)));
        }
        return slots.reduceLanes(VectorOperators.OR);
    }
}
