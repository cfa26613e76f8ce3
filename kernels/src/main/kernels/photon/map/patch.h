// The part of a surface that a gather may use: near the gather point, facing its way, and in sight of a spot just up
// the camera's ray.
#include "photon.h"
#include "render/world/walker.h"

#define LEAST_ALIGNMENT 0.7f
#define LIFT 0.01f
#define MAX_PROBES 8

// Whether a photon landed on a surface like this one, and on the side that its direction belongs to.
DEVICE bool isAligned(const Walker *walker, const Photon *photon) {
  float3 normal = walker->point.normal;
  return dot(photon->normal, normal) * signOf(dot(photon->back, normal)) > LEAST_ALIGNMENT;
}

DEVICE bool probeHits(Walker *walker, float3 lookout, float radius) {
  const SurfacePoint *center = &walker->point;
  // Distributed as the kernel, 1 - r^2.
  float2 u = nextPair(&walker->sampler);
  float away = radius * safeSqrt(1 - safeSqrt(u.x));
  float3 spot = center->position + toWorld(basisAround(center->normal), vec3(cosTurns(u.y), sinTurns(u.y), 0) * away);
  Ray ray = {lookout, spot - lookout, 2};
  SurfacePoint probed;
  if (!intersect(walker, ray, &probed.hit)) return false;
  locate(walker->scene, &probed);
  return fabs(dot(probed.normal, center->normal)) > LEAST_ALIGNMENT &&
         lengthSquared(probed.position - center->position) < square(radius + 4 * center->clearance);
}

// A factor that corrects a gather, on average: zero if one of its photons, picked by contribution, is out of sight;
// else the number of random points it takes to hit the patch (Qin et al. 2015).
DEVICE float patchCorrection(Walker *walker, const Photon *witness, float radius) {
  const SurfacePoint *point = &walker->point;
  float3 lookout = offsetToward(point, walker->back) + lesser(radius, 0.5f * point->hit.distance) * walker->back;
  float facing = signOf(dot(witness->back, point->normal) * dot(walker->back, point->normal));
  float3 spot = witness->position + facing * (point->clearance + LIFT * radius) * witness->normal;
  if (isBlocked(walker, rayAimedAt(lookout, spot))) return 0;
  int probes = 1;
  while (probes < MAX_PROBES && !probeHits(walker, lookout, radius)) probes++;
  return probes;
}
