// All of a scene's emitters. Light sampling takes one ray from each of a few groups: all local emitters are one, and
// far ones have their own.
#include "far_emitter.h"
#include "light_tree.h"
#include "local_emitter.h"

DEVICE int lightGroupCount(GLOBAL const Lights *lights) { return lights->farGroups + (lights->localCount > 0); }

DEVICE int farGroupSize(GLOBAL const Lights *lights, int group) {
  return (lights->sampledFarCount - group + lights->farGroups - 1) / lights->farGroups;
}

DEVICE float pickFar(GLOBAL const Lights *lights, int group, float u, LightRay *dest) {
  int size = farGroupSize(lights, group), member = min((int)(u * size), size - 1);
  dest->emitter = lights->localCount + group + member * lights->farGroups;
  dest->pdf = 1.0f / size;
  return lesser(u * size - member, BELOW_ONE);
}

DEVICE float emitterIlluminationPdf(Scene scene, GLOBAL const Emitter *emitter, float3 point, const LightRay *ray) {
  return isLocal(emitter) ? localIlluminationPdf(scene, emitter, point, ray) : ray->originPdf;
}

// Picks a ray from one group that lights a point, and returns whether it carries any light.
OUTLINED bool illuminate(Scene scene, int group, float3 point, float2 u, LightRay *dest) {
  GLOBAL const Lights *lights = lightsOf(scene);
  u.x = group < lights->farGroups ? pickFar(lights, group, u.x, dest) : pickFromTree(scene, point, u.x, dest);
  if (u.x < 0) return false;
  GLOBAL const Emitter *emitter = emitterAt(scene, dest->emitter);
  bool lit = isLocal(emitter) ? illuminateFromLocal(scene, emitter, point, u, dest)
                              : illuminateFromFar(scene, emitter, u, dest);
  if (!lit) return false;
  dest->pdf *= emitterIlluminationPdf(scene, emitter, point, dest);
  return dest->pdf > 0 && dest->pdf < INFINITY;
}

// The density with which illuminate picks this ray, which reaches the point.
OUTLINED float illuminationPdf(Scene scene, float3 point, const LightRay *ray) {
  GLOBAL const Lights *lights = lightsOf(scene);
  int amongFar = ray->emitter - lights->localCount;
  if (amongFar >= lights->sampledFarCount) return 0;
  float chance = amongFar < 0 ? chanceInTree(scene, point, ray->emitter)
                              : 1.0f / farGroupSize(lights, amongFar % lights->farGroups);
  return chance > 0 ? chance * emitterIlluminationPdf(scene, emitterAt(scene, ray->emitter), point, ray) : 0;
}

// Gives the light that a surface sends back along a ray that has hit it, and returns whether there is any.
DEVICE bool glowAt(Scene scene, const SurfacePoint *point, float3 back, LightRay *dest) {
  Offset emitters = surfaceAt(scene, point->hit.surface)->emitters;
  dest->emitter = emitters ? recordAt(scene, int, emitters)[point->hit.triangle] : -1;
  if (dest->emitter < 0) return false;
  GLOBAL const Emitter *emitter = emitterAt(scene, dest->emitter);
  dest->direction = back;
  dest->distance = point->hit.distance;
  evaluateArea(scene, emitter, point, dest);
  return areaProfile(glowOf(scene, emitter), dest) > 0;
}

// Gives the light that a far emitter sends back along a ray that has left, and returns whether there is any.
DEVICE bool glowFrom(Scene scene, int farEmitter, float3 back, LightRay *dest) {
  dest->emitter = farEmitter;
  dest->direction = back;
  evaluateFar(scene, emitterAt(scene, farEmitter), dest);
  return !isBlack(dest->radiance);
}
