package dev.fluence.geometry;

import static dev.fluence.geometry.Bvh.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Eight lanes in one register, or in two. {@link ScalarLanes} has the same arithmetic, and is easier to read. There are
 * no helper methods, because a vector that is passed to one that the compiler does not inline goes to the heap; and no
 * masks, which are slow in Java 17.
 */
final class VectorLanes implements Lanes {
    static final boolean WIDE = IntVector.SPECIES_PREFERRED.length() >= WIDTH;
    private static final VectorSpecies<Float> FLOATS = WIDE ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final VectorSpecies<Integer> INTS = WIDE ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
    // Java 17 compiles a store only if it knows the vector's exact class, which a cast to this tells it. Else it goes
    // by
    // its profile, and when that is too young every vector stored goes through the heap.
    private static final Class<? extends IntVector> EXACT = IntVector.zero(INTS).getClass();
    private static final int STEP = INTS.length();
    // XOR with this inverts a distance's bits and fills in the lane.
    private static final int[] TO_RANK = new int[WIDTH];

    static {
        for (int lane = 0; lane < WIDTH; lane++) {
            TO_RANK[lane] = Rank.of(0, lane);
        }
    }

    /** Returns whether the processor has fused multiply-add, as AVX2 and NEON do. Emulating it is very slow. */
    static boolean suitsProcessor() {
        return WIDE || "aarch64".equals(System.getProperty("os.arch"));
    }

    @Override
    public int hitBoxes(float[] nodes, int at, PreparedRay ray, int slot) {
        int best = Rank.MISS;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            int box = at + lane;
            IntVector enterX = FloatVector.fromArray(FLOATS, nodes, box + ray.nearX)
                    .sub(ray.originX)
                    .mul(ray.inverseX)
                    .reinterpretAsInts();
            IntVector enterY = FloatVector.fromArray(FLOATS, nodes, box + ray.nearY)
                    .sub(ray.originY)
                    .mul(ray.inverseY)
                    .reinterpretAsInts();
            IntVector enterZ = FloatVector.fromArray(FLOATS, nodes, box + ray.nearZ)
                    .sub(ray.originZ)
                    .mul(ray.inverseZ)
                    .reinterpretAsInts();
            IntVector leaveX = FloatVector.fromArray(FLOATS, nodes, box + (ray.nearX ^ WIDTH))
                    .sub(ray.originX)
                    .mul(ray.wideInverseX)
                    .reinterpretAsInts();
            IntVector leaveY = FloatVector.fromArray(FLOATS, nodes, box + (ray.nearY ^ WIDTH))
                    .sub(ray.originY)
                    .mul(ray.wideInverseY)
                    .reinterpretAsInts();
            IntVector leaveZ = FloatVector.fromArray(FLOATS, nodes, box + (ray.nearZ ^ WIDTH))
                    .sub(ray.originZ)
                    .mul(ray.wideInverseZ)
                    .reinterpretAsInts();
            IntVector enter = enterX.max(enterY).max(enterZ.max(0));
            IntVector leave = leaveX.min(leaveY).min(leaveZ);
            IntVector signs =
                    leave.reinterpretAsFloats().sub(enter.reinterpretAsFloats()).reinterpretAsInts();
            IntVector ranks = enter.and(Rank.DISTANCE)
                    .lanewise(VectorOperators.XOR, IntVector.fromArray(INTS, TO_RANK, lane))
                    .or(signs.and(Rank.SIGN));
            EXACT.cast(ranks).intoArray(ray.ranks, slot + lane);
            best = Math.max(best, ranks.reduceLanes(VectorOperators.MAX));
        }
        return best;
    }

    @Override
    public int hitTriangles(float[] packets, int at, PreparedRay ray, int slot) {
        int best = Rank.MISS;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            int p0 = at + lane;
            int p1 = p0 + 3 * WIDTH;
            int p2 = p0 + 6 * WIDTH;
            FloatVector c0 =
                    FloatVector.fromArray(FLOATS, packets, p0 + ray.rowC).sub(ray.originC);
            FloatVector c1 =
                    FloatVector.fromArray(FLOATS, packets, p1 + ray.rowC).sub(ray.originC);
            FloatVector c2 =
                    FloatVector.fromArray(FLOATS, packets, p2 + ray.rowC).sub(ray.originC);
            FloatVector a0 = FloatVector.fromArray(FLOATS, packets, p0 + ray.rowA)
                    .sub(ray.originA)
                    .sub(c0.mul(ray.shearA));
            FloatVector a1 = FloatVector.fromArray(FLOATS, packets, p1 + ray.rowA)
                    .sub(ray.originA)
                    .sub(c1.mul(ray.shearA));
            FloatVector a2 = FloatVector.fromArray(FLOATS, packets, p2 + ray.rowA)
                    .sub(ray.originA)
                    .sub(c2.mul(ray.shearA));
            FloatVector b0 = FloatVector.fromArray(FLOATS, packets, p0 + ray.rowB)
                    .sub(ray.originB)
                    .sub(c0.mul(ray.shearB));
            FloatVector b1 = FloatVector.fromArray(FLOATS, packets, p1 + ray.rowB)
                    .sub(ray.originB)
                    .sub(c1.mul(ray.shearB));
            FloatVector b2 = FloatVector.fromArray(FLOATS, packets, p2 + ray.rowB)
                    .sub(ray.originB)
                    .sub(c2.mul(ray.shearB));
            FloatVector rounded0 = b1.mul(a2).neg();
            FloatVector edge0 = a1.fma(b2, rounded0).sub(b1.fma(a2, rounded0));
            FloatVector rounded1 = b2.mul(a0).neg();
            FloatVector edge1 = a2.fma(b0, rounded1).sub(b2.fma(a0, rounded1));
            FloatVector rounded2 = b0.mul(a1).neg();
            FloatVector edge2 = a0.fma(b1, rounded2).sub(b0.fma(a1, rounded2));
            FloatVector scale =
                    FloatVector.broadcast(FLOATS, 1f).div(edge0.add(edge1).add(edge2));
            FloatVector distance = edge0.mul(c0)
                    .add(edge1.mul(c1))
                    .add(edge2.mul(c2))
                    .mul(ray.scaleC)
                    .mul(scale);
            FloatVector weight0 = edge0.mul(scale).add(0f);
            FloatVector weight1 = edge1.mul(scale).add(0f);
            FloatVector weight2 = edge2.mul(scale).add(0f);
            IntVector signs =
                    weight0.reinterpretAsInts().or(weight1.reinterpretAsInts()).or(weight2.reinterpretAsInts());
            IntVector ranks = distance.reinterpretAsInts()
                    .and(~Rank.LANE)
                    .lanewise(VectorOperators.XOR, IntVector.fromArray(INTS, TO_RANK, lane))
                    .or(signs.and(Rank.SIGN));
            distance.intoArray(ray.distances, lane);
            weight1.intoArray(ray.weights1, lane);
            weight2.intoArray(ray.weights2, lane);
            EXACT.cast(ranks).intoArray(ray.ranks, slot + lane);
            best = Math.max(best, ranks.reduceLanes(VectorOperators.MAX));
        }
        return best;
    }

    @Override
    public int next(int[] ranks, int slot, int rank) {
        int best = Rank.MISS;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            IntVector others = IntVector.fromArray(INTS, ranks, slot + lane);
            best = Math.max(
                    best,
                    others.or(IntVector.broadcast(INTS, rank - 1).sub(others).and(Rank.SIGN))
                            .reduceLanes(VectorOperators.MAX));
        }
        return best;
    }
}
