package dev.fluence.kdtree;

import static dev.fluence.kdtree.PackedIndex.GROUP;
import static dev.fluence.kdtree.PackedIndex.LOWER;
import static dev.fluence.kdtree.PackedIndex.POINTS;
import static dev.fluence.kdtree.PackedIndex.ROW;
import static dev.fluence.kdtree.PackedIndex.UPPER;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.OR;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sieve on the Vector API. JDK 17 turns a mask into bits slowly, so each lane's sign selects its own bit instead. No
 * helper takes or returns a vector: wherever the compiler chose not to inline it, the vector would be allocated.
 */
final class VectorSieve extends Sieve {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() >= 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int[] NUMBERS = IntStream.range(0, ROW).toArray();
    private static final int[] BITS = IntStream.range(0, GROUP).map(i -> 1 << i).toArray();

    static boolean isFast() {
        return FloatVector.SPECIES_PREFERRED.length() >= 4;
    }

    @Override
    int group(float[] groups, int begin) {
        IntVector slots = IntVector.zero(INTS);
        for (int slot = 0; slot < GROUP; slot += LANES) {
            int at = begin + PackedIndex.slotOffset(slot);
            FloatVector dx = FloatVector.fromArray(FLOATS, groups, at).sub(x);
            FloatVector dy = FloatVector.fromArray(FLOATS, groups, at + ROW).sub(y);
            FloatVector dz = FloatVector.fromArray(FLOATS, groups, at + 2 * ROW).sub(z);
            IntVector point = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).reinterpretAsInts();
            slots = slots.or(point.sub(limit).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, BITS, slot)));
        }
        return slots.reduceLanes(OR);
    }

    @Override
    int treelet(float[] treelets, int begin) {
        int passed = 0;
        int nearest = Integer.MAX_VALUE;
        FloatVector qx = FloatVector.broadcast(FLOATS, x);
        FloatVector qy = FloatVector.broadcast(FLOATS, y);
        FloatVector qz = FloatVector.broadcast(FLOATS, z);
        for (int lane = 0; lane < ROW; lane += LANES) {
            int at = begin + lane;
            FloatVector beforeX =
                    FloatVector.fromArray(FLOATS, treelets, at + LOWER).sub(qx);
            FloatVector beforeY =
                    FloatVector.fromArray(FLOATS, treelets, at + LOWER + ROW).sub(qy);
            FloatVector beforeZ = FloatVector.fromArray(FLOATS, treelets, at + LOWER + 2 * ROW)
                    .sub(qz);
            FloatVector afterX = qx.sub(FloatVector.fromArray(FLOATS, treelets, at + UPPER));
            FloatVector afterY = qy.sub(FloatVector.fromArray(FLOATS, treelets, at + UPPER + ROW));
            FloatVector afterZ = qz.sub(FloatVector.fromArray(FLOATS, treelets, at + UPPER + 2 * ROW));
            FloatVector gx = beforeX.reinterpretAsInts()
                    .max(afterX.reinterpretAsInts())
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector gy = beforeY.reinterpretAsInts()
                    .max(afterY.reinterpretAsInts())
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector gz = beforeZ.reinterpretAsInts()
                    .max(afterZ.reinterpretAsInts())
                    .max(0)
                    .reinterpretAsFloats();
            IntVector box = gx.mul(gx).add(gy.mul(gy)).add(gz.mul(gz)).reinterpretAsInts();

            FloatVector dx =
                    FloatVector.fromArray(FLOATS, treelets, at + POINTS).sub(qx);
            FloatVector dy =
                    FloatVector.fromArray(FLOATS, treelets, at + POINTS + ROW).sub(qy);
            FloatVector dz = FloatVector.fromArray(FLOATS, treelets, at + POINTS + 2 * ROW)
                    .sub(qz);
            IntVector point = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).reinterpretAsInts();

            IntVector boxBits = box.sub(limit).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, BITS, lane));
            IntVector pointBits = point.sub(limit).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, BITS, ROW + lane));
            passed |= boxBits.or(pointBits).reduceLanes(OR);
            nearest = Math.min(
                    nearest,
                    box.and(-ROW).or(IntVector.fromArray(INTS, NUMBERS, lane)).reduceLanes(MIN));
        }
        return passed | (nearest & 7) << 16;
    }
}
