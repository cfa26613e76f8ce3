// The second of Jensen's passes (1996), for one path. On the first matte surface it samples the lights, reads the caustic
// map and bounces on. That bounce is the final gather: on the next matte surface the global map answers for everything.
#include "caustics.h"
#include "illuminator.h"
#include "site_index.h"

#define GATHER_ROULETTE_BELOW 0.25f
#define AMPLE_DEPTH 5

enum Part { DIRECT_PART = 1, INDIRECT_PART = 2, CAUSTIC_PART = 4 };

typedef struct {
  Density caustics;
  SiteIndex sites;
  LightRay light;  // the ray from the light that was last sampled or hit
  float3 lastRough;
  Rgb irradiance, sum;
  // The paths of one query all begin alike, so the caustic estimate at their first vertex is kept.
  float3 keptPosition, keptBack;
  Rgb kept;
  int keptDepth;
  int parts, maxDepth, roughBounces, lastRoughDepth;
  bool gathering;  // whether the path has bounced off a matte lobe
  bool covered;    // whether the caustic map has given the light that the path might now find by way of mirrors and glass
  Walker walker;
} GatherPath;

DEVICE bool wants(const GatherPath *path, int parts) { return (path->parts & parts) != 0; }
DEVICE bool hasCausticMap(const GatherPath *path) { return path->caustics.tree.size > 0; }
DEVICE bool isSame(float3 a, float3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

DEVICE void addIf(GatherPath *path, bool wanted, Rgb radiance) {
  if (wanted) path->sum += radiance * path->walker.throughput;
}

OUTLINED void addLightHit(GatherPath *path, bool straight) {
  Scene scene = path->walker.scene;
  if (path->roughBounces == 0) {
    addIf(path, wants(path, DIRECT_PART), path->light.radiance);
  } else if (straight) {
    float weight = weightOfHit(scene, &path->light, path->lastRough, path->walker.scatter.pdf);
    addIf(path, wants(path, path->roughBounces == 1 ? DIRECT_PART : INDIRECT_PART), path->light.radiance * weight);
  } else if (!path->covered || emitterAt(scene, path->light.emitter)->kind == SKY_EMITTER) {
    addIf(path, wants(path, path->roughBounces == 1 ? CAUSTIC_PART : INDIRECT_PART), path->light.radiance);
  }
}

// Moves to the next vertex, and adds the light hit. Returns whether the path may scatter there.
DEVICE bool advanceGather(GatherPath *path) {
  Walker *walker = &path->walker;
  bool straight = walker->depth == path->lastRoughDepth;
  if (advance(walker)) {
    if (glowAt(walker->scene, &walker->point, walker->back, &path->light)) addLightHit(path, straight);
    return walker->depth <= path->maxDepth;
  }
  for (int emitter = lightsOf(walker->scene)->localCount; emitter < lightsOf(walker->scene)->count; emitter++) {
    if (glowFrom(walker->scene, emitter, walker->back, &path->light)) addLightHit(path, straight);
  }
  return false;
}

// Returns how many of the surface's lobes are of another kind than this.
DEVICE int lobesOtherThan(const Walker *walker, int kind) {
  GLOBAL const Finish *finish = finishOf(walker->scene, walker->point.hit.surface);
  int others = 0;
  for (int i = 0; i < finish->termCount; i++) others += recordAt(walker->scene, Term, finish->terms)[i].kind != kind;
  return others;
}

DEVICE int lobeCount(const Walker *walker) { return finishOf(walker->scene, walker->point.hit.surface)->termCount; }

// Finds the irradiance on the side of the eye, and returns whether the matte lobes are to make do with that.
DEVICE bool readGlobalMap(GatherPath *path) {
  Walker *walker = &path->walker;
  if (!path->gathering || lobesOtherThan(walker, TRANSLUCENT) < lobeCount(walker)) return false;
  path->irradiance = BLACK;
  if (!wants(path, INDIRECT_PART)) return true;
  float3 normal = walker->point.normal * signOf(dot(walker->point.normal, walker->back));
  bool deepEnough = walker->depth == 2 || path->maxDepth - walker->depth >= AMPLE_DEPTH;
  return deepEnough && relay(&path->sites, walker->point.position, normal, &path->irradiance);
}

DEVICE void sampleLightsAtVertex(GatherPath *path, bool wanted, bool served) {
  Walker *walker = &path->walker;
  LightRay *light = &path->light;
  for (int group = 0; group < lightGroupCount(lightsOf(walker->scene)); group++) {
    Scatter toLight;
    if (!sampleGroup(walker, group, walker->point.position, wanted, light) ||
        !evaluateBsdf(&walker->bsdf, -light->direction, &toLight)) {
      continue;
    }
    Rgb value = served ? toLight.value - toLight.matteValue : toLight.value;
    if (!isBlack(value) && !isShadowedFrom(walker, offsetToward(&walker->point, -light->direction), light)) {
      addIf(path, true, value * light->radiance * weightOfSample(walker->scene, light, toLight.pdf));
    }
  }
}

DEVICE Rgb causticAtVertex(GatherPath *path, bool first) {
  Walker *walker = &path->walker;
  bool known = first && walker->depth == path->keptDepth && isSame(walker->point.position, path->keptPosition) &&
               isSame(walker->back, path->keptBack);
  Rgb radiance = known ? path->kept : causticRadiance(&path->caustics, walker, path->maxDepth);
  if (first) {
    path->kept = radiance;
    path->keptPosition = walker->point.position;
    path->keptBack = walker->back;
    path->keptDepth = walker->depth;
  }
  return radiance;
}

DEVICE float ratioOf(float part, float whole) { return whole > 0 ? part / whole : 0; }

// A rough bounce is by all rough lobes at once. This goes on with one kind, and returns whether it is the matte.
DEVICE bool keepMatteOrGloss(Walker *walker) {
  Rgb both = walker->scatter.value, matte = walker->scatter.matteValue;
  float chance = meanChannel(matte) / meanChannel(both);
  if (chance <= 0 || chance >= 1) return chance > 0;
  bool keepsMatte = next(&walker->sampler) < chance;
  Rgb part = keepsMatte ? matte * (1 / chance) : (matte - both) * (1 / (chance - 1));
  walker->throughput *= vec3(ratioOf(part.x, both.x), ratioOf(part.y, both.y), ratioOf(part.z, both.z));
  return keepsMatte;
}

DEVICE bool bounceGather(GatherPath *path, bool served) {
  Walker *walker = &path->walker;
  endBlock(&walker->sampler);
  if (!bounce(walker)) return false;
  if (walker->scatter.specular) return path->roughBounces == 0 || wants(path, INDIRECT_PART | CAUSTIC_PART);
  bool matte = keepMatteOrGloss(walker);
  if (matte && served) {
    addIf(path, true, path->irradiance * M_1_PI_F);
    return false;
  }
  path->gathering |= matte;
  path->covered = matte && hasCausticMap(path);
  path->lastRough = walker->point.position;
  path->lastRoughDepth = walker->depth;
  return ++path->roughBounces == 1 || wants(path, INDIRECT_PART);
}

// Adds the light that the vertex reflects, and picks the way onward. Returns whether there is one.
DEVICE bool scatterGather(GatherPath *path) {
  Walker *walker = &path->walker;
  bool first = path->roughBounces == 0, served = walker->bsdf.matte && readGlobalMap(path);
  if (served && lobeCount(walker) == 1 && lobesOtherThan(walker, DIFFUSE) == 0) {
    Rgb weight = walker->bsdf.lobes[0].weight;
    addIf(path, true, vec3(lesser(weight.x, 1), lesser(weight.y, 1), lesser(weight.z, 1)) * path->irradiance * M_1_PI_F);
    return false;
  }
  if (walker->bsdf.rough) {
    sampleLightsAtVertex(path, wants(path, first ? DIRECT_PART : INDIRECT_PART), served);
    if (!served && hasCausticMap(path) && wants(path, first ? CAUSTIC_PART : INDIRECT_PART)) {
      addIf(path, true, causticAtVertex(path, first));
    }
  }
  return bounceGather(path, served);
}

// Returns the radiance that comes back along a ray. If `pdf` is zero the ray is an eye's. Otherwise it is that of a matte
// receiver, which has sampled the lights itself and picked the ray with that density.
DEVICE Rgb followGather(GatherPath *path, Ray ray, float pdf, bool covered) {
  Walker *walker = &path->walker;
  startWalker(walker, walker->scene, RADIANCE);
  walker->ray = ray;
  walker->scatter.pdf = pdf;
  walker->depth = path->lastRoughDepth = path->roughBounces = pdf > 0;
  path->lastRough = ray.origin;
  path->gathering = pdf > 0;
  path->covered = covered;
  path->sum = BLACK;
  while (advanceGather(path)) {
    shade(walker);
    if (!scatterGather(path) || !survives(walker, GATHER_ROULETTE_BELOW)) break;
  }
  return path->sum;
}
