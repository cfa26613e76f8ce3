// What nvcc builds in, for g++: it lets the CUDA dialect of a program run on the CPU.
#include <math.h>
#include <string.h>

#include "work_groups.h"

#define __global__
#define __device__
#define __noinline__ __attribute__((noinline))
#define __launch_bounds__(size)
#define __shared__ static  // one group runs at a time

struct float2 { float x, y; };
struct float3 { float x, y, z; };
inline float2 make_float2(float x, float y) { return {x, y}; }
inline float3 make_float3(float x, float y, float z) { return {x, y, z}; }

inline int __float_as_int(float x) { int bits; memcpy(&bits, &x, 4); return bits; }
inline float __int_as_float(int bits) { float x; memcpy(&x, &bits, 4); return x; }
inline int __clz(int x) { return x == 0 ? 32 : __builtin_clz(x); }
inline int __popc(unsigned x) { return __builtin_popcount(x); }
inline float rsqrt(float x) { return 1 / sqrtf(x); }

// Work-items switch only at barriers, so plain code is atomic.
#define ORDERED(T)                                                            \
  inline T min(T a, T b) { return b < a ? b : a; }                            \
  inline T max(T a, T b) { return a < b ? b : a; }                            \
  inline T atomicExch(T *at, T x) { T old = *at; *at = x; return old; }       \
  inline T atomicAdd(T *at, T x) { return atomicExch(at, *at + x); }
#define INTEGRAL(T)                                                           \
  ORDERED(T)                                                                  \
  inline T atomicMin(T *at, T x) { return atomicExch(at, min(*at, x)); }      \
  inline T atomicMax(T *at, T x) { return atomicExch(at, max(*at, x)); }      \
  inline T atomicOr(T *at, T x) { return atomicExch(at, *at | x); }           \
  inline T atomicCAS(T *at, T expected, T x) { return atomicExch(at, *at == expected ? x : *at); }
ORDERED(float)
INTEGRAL(int)
INTEGRAL(unsigned)
INTEGRAL(long long)
INTEGRAL(unsigned long long)
