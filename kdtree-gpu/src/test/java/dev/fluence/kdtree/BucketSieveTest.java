package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The vector sieve and its scalar twin, against the plain formula. */
class BucketSieveTest {
    @Test
    void twinsAgreeWithTheFormula() {
        Random random = new Random(1);
        float[] groups = new float[3 + 2 * PackedIndex.GROUP_FLOATS];
        for (int trial = 0; trial < 500; trial++) {
            for (int i = 0; i < groups.length; i++) {
                groups[i] = trial % 2 == 0 ? random.nextFloat() : random.nextInt(3);
            }
            int begin = trial % 4;
            boolean twoGroups = trial % 3 > 0;
            float limit = random.nextInt(4);
            int expected = 0;
            for (int slot = 0; slot < (twoGroups ? 32 : 16); slot++) {
                int at = begin + PackedIndex.slotOffset(slot);
                float x = groups[at] - 1;
                float y = groups[at + 16];
                float z = groups[at + 32] - 2;
                expected |= x * x + y * y + z * z < limit ? 1 << slot : 0;
            }
            for (BucketSieve sieve : new BucketSieve[] {new BucketSieve(), new VectorSieve()}) {
                assertThat(sieve.below(groups, begin, twoGroups, 1, 0, 2, limit)).isEqualTo(expected);
            }
        }
    }
}
