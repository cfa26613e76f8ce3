// Answers a batch of queries for irradiance or radiance, by final gathering. A work-item traces a few of one query's paths.
#include "gather_path.h"

#define STRAIGHT (1 - 1e-5f)

// What DeviceMeter writes of a solution.
typedef struct {
  int maxDepth, neighbours, kernelKind, siteCount, firstBucket;
  float causticCutoff, siteCutoff, sceneTolerance;
} MapsRecord;

DEVICE uint combineVector(uint key, float3 v) {
  return hashCombine(hashCombine(hashCombine(key, as_int(v.x)), as_int(v.y)), as_int(v.z));
}

// Puts the origin just clear of the surface that the point lies on, if any. Returns whether photons land on that.
DEVICE bool settle(Walker *walker, float sceneTolerance, float3 normal, float3 *origin) {
  float tolerance = sceneTolerance + 32 * ROUNDOFF * maxChannel(fabs(*origin));
  Ray down = {*origin + tolerance * normal, -normal, 2 * tolerance};
  *origin = down.origin;
  walker->ray = down;
  if (!advance(walker)) return false;
  *origin = offsetToward(&walker->point, normal);
  shade(walker);
  return walker->bsdf.rough && fabs(dot(walker->point.normal, normal)) > LEAST_ALIGNMENT;
}

// No photon lands in mid air, and no ray hits a point or distant light. So sun through a window needs this third way.
DEVICE bool passesStraight(GatherPath *path, float3 origin) {
  Walker *walker = &path->walker;
  startWalker(walker, walker->scene, RADIANCE);
  walker->ray = rayToward(origin, -path->light.direction);
  float remaining = path->light.emitter < lightsOf(walker->scene)->localCount ? path->light.distance : INFINITY;
  while (advance(walker) && walker->point.hit.distance < remaining) {
    remaining -= walker->point.hit.distance;
    shade(walker);
    if (walker->depth >= path->maxDepth || !bounce(walker) || !walker->scatter.specular) return false;
  }
  return -dot(walker->ray.direction, path->light.direction) > STRAIGHT;
}

// One sample of the irradiance that a group of lights gives.
DEVICE Rgb receiveLight(GatherPath *path, int group, float3 origin, float3 normal, bool hasCaustics) {
  Walker *walker = &path->walker;
  LightRay *light = &path->light;
  bool throughPanes = !hasCaustics && wants(path, CAUSTIC_PART);
  if (!sampleGroup(walker, group, origin, throughPanes || wants(path, DIRECT_PART), light)) return BLACK;
  float cosine = -dot(light->direction, normal);
  if (cosine <= 0) return BLACK;
  Rgb value = light->radiance * (weightOfSample(walker->scene, light, cosine * M_1_PI_F) * cosine);
  if (!isShadowedFrom(walker, origin, light)) return wants(path, DIRECT_PART) ? value : BLACK;
  bool passes = throughPanes && isSingular(emitterAt(walker->scene, light->emitter)) && passesStraight(path, origin);
  return passes ? value * walker->throughput : BLACK;
}

// Runs `count` items. Each query has `itemsEach`, and the launch begins with item `skipped` of the first in `queries`, which
// holds a point and a unit direction for each. An item writes the sum of its paths.
KERNEL void measure(Scene scene, GLOBAL const MapsRecord *maps, GLOBAL const float *sites, GLOBAL const int *planes,
                    int isIrradiance, int parts, int samples, uint requestKey, int pathsInItem, int itemsEach, int skipped,
                    int count, GLOBAL const float *queries, GLOBAL float *sums, GLOBAL int *nodes, GLOBAL float *distances,
                    TREE_PARAMETERS) {
  if (globalId() >= count) return;
  int query = (skipped + globalId()) / itemsEach, begin = (skipped + globalId()) % itemsEach * pathsInItem;
  float3 origin = load3(queries + 6 * query), direction = load3(queries + 6 * query + 3);
  uint key = combineVector(combineVector(requestKey, origin), direction);

  GatherPath path;
  int64 row = (int64)globalId() * maps->neighbours;
  Density caustics = {TREE_FIELDS, nodes + row, distances + row, maps->neighbours, maps->kernelKind, maps->causticCutoff};
  SiteIndex index = {sites, planes, maps->siteCount, maps->firstBucket, maps->siteCutoff};
  path.caustics = caustics;
  path.sites = index;
  path.parts = parts;
  path.maxDepth = maps->maxDepth;
  path.keptDepth = 0;
  Walker *walker = &path.walker;
  startWalker(walker, scene, RADIANCE);

  Rgb sum = BLACK;
  bool hasCaustics = isIrradiance && settle(walker, maps->sceneTolerance, direction, &origin) && hasCausticMap(&path);
  if (hasCaustics && begin == 0 && wants(&path, CAUSTIC_PART)) {
    sum = causticIrradiance(&path.caustics, walker, direction) * (float)samples;
  }
  int end = isIrradiance && path.maxDepth == 0 ? begin : begin + min(pathsInItem, samples - begin);
  for (int number = begin; number < end; number++) {
    walker->sampler = startSampler(scene, key, number);
    float3 looked = direction;
    if (isIrradiance) looked = toWorld(basisAround(direction), warpCosineHemisphere(nextPair(&walker->sampler)));
    float pdf = isIrradiance ? dot(looked, direction) * M_1_PI_F : 0;
    if (!isIrradiance || pdf > 0) {
      sum += followGather(&path, rayToward(origin, looked), pdf, hasCaustics) * (isIrradiance ? M_PI_F : 1.0f);
    }
    for (int group = 0; isIrradiance && group < lightGroupCount(lightsOf(scene)); group++) {
      walker->sampler = startSampler(scene, hashCombine(key, group), number);
      sum += receiveLight(&path, group, origin, direction, hasCaustics);
    }
  }
  store3(sums + 3 * globalId(), sum);
}
