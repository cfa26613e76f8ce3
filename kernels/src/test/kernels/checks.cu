// Exercises the preludes.
#include "checks/faults.h"
#include "checks/groups.h"

CONSTANT float WEIGHTS[2] = {0.25f, 2.0f};

KERNEL void vectorMaths(GLOBAL const float *in, GLOBAL float *out) {
  float3 a = load3(in), b = load3(in + 3);
  float3 c = cross(a, b) * WEIGHTS[1] - 1.0f / b;
  c += -a;
  store3(out, c);
  store3(out + 3, normalize(fmax(fabs(a), splat3(2.0f))));
  out[6] = dot(a, b) + length(vec2(3, 4)) + component(mix(a, b, WEIGHTS[0]), 1);
  out[7] = clamp(sqrt(in[4]), 0.0f, 1.5f) + cos(M_PI_F) + fmin(as_float(as_int(in[0])), FLT_MAX);
  out[8] = (float)(clz(255u) + popcount(7u) + mul_hi(0x80000000u, 6u));
  out[9] = in[6] * in[6] - in[7];
}
