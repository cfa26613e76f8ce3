// One pass's estimate of the picture. Work-items add to it in any order, and a sum of floats would show that order. So
// each channel of each pixel is a 96-bit integer in units of 2^-48, and the same pass always gives the same bits.
#include "../math/rgb.h"

#define SUM_WORDS 3
#define SUM_FRACTION_BITS 48

enum Layer { DIRECT, INDIRECT, CAUSTIC, LAYERS };

typedef struct {
  GLOBAL uint *sums;
  int layerStride;  // in pixels; 0 when all kinds of light share one layer
} Frame;

// Terms above 2^40 count as that, and NaN as nothing.
OUTLINED void addToSum(GLOBAL uint *sum, float term) {
  if (!(term >= 0x1p-48f && term < INFINITY)) return;
  uint bits = as_uint(lesser(term, 0x1p40f)), significand = (bits & 0x7fffffu) | 0x800000u;
  int shift = (int)(bits >> 23) - 150 + SUM_FRACTION_BITS;
  uint64 rest = shift < 0 ? significand >> -shift : (uint64)significand << shift % 32;
  for (int word = max(shift, 0) / 32; rest != 0 && word < SUM_WORDS; word++) {
    uint low = (uint)rest, before = atomicAdd(sum + word, low);
    rest = (rest >> 32) + (before + low < before);
  }
}

DEVICE float valueOfSum(GLOBAL const uint *sum) { return sum[0] * 0x1p-48f + sum[1] * 0x1p-16f + sum[2] * 0x1p16f; }

DEVICE void addToPixel(Frame frame, int layer, int pixel, Rgb radiance) {
  GLOBAL uint *sums = frame.sums + ((int64)layer * frame.layerStride + pixel) * 3 * SUM_WORDS;
  addToSum(sums, radiance.x);
  addToSum(sums + SUM_WORDS, radiance.y);
  addToSum(sums + 2 * SUM_WORDS, radiance.z);
}

// Turns `count` sums into floats, from sum number `first` on.
KERNEL void developFrame(GLOBAL const uint *sums, int64 first, int count, GLOBAL float *values) {
  if (globalId() < count) values[globalId()] = valueOfSum(sums + (first + globalId()) * SUM_WORDS);
}
