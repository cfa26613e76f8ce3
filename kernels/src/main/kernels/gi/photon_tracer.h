// The first of Jensen's passes: follows light, and leaves a photon on each rough surface.
#include "photon/aim/photon_source.h"
#include "render/world/walker.h"
#include "stored_photons.h"

// Traces `count` of a shot's paths, from number `first` on. A photon that does not fit is still counted, so the host knows
// how much room to make. The order of the records is left to chance, but their tree does not depend on it.
KERNEL void traceShot(Scene scene, int aim, int causticOnly, int maxDepth, uint key, float share, int64 first, int count,
                      GLOBAL uint *stored, GLOBAL float *records, int capacity) {
  if (globalId() >= count) return;
  Walker walker;
  LightRay light;
  Emission emission;
  startWalker(&walker, scene, FLUX);
  walker.sampler = startSampler(scene, key, first + globalId());
  if (!emit(scene, recordAt(scene, Aim, aim), &walker.sampler, &light, &emission)) return;
  GLOBAL const Emitter *emitter = emitterAt(scene, light.emitter);
  // A gather finds a uniform sky through glass far better than photons do.
  if (causticOnly && emitter->kind == SKY_EMITTER) return;

  walker.ray = emission.ray;
  bool specularSoFar = true;
  while (advance(&walker)) {
    shade(&walker);
    bool caustic = specularSoFar && walker.depth > 1;
    uint slot = walker.bsdf.rough && (caustic || !causticOnly) ? atomicAdd(stored, 1u) : (uint)capacity;
    if (slot < (uint)capacity) {
      writePhoton(records + (int64)slot * STORED_SIZE, walker.point.position, emission.flux * share * walker.throughput,
                  walker.back, walker.point.normal * signOf(dot(walker.back, walker.point.normal)), walker.depth,
                  (caustic ? CAUSTIC_FLAG : 0u) | (isSingular(emitter) ? FROM_SINGULAR_FLAG : 0u));
    }
    endBlock(&walker.sampler);
    if (walker.depth >= maxDepth || !bounce(&walker) || !survives(&walker, 1)) return;
    specularSoFar &= walker.scatter.specular;
    if (causticOnly && !specularSoFar) return;
  }
}
