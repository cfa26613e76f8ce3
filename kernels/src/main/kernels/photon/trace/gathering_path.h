// A camera path that also gathers photons, and the kernel that traces one in each work-item.
#include "../map/gatherer.h"
#include "../plan/gather_disc.h"
#include "output.h"

// It begins with its CameraPath, so a pointer to the one is a pointer to the other. The program defines PathState.
typedef struct {
  CameraPath camera;
  Plan plan;
  Tree trees[KINDS];
  GLOBAL int *nodes;  // with the distances, room for the neighbours of one gather
  GLOBAL float *distances;
  int gatherCount;
  PathState state;
} GatheringPath;

// Each integrator defines this: it follows the walker's ray to the path's end, adding the light that it finds.
DEVICE void traceCameraPath(GatheringPath *path);

DEVICE bool scatterOnward(CameraPath *path) {
  return bounceByPortals(&((GatheringPath *)path)->plan->portals, &path->walker);
}

DEVICE float steeringOf(const CameraPath *path, const Scatter *scatter) {
  return portalSteering(&((const GatheringPath *)path)->plan->portals, &path->walker, scatter);
}

// Adds the light of the soft or the sharp photons round the current vertex.
OUTLINED void gather(GatheringPath *path, bool soft) {
  // The vertex is the last of both paths, and scatters once.
  CameraPath *camera = &path->camera;
  int photonDepth = camera->maxDepth - camera->walker.depth + 1;
  if (photonDepth <= 1) return;
  path->gatherCount++;
  float cutoff = discRadius(camera->walker.scene, path->plan, &camera->walker.point, soft);
  Neighbours found = noNeighbours(path->nodes, path->distances, path->plan->merging[soft].neighbours, square(cutoff));
  Gathered gathered;
  if (gatherPhotons(camera, path->trees[soft], found, photonDepth, &gathered)) {
    addLight(camera, gathered.caustic, isSpecularSoFar(camera) ? CAUSTIC : INDIRECT);
    addLight(camera, gathered.diffuse, INDIRECT);
  }
}

// Traces `count` paths, from number `first` on, of a list of pixels that have `samples` each.
KERNEL void traceCameraPaths(Scene scene, Plan plan, int64 first, int count, GLOBAL uint *sums,
                             GLOBAL Counters *counters, GLOBAL const int *pixels, int samples, GLOBAL int *nodes,
                             GLOBAL float *distances, NAMED_TREE_PARAMETERS(sharp), NAMED_TREE_PARAMETERS(soft)) {
  if (globalId() >= count) return;
  int64 number = first + globalId();
  int64 row = (int64)globalId() * max(plan->merging[SHARP].neighbours, plan->merging[SOFT].neighbours);
  int pixel = pixels[number / samples];

  GatheringPath path;
  Tree sharp = NAMED_TREE_FIELDS(sharp), soft = NAMED_TREE_FIELDS(soft);
  path.plan = plan;
  path.trees[SHARP] = sharp;
  path.trees[SOFT] = soft;
  path.nodes = nodes + row;
  path.distances = distances + row;
  path.gatherCount = 0;
  int64 sample = countOf(plan->pass) * samples + number % samples;
  startCameraPath(&path.camera, scene, plan->cameraKey, pixel, sample, plan->maxDepth);
  traceCameraPath(&path);

  Frame frame = frameOf(scene, plan, sums);
  for (int layer = 0; layer < LAYERS; layer++) {
    addToPixel(frame, layer, pixel, path.camera.found[layer] * (1.0f / samples));
  }
  atomicAdd(&counters->rays, (uint)path.camera.walker.rayCount);
  atomicAdd(&counters->gathers, (uint)path.gatherCount);
}
