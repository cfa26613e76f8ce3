package dev.fluence.geometry;

import static dev.fluence.geometry.Bvh.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * All eight lanes in one register. {@link ScalarLanes} has the same arithmetic, and is easier to read. There are no
 * helper methods, because a vector that is passed to one that the compiler does not inline goes to the heap.
 */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;
    // Turns a mask into bits. VectorMask.toLong would do, but Java 17 does not compile it to vector code.
    private static final float[] LANE_BITS = new float[WIDTH];

    static {
        for (int lane = 0; lane < WIDTH; lane++) {
            LANE_BITS[lane] = Float.intBitsToFloat(1 << lane);
        }
    }

    /** Returns whether the processor has registers this wide. Emulating them is far slower than scalar code. */
    static boolean isFast() {
        return IntVector.SPECIES_PREFERRED.length() >= WIDTH;
    }

    @Override
    public int hitBoxes(float[] nodes, int at, PreparedRay ray) {
        IntVector enterX = FloatVector.fromArray(EIGHT, nodes, at + ray.nearX)
                .sub(ray.originX)
                .mul(ray.inverseX)
                .reinterpretAsInts();
        IntVector enterY = FloatVector.fromArray(EIGHT, nodes, at + ray.nearY)
                .sub(ray.originY)
                .mul(ray.inverseY)
                .reinterpretAsInts();
        IntVector enterZ = FloatVector.fromArray(EIGHT, nodes, at + ray.nearZ)
                .sub(ray.originZ)
                .mul(ray.inverseZ)
                .reinterpretAsInts();
        IntVector leaveX = FloatVector.fromArray(EIGHT, nodes, at + (ray.nearX ^ WIDTH))
                .sub(ray.originX)
                .mul(ray.inverseX)
                .reinterpretAsInts();
        IntVector leaveY = FloatVector.fromArray(EIGHT, nodes, at + (ray.nearY ^ WIDTH))
                .sub(ray.originY)
                .mul(ray.inverseY)
                .reinterpretAsInts();
        IntVector leaveZ = FloatVector.fromArray(EIGHT, nodes, at + (ray.nearZ ^ WIDTH))
                .sub(ray.originZ)
                .mul(ray.inverseZ)
                .reinterpretAsInts();
        FloatVector enter = enterX.max(enterY).max(enterZ.max(0)).reinterpretAsFloats();
        FloatVector leave = leaveX.min(leaveY)
                .min(leaveZ.min(Float.floatToRawIntBits(ray.reach)))
                .reinterpretAsFloats();
        enter.intoArray(ray.distances, 0);
        VectorMask<Float> hits = enter.compare(VectorOperators.LE, leave.mul(PreparedRay.WIDEN));
        return FloatVector.zero(EIGHT)
                .blend(FloatVector.fromArray(EIGHT, LANE_BITS, 0), hits)
                .reinterpretAsInts()
                .reduceLanes(VectorOperators.OR);
    }

    @Override
    public int hitTriangles(float[] packets, int at, PreparedRay ray) {
        int p1 = at + 3 * WIDTH;
        int p2 = at + 6 * WIDTH;
        FloatVector c0 = FloatVector.fromArray(EIGHT, packets, at + ray.rowC).sub(ray.originC);
        FloatVector c1 = FloatVector.fromArray(EIGHT, packets, p1 + ray.rowC).sub(ray.originC);
        FloatVector c2 = FloatVector.fromArray(EIGHT, packets, p2 + ray.rowC).sub(ray.originC);
        FloatVector a0 = FloatVector.fromArray(EIGHT, packets, at + ray.rowA)
                .sub(ray.originA)
                .sub(c0.mul(ray.shearA));
        FloatVector a1 = FloatVector.fromArray(EIGHT, packets, p1 + ray.rowA)
                .sub(ray.originA)
                .sub(c1.mul(ray.shearA));
        FloatVector a2 = FloatVector.fromArray(EIGHT, packets, p2 + ray.rowA)
                .sub(ray.originA)
                .sub(c2.mul(ray.shearA));
        FloatVector b0 = FloatVector.fromArray(EIGHT, packets, at + ray.rowB)
                .sub(ray.originB)
                .sub(c0.mul(ray.shearB));
        FloatVector b1 = FloatVector.fromArray(EIGHT, packets, p1 + ray.rowB)
                .sub(ray.originB)
                .sub(c1.mul(ray.shearB));
        FloatVector b2 = FloatVector.fromArray(EIGHT, packets, p2 + ray.rowB)
                .sub(ray.originB)
                .sub(c2.mul(ray.shearB));
        FloatVector rounded0 = b1.mul(a2).neg();
        FloatVector edge0 = a1.fma(b2, rounded0).sub(b1.fma(a2, rounded0));
        FloatVector rounded1 = b2.mul(a0).neg();
        FloatVector edge1 = a2.fma(b0, rounded1).sub(b2.fma(a0, rounded1));
        FloatVector rounded2 = b0.mul(a1).neg();
        FloatVector edge2 = a0.fma(b1, rounded2).sub(b0.fma(a1, rounded2));
        FloatVector zero = FloatVector.zero(EIGHT);
        VectorMask<Float> inside = edge0.compare(VectorOperators.GE, zero)
                .and(edge1.compare(VectorOperators.GE, zero))
                .and(edge2.compare(VectorOperators.GE, zero))
                .or(edge0.compare(VectorOperators.LE, zero)
                        .and(edge1.compare(VectorOperators.LE, zero))
                        .and(edge2.compare(VectorOperators.LE, zero)));
        FloatVector scale =
                FloatVector.broadcast(EIGHT, 1f).div(edge0.add(edge1).add(edge2));
        FloatVector distance =
                edge0.mul(c0).add(edge1.mul(c1)).add(edge2.mul(c2)).mul(scale).mul(ray.scaleC);
        distance.intoArray(ray.distances, 0);
        edge1.mul(scale).intoArray(ray.weights1, 0);
        edge2.mul(scale).intoArray(ray.weights2, 0);
        VectorMask<Float> hits = inside.and(distance.compare(VectorOperators.GT, zero))
                .and(distance.compare(VectorOperators.LT, ray.reach));
        return FloatVector.zero(EIGHT)
                .blend(FloatVector.fromArray(EIGHT, LANE_BITS, 0), hits)
                .reinterpretAsInts()
                .reduceLanes(VectorOperators.OR);
    }
}
