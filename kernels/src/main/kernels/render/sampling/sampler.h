// The random numbers of one path: a point of Sobol's sequence under hashed Owen scrambling (Burley 2020).
#include "../records.h"
#include "hash.h"
#include "sobol.h"

typedef struct {
  GLOBAL const uint *table;
  uint reversedIndex, blockKey, shuffledIndex;
  int dimension;
} Sampler;

// OpenCL 1.2 has no name for this. Compilers know the idiom.
DEVICE uint reverseBits(uint x) {
  x = (x & 0x55555555u) << 1 | (x >> 1 & 0x55555555u);
  x = (x & 0x33333333u) << 2 | (x >> 2 & 0x33333333u);
  x = (x & 0x0f0f0f0fu) << 4 | (x >> 4 & 0x0f0f0f0fu);
  return x << 24 | (x & 0xff00u) << 8 | (x >> 8 & 0xff00u) | x >> 24;
}

// Each bit is flipped by a function of the lower bits alone (Laine and Karras 2011; Vegdahl's constants).
DEVICE uint scramble(uint bits, uint key) {
  uint x = bits ^ (bits * 0x3d20adeau);
  x = (x + key) * (key >> 16 | 1);
  x ^= x * 0x05526c56u;
  return x ^ (x * 0x53a22864u);
}

// Starts path number `index` of the sequence that `key` names.
DEVICE Sampler startSampler(Scene scene, uint key, int64 index) {
  Sampler sampler = {recordAt(scene, uint, scene->sobol), reverseBits((uint)index),
                     hashCombine(key, (uint)(index >> 32)), 0, SOBOL_DIMENSIONS};
  return sampler;
}

DEVICE void endBlock(Sampler *sampler) { sampler->dimension = SOBOL_DIMENSIONS; }

OUTLINED float next(Sampler *sampler) {
  if (sampler->dimension == SOBOL_DIMENSIONS) {
    sampler->blockKey = hashCombine(sampler->blockKey, SOBOL_DIMENSIONS);
    sampler->shuffledIndex = scramble(sampler->reversedIndex, sampler->blockKey);
    sampler->dimension = 0;
  }
  int dimension = sampler->dimension++;
  uint bits = sobolReversed(sampler->table, sampler->shuffledIndex, dimension);
  return hashToUnit(reverseBits(scramble(bits, hashCombine(sampler->blockKey, dimension))));
}

// C may evaluate a call's arguments in any order, so two numbers are drawn through this.
DEVICE float2 nextPair(Sampler *sampler) {
  float first = next(sampler), second = next(sampler);
  return vec2(first, second);
}
