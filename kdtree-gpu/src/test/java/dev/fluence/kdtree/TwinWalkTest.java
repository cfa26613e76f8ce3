package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Queries find the same neighbours in the same order with no vectors, and with vectors of any width. */
class TwinWalkTest {
    @Test
    void thisProcessorsVectors() {
        assertThat(answers(new VectorSieve())).isEqualTo(answers(new Sieve()));
    }

    @Test
    void vectorsOfFourLanesAsOnArm() throws Exception {
        String output = Jvm.output(
                "--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=16", TwinWalkTest.class.getName(), "vector");
        assertThat(output).isEqualTo(answers(new Sieve()).toString());
    }

    @Test
    void aJvmWithoutTheVectorModule() throws Exception {
        assertThat(Jvm.output(TwinWalkTest.class.getName(), "default"))
                .isEqualTo(answers(new Sieve()).toString());
    }

    public static void main(String[] args) {
        Sieve sieve = args[0].equals("vector") ? new VectorSieve() : new Sieve();
        for (int tick = 0; tick < 10_000 && args[0].equals("default"); tick++) {
            sieve = VectorWarmUp.tick(sieve);
        }
        System.out.print(answers(sieve));
    }

    private static List<Integer> answers(Sieve sieve) {
        List<Integer> found = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(6);
        double[] query = new double[3];
        Candidates candidates = new Candidates();
        for (Shape shape : Shape.values()) {
            Sample sample = Sample.float3(shape, 300 + 250 * shape.ordinal());
            Points points = new KdTreeBuilder()
                    .split(Split.ROUND_ROBIN)
                    .build(sample.points())
                    .points();
            SplitDimensions splits = new SplitDimensions(Split.ROUND_ROBIN, 3, new byte[0]);
            PackedIndex index = new PackedIndex(points, splits, null, Workers.allCores());
            // Too few runs for the walk to look for another sieve.
            PackedWalk walk = new PackedWalk(index, query, candidates, sieve);
            for (int run = 0; run < 40; run++) {
                BruteForce.move(query, points, 1, random);
                candidates.begin(1 + random.nextInt(20), run % 2 == 0 ? Double.POSITIVE_INFINITY : 0.01, false, null);
                walk.run();
                candidates.end();
                for (int i = 0; i < candidates.count(); i++) {
                    found.add(candidates.index(i));
                }
            }
        }
        assertThat(found).hasSizeGreaterThan(1000);
        return found;
    }
}
