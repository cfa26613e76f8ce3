// Small functions of floats and vectors.

#define BELOW_ONE 0x1.fffffep-1f
#define ROUNDOFF 0x1p-24f  // the largest relative error of one rounding

// Unlike fmin and fmax, these give the second argument if either is NaN, as their Java twins do.
DEVICE float lesser(float a, float b) { return a < b ? a : b; }
DEVICE float greater(float a, float b) { return a > b ? a : b; }
DEVICE float clamped(float value, float low, float high) { return lesser(greater(value, low), high); }

DEVICE float square(float value) { return value * value; }
DEVICE float interpolate(float from, float to, float amount) { return from + (to - from) * amount; }
DEVICE float signOf(float value) { return copysign(1.0f, value); }
DEVICE bool isFiniteNumber(float value) { return fabs(value) < INFINITY; }

// Zero where rounding has made the argument negative.
DEVICE float safeSqrt(float value) { return sqrt(greater(value, 0.0f)); }

// The sine of an angle given in whole turns, by Taylor's series on at most a quarter turn.
DEVICE float sinTurns(float turns) {
  float centred = turns - rint(turns);
  float x = copysign(0.25f - fabs(fabs(centred) - 0.25f), centred) * (2 * M_PI_F), x2 = x * x;
  float tail = 1.0f / 5040 - x2 * (1.0f / 362880 - x2 * (1.0f / 39916800));
  return x * (1 - x2 * (1.0f / 6 - x2 * (1.0f / 120 - x2 * tail)));
}

DEVICE float cosTurns(float turns) { return sinTurns(0.25f - turns); }

// a * b - c * d, with the rounding of one product undone (Kahan).
DEVICE float differenceOfProducts(float a, float b, float c, float d) {
  float product = c * d;
  return fma(a, b, -product) - fma(c, d, -product);
}

DEVICE float lengthSquared(float3 v) { return dot(v, v); }

// Unlike normalize, this spends nothing on overflow, and gives NaN for the zero vector.
DEVICE float3 unit(float3 v) { return v * (1 / sqrt(dot(v, v))); }

// Matrices are nine floats, column by column.
DEVICE float3 transform(GLOBAL const float *matrix, float3 v) {
  return load3(matrix) * v.x + (load3(matrix + 3) * v.y + load3(matrix + 6) * v.z);
}

DEVICE float3 transformTranspose(GLOBAL const float *matrix, float3 v) {
  return vec3(dot(load3(matrix), v), dot(load3(matrix + 3), v), dot(load3(matrix + 6), v));
}
