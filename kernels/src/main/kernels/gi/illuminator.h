// Samples the lights from a point, and weighs that against hitting them (Veach and Guibas 1995).
#include "render/light/lights.h"
#include "render/world/walker.h"

DEVICE float squaredShare(float used, float other) { return 1 / (1 + square(other / used)); }

// Picks a ray from one group of lights. It draws its numbers even if not wanted, so that parts add up.
DEVICE bool sampleGroup(Walker *walker, int group, float3 point, bool wanted, LightRay *dest) {
  endBlock(&walker->sampler);
  float2 u = nextPair(&walker->sampler);
  return wanted && illuminate(walker->scene, group, point, u, dest);
}

DEVICE bool isShadowedFrom(Walker *walker, float3 origin, const LightRay *light) {
  bool isNear = light->emitter < lightsOf(walker->scene)->localCount;
  return isBlocked(walker, isNear ? rayAimedAt(origin, offsetToward(&light->origin, light->direction))
                                  : rayToward(origin, -light->direction));
}

// The share of the light sampled that counts, over its density, given that of bouncing toward it.
DEVICE float weightOfSample(Scene scene, const LightRay *light, float bouncePdf) {
  return (isSingular(emitterAt(scene, light->emitter)) ? 1 : squaredShare(light->pdf, bouncePdf)) / light->pdf;
}

// The share of the light hit that counts, after a rough bounce at a point.
DEVICE float weightOfHit(Scene scene, const LightRay *light, float3 from, float bouncePdf) {
  return squaredShare(bouncePdf, illuminationPdf(scene, from, light));
}
