// A path from a light, and the kernel that traces one in each work-item.
#include "../map/photon.h"
#include "output.h"
#include "render/world/walker.h"

#define PHOTON_ROULETTE_BELOW 0.25f

typedef struct {
  Plan plan;
  Frame frame;
  GLOBAL Counters *counters;
  GLOBAL float *records[KINDS];
  uint capacities[KINDS];
  int64 number;    // among the paths of its pass
  LightRay light;  // the ray that the path began with
  Emission emission;
  Photon photon;  // at the current vertex
  Walker walker;
} PhotonPath;

// Each integrator defines these. One is called at each rough surface but the first, whose light is sampled from the
// other end; the photon's flux is then as if it were the only one. The other is called after each bounce, before that
// makes the photon soft, with the density of a camera path taking it.
DEVICE void land(PhotonPath *path);
DEVICE void bounced(PhotonPath *path, float cameraPdf, bool blunt);

// Leaves the photon in the map for its kind. One that does not fit is still counted, so the host knows how much room to
// make. The order of the records is left to chance, but their tree does not depend on it.
DEVICE void store(PhotonPath *path) {
  bool soft = path->photon.soft;
  int64 paths = countOf(path->plan->merging[soft].paths);
  if (path->number >= paths) return;
  uint slot = atomicAdd(&path->counters->photons[soft], 1u);
  if (slot >= path->capacities[soft]) return;
  const Walker *walker = &path->walker;
  Photon photon = path->photon;
  photon.position = walker->point.position;
  photon.back = walker->back;
  photon.normal = walker->point.normal * signOf(dot(walker->back, walker->point.normal));
  photon.depth = walker->depth;
  photon.flux *= 1.0f / paths;
  storePhoton(&photon, path->records[soft] + (int64)slot * PHOTON_SIZE);
}

DEVICE void follow(PhotonPath *path) {
  Walker *walker = &path->walker;
  walker->ray = path->emission.ray;
  path->photon.caustic = true;
  path->photon.soft = false;
  path->photon.fromSingular = isSingular(emitterAt(walker->scene, path->light.emitter));
  while (advance(walker)) {
    shade(walker);
    if (walker->depth > 1 && walker->bsdf.rough) {
      path->photon.flux = path->emission.flux * walker->throughput;
      land(path);
    }
    if (walker->depth >= path->plan->maxDepth || !bounce(walker) || !survives(walker, PHOTON_ROULETTE_BELOW)) return;
    float cameraPdf = reverseProjectedPdf(&walker->bsdf, &walker->scatter);
    bool blunt = isBlunt(&walker->scatter, cameraPdf);
    if (blunt && path->number >= countOf(path->plan->merging[SOFT].paths)) return;
    bounced(path, cameraPdf, blunt);
    path->photon.caustic &= walker->scatter.specular;
    path->photon.soft |= blunt;
  }
}

// Traces `count` of a pass's photon paths, from number `first` on.
KERNEL void tracePhotons(Scene scene, Plan plan, int64 first, int count, GLOBAL uint *sums, GLOBAL Counters *counters,
                         GLOBAL float *sharp, int sharpCapacity, GLOBAL float *soft, int softCapacity) {
  if (globalId() >= count) return;
  PhotonPath path;
  path.plan = plan;
  path.frame = frameOf(scene, plan, sums);
  path.counters = counters;
  path.records[SHARP] = sharp;
  path.records[SOFT] = soft;
  path.capacities[SHARP] = sharpCapacity;
  path.capacities[SOFT] = softCapacity;
  path.number = first + globalId();
  startWalker(&path.walker, scene, FLUX);
  path.walker.sampler =
      startSampler(scene, plan->photonKey, countOf(plan->pass) * countOf(plan->photons) + path.number);
  if (emit(scene, aimOf(scene, plan), &path.walker.sampler, &path.light, &path.emission)) follow(&path);
  atomicAdd(&counters->rays, (uint)path.walker.rayCount);
}
