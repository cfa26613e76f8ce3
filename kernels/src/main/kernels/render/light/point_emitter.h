// A spot light. A point light is a spot whose cones are the whole sphere.
#include "emitter.h"

typedef struct {
  float position[3], axis[3], intensity[3];
  float innerHeight, outerHeight;  // of the cones where the light starts to fade, and where it has gone
} Spot;

DEVICE GLOBAL const Spot *spotOf(Scene scene, GLOBAL const Emitter *emitter) {
  return recordAt(scene, Spot, emitter->details);
}

DEVICE void sampleSpotOrigin(GLOBAL const Spot *spot, LightRay *dest) {
  dest->origin.position = load3(spot->position);
  dest->origin.normal = load3(spot->axis);
  dest->origin.clearance = 0;
  dest->radiance = load3(spot->intensity);
  dest->originPdf = 1;
}

DEVICE float3 sampleSpotDirection(GLOBAL const Spot *spot, float2 u) {
  float3 direction = spot->outerHeight == 2 ? warpSphere(u) : warpCone(u, spot->outerHeight);
  return toWorld(basisAround(load3(spot->axis)), direction);
}

DEVICE float heightInSpot(GLOBAL const Spot *spot, const LightRay *ray) {
  return lesser(0.5f * lengthSquared(ray->direction - load3(spot->axis)), 2);
}

DEVICE float spotDirectionPdf(GLOBAL const Spot *spot, const LightRay *ray) {
  return heightInSpot(spot, ray) <= spot->outerHeight ? conePdf(spot->outerHeight) : 0;
}

DEVICE float spotProfile(GLOBAL const Spot *spot, const LightRay *ray) {
  float height = heightInSpot(spot, ray);
  if (height <= spot->innerHeight) return 1;
  float inside = greater((spot->outerHeight - height) / (spot->outerHeight - spot->innerHeight), 0);
  return inside * inside * (3 - 2 * inside);
}
