// The OpenCL 1.2 dialect. Kernels use OpenCL's names for mathematics, and these for everything else.

// No fused multiply-add unless the source asks: kernels then round as their Java twins do.
#pragma OPENCL FP_CONTRACT OFF

#define KERNEL __kernel
#define DEVICE static inline  // a function that kernels call
#define GLOBAL __global       // what a pointer into a buffer points to
#define LOCAL __local         // what a pointer into a work-group's memory points to
#define SHARED __local        // declares work-group memory, at the top of a kernel
#define CONSTANT __constant   // declares a table at file scope
#define RESTRICT restrict

// A function with a LOCAL parameter. If it is not inlined, PoCL 3.1 can hand it a private copy of a SHARED array.
#define GROUP_FUNCTION static inline __attribute__((always_inline))

// A large function with many callers. Copied into each, it would cost compile time and registers.
#define OUTLINED static __attribute__((noinline))

typedef long int64;
typedef ulong uint64;

#define globalId() ((int)get_global_id(0))
#define localId() ((int)get_local_id(0))
#define groupId() ((int)get_group_id(0))
#define groupSize() ((int)get_local_size(0))
#define groupCount() ((int)get_num_groups(0))

// Every item of the group must reach it. Orders the group's accesses to both kinds of memory.
#define groupBarrier() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)

#define vec2(x, y) ((float2)((float)(x), (float)(y)))
#define vec3(x, y, z) ((float3)((float)(x), (float)(y), (float)(z)))

// On an int or uint in either kind of memory. Each returns the old value.
#define atomicAdd atomic_add
#define atomicMin atomic_min
#define atomicMax atomic_max
#define atomicOr atomic_or
#define atomicExch atomic_xchg
#define atomicCAS atomic_cmpxchg

// Bits are compared, not floats, so that a NaN cannot keep the loop going. Even the first read is atomic.
DEVICE void atomicAddFloat(GLOBAL float *sum, float term) {
  int expected, found = 0;
  do {
    expected = found;
    found = atomicCAS((GLOBAL int *)sum, expected, as_int(as_float(expected) + term));
  } while (found != expected);
}
