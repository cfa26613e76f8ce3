// The records of a scene's shapes, which GeometryPacker writes.
#include "../records.h"

typedef struct {
  Offset positions, indices, normals, uvs, colors;
} Mesh;

typedef struct {
  float center[3], radius, orientation[9];
  int inward;
} Sphere;

typedef struct {
  int isSphere;
  Offset shape, finish;
  Offset emitters;  // if it glows: the emitter that each triangle is, or -1
} Surface;

typedef struct {
  Offset bvh;
  float toWorld[9], toObject[9], translation[3];
} Placement;

DEVICE GLOBAL const Surface *surfaceAt(Scene scene, int surface) {
  return recordAt(scene, Surface, scene->surfaces) + surface;
}

DEVICE GLOBAL const Sphere *sphereOf(Scene scene, int surface) {
  return recordAt(scene, Sphere, surfaceAt(scene, surface)->shape);
}

DEVICE GLOBAL const Placement *placementAt(Scene scene, int instance) {
  return recordAt(scene, Placement, scene->placements) + instance;
}
