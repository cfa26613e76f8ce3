// Packs unit vectors into twice `bits` bits, by unfolding an octahedron into a square (Cigolle et al. 2014).
#include "render/math/floats.h"

DEVICE uint encodeOctahedral(float3 v, int bits) {
  float scale = 1 / (fabs(v.x) + fabs(v.y) + fabs(v.z)), fold = greater(-v.z * scale, 0);
  int middle = (1 << (bits - 1)) - 1;
  uint a = (uint)((v.x * scale + copysign(fold, v.x)) * middle + middle + 0.5f);
  uint b = (uint)((v.y * scale + copysign(fold, v.y)) * middle + middle + 0.5f);
  return a << bits | b;
}

DEVICE float3 decodeOctahedral(uint code, int bits) {
  int middle = (1 << (bits - 1)) - 1, mask = (1 << bits) - 1;
  float a = (int)(code >> bits & mask) - middle, b = (int)(code & mask) - middle;
  float z = middle - fabs(a) - fabs(b), fold = greater(-z, 0);
  return unit(vec3(a - copysign(fold, a), b - copysign(fold, b), z));
}
