// A unit vector as three signed fields of one word, x lowest.
#include "render/math/floats.h"

DEVICE uint packField(float value, int bits, int axis) {
  int mask = (1 << bits) - 1;
  return (uint)((int)floor(value * (float)(mask >> 1) + 0.5f) & mask) << (axis * bits);
}

DEVICE uint packDirection(float3 v, int bits) {
  return packField(v.x, bits, 0) | packField(v.y, bits, 1) | packField(v.z, bits, 2);
}

DEVICE int fieldOf(uint word, int bits, int axis) { return (int)(word << (32 - (axis + 1) * bits)) >> (32 - bits); }

// Its length is one, but for the rounding.
DEVICE float3 packedDirection(uint word, int bits) {
  return vec3(fieldOf(word, bits, 0), fieldOf(word, bits, 1), fieldOf(word, bits, 2)) * (1.0f / ((1 << (bits - 1)) - 1));
}
