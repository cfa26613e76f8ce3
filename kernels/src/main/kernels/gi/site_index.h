// Finds a site of precomputed irradiance near a point. Any site well within its radius will do.
#include "stored_photons.h"

#define SITE_SIZE 18
#define SITE_NORMAL_BITS 10
#define SLOTS 15
#define SITE_ALIGNMENT 0.9f
#define NEAR_ENOUGH 0.8f

typedef struct {
  GLOBAL const float *records;  // position, normal, radius, clear radius, relayed irradiance, and more
  GLOBAL const int *planes;     // for each node above the buckets: the key of its plane, with the axis in the lowest bits
  int size, firstBucket;
  float cutoff;
} SiteIndex;

// An int that sorts as the coordinate does, halved; and back.
DEVICE int keyOf(float coordinate) { return (as_int(coordinate) ^ (int)((uint)(as_int(coordinate) >> 31) >> 1)) >> 1; }
DEVICE float coordinateOfKey(int key) { return as_float((int)((uint)key << 1 ^ (uint)(key >> 31) >> 1)); }

DEVICE GLOBAL const float *siteAt(const SiteIndex *index, int site) { return index->records + (int64)site * SITE_SIZE; }

// A room's wall often lies in a split plane. The tree shared its sites out by x, y and z, so those decide here too.
DEVICE bool goesRight(const SiteIndex *index, int node, float3 point) {
  int plane = index->planes[node], axis = plane & 3, key = keyOf(component(point, axis));
  if ((plane ^ key) >> 2 != 0) return key > plane;
  GLOBAL const float *site = siteAt(index, node);
  for (int next = 0; next < 3 && component(point, axis) == site[axis]; next++) axis = next;
  return component(point, axis) > site[axis];
}

DEVICE void scanBucket(const SiteIndex *index, int bucket, float3 point, float3 normal, int *best, float *bestSquared) {
  for (int slot = 0; slot < SLOTS; slot++) {
    int site = (bucket << (31 - (int)clz((uint)slot + 1))) + slot;
    if (site >= index->size) return;
    float squared = lengthSquared(load3(siteAt(index, site)) - point);
    if (squared < *bestSquared &&
        dot(packedDirection(wordOf(siteAt(index, site), 3), SITE_NORMAL_BITS), normal) > SITE_ALIGNMENT) {
      *best = site;
      *bestSquared = squared;
    }
  }
}

// Returns a site that faces this way and is near enough or, failing that, the nearest; -1 if there is none.
DEVICE int findSite(const SiteIndex *index, float3 point, float3 normal, float *bestSquared) {
  int best = -1, node = 0;
  uint trail = 0;  // a bit for each ancestor whose far side is still to be seen
  *bestSquared = square(index->cutoff);
  while (true) {
    for (; node < index->firstBucket; trail = 2 * trail + 1) node = 2 * node + 1 + goesRight(index, node, point);
    scanBucket(index, node, point, normal, &best, bestSquared);
    if (best >= 0 && *bestSquared < square(NEAR_ENOUGH * siteAt(index, best)[4])) return best;
    for (; trail != 0; trail >>= 1, node = (node - 1) >> 1) {
      int plane = index->planes[(node - 1) >> 1];
      if ((trail & 1) != 0 && square(component(point, plane & 3) - coordinateOfKey(plane)) < *bestSquared) break;
    }
    if (trail == 0) return best;
    trail ^= 1;
    node = ((node + 1) ^ 1) - 1;
  }
}

// Gives the irradiance for a final gather, or returns false if no site is surely on this side of every wall.
DEVICE bool relay(const SiteIndex *index, float3 point, float3 normal, Rgb *dest) {
  float squared;
  int site = findSite(index, point, normal, &squared);
  if (site < 0 || squared > square(siteAt(index, site)[5])) return false;
  *dest = load3(siteAt(index, site) + 6);
  return true;
}
