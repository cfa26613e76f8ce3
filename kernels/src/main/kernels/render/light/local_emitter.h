// An emitter at a place in the scene. A ray from it is picked in two steps: the origin, then the direction.
#include "point_emitter.h"
#include "sphere_emitter.h"

DEVICE void sampleOrigin(Scene scene, GLOBAL const Emitter *emitter, float2 u, LightRay *dest) {
  if (emitter->kind == POINT_EMITTER) {
    sampleSpotOrigin(spotOf(scene, emitter), dest);
  } else {
    locateOrigin(scene, emitter, emitter->kind == SPHERE_EMITTER ? warpSphere(u) : warpTriangle(u), dest);
  }
}

DEVICE float3 sampleLocalDirection(Scene scene, GLOBAL const Emitter *emitter, float2 u, const LightRay *ray) {
  return emitter->kind == POINT_EMITTER ? sampleSpotDirection(spotOf(scene, emitter), u)
                                        : sampleAreaDirection(glowOf(scene, emitter), u, ray->origin.normal);
}

DEVICE float directionPdf(Scene scene, GLOBAL const Emitter *emitter, const LightRay *ray) {
  return emitter->kind == POINT_EMITTER ? spotDirectionPdf(spotOf(scene, emitter), ray)
                                        : areaDirectionPdf(glowOf(scene, emitter), ray);
}

// The factor between the ray's radiance and its intensity: a surface's cosine, or a spot's falloff.
DEVICE float profile(Scene scene, GLOBAL const Emitter *emitter, const LightRay *ray) {
  return emitter->kind == POINT_EMITTER ? spotProfile(spotOf(scene, emitter), ray)
                                        : areaProfile(glowOf(scene, emitter), ray);
}

// Leaves the radiance as that which arrives, so from a point light it has been divided by the distance squared.
DEVICE bool illuminateFromLocal(Scene scene, GLOBAL const Emitter *emitter, float3 point, float2 u, LightRay *dest) {
  if (isOutsideSphere(scene, emitter, point)) {
    locateOrigin(scene, emitter, sampleVisibleNormal(glowingSphere(scene, emitter), point, u), dest);
  } else {
    sampleOrigin(scene, emitter, u, dest);
  }
  aimLightAt(dest, point);
  float factor = profile(scene, emitter, dest);
  if (emitter->kind == POINT_EMITTER) dest->radiance *= factor / square(dest->distance);
  return factor > 0 && !isBlack(dest->radiance);
}

DEVICE float localIlluminationPdf(Scene scene, GLOBAL const Emitter *emitter, float3 point, const LightRay *ray) {
  if (emitter->kind == POINT_EMITTER) return 1;
  if (!isOutsideSphere(scene, emitter, point)) return areaIlluminationPdf(emitter, ray);
  return conePdf(coneHeight(sphereSineSquared(glowingSphere(scene, emitter), point)));
}
