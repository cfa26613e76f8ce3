package dev.fluence.sampling;

import java.util.Arrays;

/** The first dimensions of Sobol's sequence, with the direction numbers of Joe and Kuo (2008). */
public final class Sobol {
    public static final int DIMENSIONS = 16;

    // From the second dimension on: a primitive polynomial's inner coefficients, then its first direction numbers.
    private static final int[][] PARAMETERS = {
        {0, 1},
        {1, 1, 3},
        {1, 1, 3, 1},
        {2, 1, 1, 1},
        {1, 1, 1, 3, 3},
        {4, 1, 3, 5, 13},
        {2, 1, 1, 5, 5, 17},
        {4, 1, 1, 5, 5, 5},
        {7, 1, 1, 7, 11, 19},
        {11, 1, 1, 5, 1, 1},
        {13, 1, 1, 1, 3, 11},
        {14, 1, 3, 5, 5, 31},
        {1, 1, 3, 3, 9, 7, 49},
        {13, 1, 1, 1, 15, 21, 21},
        {16, 1, 3, 1, 13, 27, 49}
    };
    private static final int[] TABLE = table();

    private Sobol() {}

    /** Returns one coordinate of one point. Index and result have their bits reversed, as scrambling wants them. */
    static int reversed(int reversedIndex, int dimension) {
        return TABLE[(reversedIndex & 0xff) * DIMENSIONS + dimension]
                ^ TABLE[(256 + (reversedIndex >>> 8 & 0xff)) * DIMENSIONS + dimension]
                ^ TABLE[(512 + (reversedIndex >>> 16 & 0xff)) * DIMENSIONS + dimension]
                ^ TABLE[(768 + (reversedIndex >>> 24)) * DIMENSIONS + dimension];
    }

    /** Returns what each value of each byte of an index adds to each dimension: the sequence is linear over XOR. */
    public static int[] table() {
        int[] table = new int[4 * 256 * DIMENSIONS];
        for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
            int[] directions = directions(dimension);
            for (int row = 0; row < 4 * 256; row++) {
                if (row % 256 != 0) {
                    int bit = row / 256 * 8 + Integer.numberOfTrailingZeros(row);
                    int withoutBit = table[(row & (row - 1)) * DIMENSIONS + dimension];
                    table[row * DIMENSIONS + dimension] = withoutBit ^ Integer.reverse(directions[31 - bit]);
                }
            }
        }
        return table;
    }

    private static int[] directions(int dimension) {
        int[] directions = new int[32];
        if (dimension == 0) {
            Arrays.setAll(directions, i -> 1 << (31 - i));
            return directions;
        }
        int[] parameters = PARAMETERS[dimension - 1];
        int degree = parameters.length - 1;
        for (int i = 0; i < degree; i++) {
            directions[i] = parameters[i + 1] << (31 - i);
        }
        for (int i = degree; i < 32; i++) {
            directions[i] = directions[i - degree] ^ (directions[i - degree] >>> degree);
            for (int k = 1; k < degree; k++) {
                directions[i] ^= (parameters[0] >>> (degree - 1 - k) & 1) * directions[i - k];
            }
        }
        return directions;
    }
}
