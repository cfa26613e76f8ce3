// Follows the dialect's prelude in every program.

// A float3 takes 12 bytes in CUDA and 16 in OpenCL, so buffers hold plain floats and never vectors or structs.
DEVICE float3 load3(GLOBAL const float *from) { return vec3(from[0], from[1], from[2]); }

DEVICE void store3(GLOBAL float *to, float3 v) {
  to[0] = v.x;
  to[1] = v.y;
  to[2] = v.z;
}

DEVICE float3 splat3(float x) { return vec3(x, x, x); }
DEVICE float component(float3 v, int axis) { return axis == 0 ? v.x : axis == 1 ? v.y : v.z; }
