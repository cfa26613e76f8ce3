// Emits photons by an Aim, and tells how likely any ray of light is to be emitted.
#include "render/light/lights.h"
#include "render/sampling/sampler.h"
#include "target.h"

// Each photon picks an emitter, then a target. Target 0 is the whole scene, and means "unaimed".
typedef struct {
  DistributionRecord emitters, shares;
  Offset targets;
  float boundsMin[3], boundsMax[3];
} Aim;

DEVICE GLOBAL const Target *targetAt(Scene scene, GLOBAL const Aim *aim, int target) {
  return recordAt(scene, Target, aim->targets) + target;
}

// The target that a ray was aimed at counts even if rounding has put the ray just outside it.
OUTLINED float emissionPdf(Scene scene, GLOBAL const Aim *aim, const LightRay *light, float3 point, int aimedAt) {
  GLOBAL const Emitter *emitter = emitterAt(scene, light->emitter);
  Distribution shares = distributionOf(scene, &aim->shares);
  float unaimed = isLocal(emitter) ? directionPdf(scene, emitter, light) : 0, sum = 0;
  for (int i = 0; i < shares.size; i++) {
    GLOBAL const Target *target = targetAt(scene, aim, i);
    if (isLocal(emitter)) {
      float aimed = targetConePdf(target, light->origin.position, light->direction, unaimed, i == aimedAt);
      sum += binProbability(shares, i) * (i == 0 ? unaimed : aimed);
    } else if (i == aimedAt || isPierced(target, point, light->direction)) {
      sum += binProbability(shares, i) * targetDiscPdf(target);
    }
  }
  return binProbability(distributionOf(scene, &aim->emitters), light->emitter) * light->originPdf * sum;
}

// What turns an emission's pdf into a density of rays.
DEVICE float emissionSpread(Scene scene, const LightRay *light) {
  GLOBAL const Emitter *emitter = emitterAt(scene, light->emitter);
  return !isLocal(emitter) ? 1 : isSingular(emitter) ? square(light->distance) : profile(scene, emitter, light);
}

// The density with which a photon takes a ray that reaches a point: per unit of area across the ray there and, unless
// the emitter is singular, per unit of solid angle.
DEVICE float rayDensity(Scene scene, GLOBAL const Aim *aim, const LightRay *light, float3 point) {
  return emissionPdf(scene, aim, light, point, -1) / emissionSpread(scene, light);
}

// Backing off no further than the scene's box keeps the ray's digits for where it matters.
DEVICE Ray enterScene(GLOBAL const Aim *aim, GLOBAL const Target *target, float3 onDisc, float3 direction) {
  float back = INFINITY;
  for (int axis = 0; axis < 3; axis++) {
    float pace = component(direction, axis), face = pace > 0 ? aim->boundsMin[axis] : aim->boundsMax[axis];
    float margin = 1e-3f * target->radius + 16 * ROUNDOFF * fabs(face);
    if (pace != 0) back = lesser(back, (component(onDisc, axis) - face) / pace + margin / fabs(pace));
  }
  return rayToward(onDisc - greater(back * 1.001f, 0) * direction, direction);
}

typedef struct {
  Ray ray;
  Rgb flux;  // as if it were the only photon
  float pdf;
} Emission;

// Picks a ray of light, and returns whether it carries any.
DEVICE bool emit(Scene scene, GLOBAL const Aim *aim, Sampler *sampler, LightRay *light, Emission *dest) {
  // One number makes both choices and then steers the ray, so that each kind of ray is stratified by itself.
  Distribution emitters = distributionOf(scene, &aim->emitters), shares = distributionOf(scene, &aim->shares);
  float2 u = nextPair(sampler);
  light->emitter = pickBin(emitters, u.x);
  u.x = binRemainder(emitters, light->emitter, u.x);
  int chosen = pickBin(shares, u.x);
  u.x = binRemainder(shares, chosen, u.x);

  GLOBAL const Emitter *emitter = emitterAt(scene, light->emitter);
  GLOBAL const Target *target = targetAt(scene, aim, chosen);
  float2 onEmitter = isSingular(emitter) ? vec2(0, 0) : nextPair(sampler);
  float3 onRay;
  float factor = 1;
  if (isLocal(emitter)) {
    sampleOrigin(scene, emitter, onEmitter, light);
    onRay = light->origin.position;
    light->direction = chosen == 0 || targetContains(target, onRay) ? sampleLocalDirection(scene, emitter, u, light)
                                                                    : sampleTargetCone(target, onRay, u);
    dest->ray = spawn(&light->origin, light->direction);
    factor = profile(scene, emitter, light);
  } else {
    sampleFarDirection(scene, emitter, onEmitter, light);
    onRay = toWorld(basisAround(light->direction), warpDisc(u)) * target->radius + load3(target->center);
    dest->ray = enterScene(aim, target, onRay, light->direction);
  }
  dest->pdf = emissionPdf(scene, aim, light, onRay, chosen);
  dest->flux = light->radiance * (factor / dest->pdf);
  return dest->pdf > 0 && !isBlack(dest->flux);
}
