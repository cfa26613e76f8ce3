// A path from the camera that finds light in two ways at every vertex: by sampling the lights, and by hitting them.
#include "../camera/sensor.h"
#include "../light/lights.h"
#include "../world/walker.h"
#include "frame.h"

#define FAINT_WEIGHT 0.1f

typedef struct {
  LightRay light;   // the ray from the light that was last sampled or hit
  Scatter toLight;  // what the BSDF does with the ray that was last sampled
  float3 previous;  // the vertex before the current one
  Rgb found[LAYERS];
  int maxDepth, roughBounces, firstRoughDepth;
  Walker walker;
} CameraPath;

// Each integrator defines these: the share of the light just sampled, or just hit, that is to count.
DEVICE float sampledWeight(CameraPath *path);
DEVICE float hitWeight(const CameraPath *path);

// And these: a way onward for the walker, and how many times likelier that makes a direction than the BSDF alone would.
DEVICE bool scatterOnward(CameraPath *path);
DEVICE float steeringOf(const CameraPath *path, const Scatter *scatter);

// Veach and Guibas 1995. Written as a ratio, so that no square overflows.
DEVICE float powerHeuristic(float used, float other) { return 1 / (1 + square(other / used)); }

DEVICE bool lightIsSingular(const CameraPath *path) {
  return isSingular(emitterAt(path->walker.scene, path->light.emitter));
}

// How sampling and hitting a light share it between them.
DEVICE float plainSampledWeight(const CameraPath *path) {
  if (lightIsSingular(path)) return 1;
  return powerHeuristic(path->light.pdf, path->toLight.pdf * steeringOf(path, &path->toLight));
}

DEVICE float plainHitWeight(const CameraPath *path) {
  const Walker *walker = &path->walker;
  if (walker->scatter.specular) return 1;
  float sampling = illuminationPdf(walker->scene, path->previous, &path->light);
  return powerHeuristic(walker->scatter.pdf * walker->steering, sampling);
}

// Starts sample number `index` of a pixel, which is numbered in rows from the top.
DEVICE void startCameraPath(CameraPath *path, Scene scene, uint key, int pixel, int64 index, int maxDepth) {
  Walker *walker = &path->walker;
  startWalker(walker, scene, RADIANCE);
  walker->sampler = startSampler(scene, hashCombine(key, pixel), index);
  walker->ray = sampleRay(scene, pixel % sensorOf(scene)->width, pixel / sensorOf(scene)->width, &walker->sampler);
  for (int layer = 0; layer < LAYERS; layer++) path->found[layer] = BLACK;
  path->maxDepth = maxDepth;
  path->roughBounces = path->firstRoughDepth = 0;
}

// Adds radiance that leaves the current vertex toward the previous one.
DEVICE void addLight(CameraPath *path, Rgb radiance, int layer) {
  path->found[layer] += radiance * path->walker.throughput;
}

OUTLINED void addHit(CameraPath *path, int scatterings) {
  bool isDirect = path->roughBounces == 0 || (path->roughBounces == 1 && path->firstRoughDepth == scatterings);
  int layer = isDirect ? DIRECT : path->roughBounces == 1 ? CAUSTIC : INDIRECT;
  addLight(path, path->light.radiance * hitWeight(path), layer);
}

// Moves to the next vertex and adds the light hit. Returns whether the path may scatter there.
DEVICE bool advanceCameraPath(CameraPath *path) {
  Walker *walker = &path->walker;
  int scatterings = walker->depth;
  if (advance(walker)) {
    if (glowAt(walker->scene, &walker->point, walker->back, &path->light)) addHit(path, scatterings);
    return walker->depth <= path->maxDepth;
  }
  for (int emitter = lightsOf(walker->scene)->localCount; emitter < lightsOf(walker->scene)->count; emitter++) {
    if (glowFrom(walker->scene, emitter, walker->back, &path->light)) addHit(path, scatterings);
  }
  return false;
}

DEVICE bool isShadowed(CameraPath *path) {
  Ray shadow = spawn(&path->walker.point, path->toLight.direction);
  if (path->light.emitter < lightsOf(path->walker.scene)->localCount) {
    shadow = rayAimedAt(shadow.origin, offsetToward(&path->light.origin, path->light.direction));
  }
  return isBlocked(&path->walker, shadow);
}

// Russian roulette spares most of the shadow rays whose light would hardly count.
DEVICE void addSample(CameraPath *path, float weight) {
  if ((weight >= FAINT_WEIGHT || next(&path->walker.sampler) * FAINT_WEIGHT < weight) && !isShadowed(path)) {
    Rgb radiance = path->light.radiance * path->toLight.value * (greater(weight, FAINT_WEIGHT) / path->light.pdf);
    addLight(path, radiance, path->roughBounces == 0 ? DIRECT : INDIRECT);
  }
}

// Adds the light that reaches the current vertex straight from the lights.
DEVICE void sampleLights(CameraPath *path) {
  Walker *walker = &path->walker;
  LightRay *light = &path->light;
  for (int group = 0; group < lightGroupCount(lightsOf(walker->scene)); group++) {
    endBlock(&walker->sampler);
    if (illuminate(walker->scene, group, walker->point.position, nextPair(&walker->sampler), light) &&
        evaluateBsdf(&walker->bsdf, -light->direction, &path->toLight)) {
      addSample(path, sampledWeight(path));
    }
  }
}

// Picks the way onward, or returns false if the path ends.
DEVICE bool bounceCameraPath(CameraPath *path) {
  Walker *walker = &path->walker;
  // Glass in view goes on with the pixel's block, so that its choices are stratified with the place in the pixel.
  if (walker->bsdf.rough || path->roughBounces > 0) endBlock(&walker->sampler);
  walker->bsdf.favoursFaintBranch = path->roughBounces == 0;
  path->previous = walker->point.position;
  if (!scatterOnward(path)) return false;
  if (!walker->scatter.specular && path->roughBounces++ == 0) path->firstRoughDepth = walker->depth;
  return true;
}

DEVICE bool isSpecularSoFar(const CameraPath *path) { return path->roughBounces == 0; }
