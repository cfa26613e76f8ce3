// The CUDA dialect: the names of opencl.h, and as much of OpenCL's mathematics as CUDA lacks.

#define KERNEL extern "C" __global__ __launch_bounds__(256)
#define DEVICE __device__ inline
#define GROUP_FUNCTION DEVICE
#define OUTLINED static __device__ __noinline__
#define GLOBAL
#define LOCAL
#define SHARED __shared__
#define CONSTANT static __device__ const
#define RESTRICT __restrict__

typedef unsigned char uchar;
typedef unsigned short ushort;
typedef unsigned int uint;
typedef long long int64;
typedef unsigned long long uint64;

#define globalId() ((int)(blockIdx.x * blockDim.x + threadIdx.x))
#define localId() ((int)threadIdx.x)
#define groupId() ((int)blockIdx.x)
#define groupSize() ((int)blockDim.x)
#define groupCount() ((int)gridDim.x)
#define groupBarrier() __syncthreads()

#define vec2(x, y) make_float2((float)(x), (float)(y))
#define vec3(x, y, z) make_float3((float)(x), (float)(y), (float)(z))

#ifndef FLT_MAX
#define FLT_MAX 3.402823466e+38f
#define FLT_MIN 1.175494351e-38f
#define FLT_EPSILON 1.192092896e-7f
#endif
#define M_PI_F 3.14159265358979f
#define M_1_PI_F 0.318309886183791f

DEVICE void atomicAddFloat(float *sum, float term) { atomicAdd(sum, term); }

DEVICE int as_int(float x) { return __float_as_int(x); }
DEVICE int as_int(uint x) { return (int)x; }
DEVICE uint as_uint(float x) { return (uint)__float_as_int(x); }
DEVICE uint as_uint(int x) { return (uint)x; }
DEVICE float as_float(int x) { return __int_as_float(x); }
DEVICE float as_float(uint x) { return __int_as_float((int)x); }
DEVICE int clz(uint x) { return __clz((int)x); }
DEVICE int popcount(uint x) { return __popc(x); }
DEVICE uint mul_hi(uint a, uint b) { return (uint)((uint64)a * b >> 32); }
DEVICE int clamp(int x, int low, int high) { return min(max(x, low), high); }
DEVICE float clamp(float x, float low, float high) { return fminf(fmaxf(x, low), high); }
DEVICE float mix(float a, float b, float t) { return a + (b - a) * t; }

#define VECTOR_OPERATOR(op)                                                                   \
  DEVICE float2 operator op(float2 a, float2 b) { return vec2(a.x op b.x, a.y op b.y); }      \
  DEVICE float2 operator op(float2 a, float b) { return a op vec2(b, b); }                    \
  DEVICE float2 operator op(float a, float2 b) { return vec2(a, a) op b; }                    \
  DEVICE float3 operator op(float3 a, float3 b) { return vec3(a.x op b.x, a.y op b.y, a.z op b.z); } \
  DEVICE float3 operator op(float3 a, float b) { return a op vec3(b, b, b); }                 \
  DEVICE float3 operator op(float a, float3 b) { return vec3(a, a, a) op b; }                 \
  template <class T> DEVICE void operator op##=(float2 &a, T b) { a = a op b; }               \
  template <class T> DEVICE void operator op##=(float3 &a, T b) { a = a op b; }
VECTOR_OPERATOR(+)
VECTOR_OPERATOR(-)
VECTOR_OPERATOR(*)
VECTOR_OPERATOR(/)

DEVICE float2 operator-(float2 a) { return vec2(-a.x, -a.y); }
DEVICE float3 operator-(float3 a) { return vec3(-a.x, -a.y, -a.z); }
DEVICE float dot(float2 a, float2 b) { return a.x * b.x + a.y * b.y; }
DEVICE float dot(float3 a, float3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
DEVICE float3 cross(float3 a, float3 b) {
  return vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}
DEVICE float length(float2 a) { return sqrtf(dot(a, a)); }
DEVICE float length(float3 a) { return sqrtf(dot(a, a)); }
DEVICE float3 normalize(float3 a) { return dot(a, a) == 0.0f ? a : a / length(a); }
DEVICE float3 mix(float3 a, float3 b, float t) { return a + (b - a) * t; }
DEVICE float3 fabs(float3 a) { return vec3(fabsf(a.x), fabsf(a.y), fabsf(a.z)); }
DEVICE float3 sqrt(float3 a) { return vec3(sqrtf(a.x), sqrtf(a.y), sqrtf(a.z)); }
DEVICE float3 exp(float3 a) { return vec3(expf(a.x), expf(a.y), expf(a.z)); }
DEVICE float3 fmin(float3 a, float3 b) { return vec3(fminf(a.x, b.x), fminf(a.y, b.y), fminf(a.z, b.z)); }
DEVICE float3 fmax(float3 a, float3 b) { return vec3(fmaxf(a.x, b.x), fmaxf(a.y, b.y), fmaxf(a.z, b.z)); }
