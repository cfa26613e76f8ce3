// The terms by which vcm's techniques share a path. Techniques.java explains them.
#include "../map/photon.h"
#include "../plan/gather_disc.h"

// A rare, bright photon leaves a blotch as wide as its disc, which the eye minds more than a camera path's speck.
#define SOFT_DISCOUNT 0.4f

// The power heuristic (Veach and Guibas 1995).
DEVICE float favour(float density) { return density * density; }

DEVICE float share(float own, float others) { return greater(own / (own + others), 0); }

// Areas are measured against the whole picture's, so that their squares fit a float in any unit of length.
DEVICE float perUnit(Scene scene, Plan plan) {
  return plan->leastPixelArea > 0 ? 1 / (plan->leastPixelArea * sensorOf(scene)->width * sensorOf(scene)->height) : 1;
}

// The techniques whose camera path takes a bounce that the photon was spared.
DEVICE float shorterPhotonPaths(History history, float cameraPdf, bool blunt) {
  return favour(cameraPdf) * (history.unmerged + (blunt ? 0 : history.merged));
}

// A pass's photons leaving a light along a ray, given the density of one doing so.
DEVICE float emitting(Scene scene, Plan plan, float density) {
  return favour(density * countOf(plan->photons) / perUnit(scene, plan));
}

// Portals favouring a camera path that leaves a vertex in a direction.
DEVICE float steering(Plan plan, const Walker *walker, float3 direction) {
  return favour(nominalSteering(&plan->portals, walker, direction));
}

OUTLINED float merging(Scene scene, Plan plan, const SurfacePoint *point, bool soft) {
  float area = discArea(scene, plan, point, soft) * (soft ? SOFT_DISCOUNT : 1) * perUnit(scene, plan);
  return favour(area * countOf(plan->merging[soft].paths) / countOf(plan->photons));
}

// Like merging over a pixel's footprint, but once for all its samples.
DEVICE float splatting(Scene scene, Plan plan, float footprint, float cosine) {
  return favour(footprint * perUnit(scene, plan) / (cosine * plan->leastSamples));
}

DEVICE bool splatsAreUsed(Scene scene, Plan plan) { return plan->splats && sensorOf(scene)->projection == PERSPECTIVE; }
