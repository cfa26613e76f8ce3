// Sobol's sequence, from the table that Sobol.java makes.

#define SOBOL_DIMENSIONS 16

// One coordinate of one point. Index and result have their bits reversed, as scrambling wants them.
DEVICE uint sobolReversed(GLOBAL const uint *table, uint reversedIndex, int dimension) {
  return table[(reversedIndex & 0xff) * SOBOL_DIMENSIONS + dimension] ^
         table[(256 + (reversedIndex >> 8 & 0xff)) * SOBOL_DIMENSIONS + dimension] ^
         table[(512 + (reversedIndex >> 16 & 0xff)) * SOBOL_DIMENSIONS + dimension] ^
         table[(768 + (reversedIndex >> 24)) * SOBOL_DIMENSIONS + dimension];
}
