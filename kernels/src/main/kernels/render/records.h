// The scene is one read-only buffer of records, which WorldPacker writes. A record holds only 32-bit fields, so CUDA
// and OpenCL lay it out alike. Records refer to each other by offsets in words, and 0 refers to nothing.

typedef int Offset;

// The record at the start of the buffer.
typedef struct {
  Offset sobol, surfaces, placements, top, lights, sensor;
} World;

typedef GLOBAL const World *Scene;

// The record, or the array of records, at an offset.
#define recordAt(scene, Type, offset) ((GLOBAL const Type *)((GLOBAL const int *)(scene) + (offset)))
