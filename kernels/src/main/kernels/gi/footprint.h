// Finds how much of an estimate's disc is really surface, by rays from a lookout above its centre.
#include "kernel.h"
#include "render/world/walker.h"

#define LEAST_ALIGNMENT 0.7f
#define RIM_PROBES 5
#define PROBES 32
#define RIM 0.9f
#define GOLDEN_TURN 0.381966f
#define LEAST_SHARE 0.125f
#define WALL_MARGIN 0.8f

typedef struct {
  float3 center, normal, lookout;
  float radius, gap, wallDistance;
} Footprint;

// The lookout is one radius up, or half way to a ceiling that is lower.
DEVICE Footprint footprintAt(Walker *walker, float3 position, float3 normal, float radius) {
  float gap = 0.01f * radius + 8 * ROUNDOFF * dot(fabs(position), fabs(normal));
  Ray up = {position + gap * normal, normal, 2 * radius};
  Hit ceiling;
  float height = intersect(walker, up, &ceiling) ? 0.5f * ceiling.distance : radius;
  Footprint print = {position, normal, up.origin + height * normal, radius, gap, INFINITY};
  return print;
}

OUTLINED bool probe(Walker *walker, Footprint *print, float away, float turns) {
  Basis basis = basisAround(print->normal);
  float3 spot = print->center + print->radius * away * cosTurns(turns) * basis.tangent +
                print->radius * away * sinTurns(turns) * basis.bitangent;
  Ray ray = {print->lookout, spot - print->lookout, 2};
  SurfacePoint probed;
  if (!intersect(walker, ray, &probed.hit)) return false;
  locate(walker->scene, &probed);
  if (fabs(dot(probed.normal, print->normal)) > LEAST_ALIGNMENT) {
    return lengthSquared(probed.position - print->center) < square(1.1f * print->radius + print->gap);
  }
  if (probed.hit.distance < 1) print->wallDistance = lesser(print->wallDistance, print->radius * away * probed.hit.distance);
  return false;
}

// Returns the share of the kernel that lies on the surface.
DEVICE float measureFootprint(Walker *walker, Footprint *print, int kernelKind) {
  int rimHits = 0;
  while (rimHits < RIM_PROBES && probe(walker, print, RIM, (float)rimHits / RIM_PROBES)) rimHits++;
  if (rimHits == RIM_PROBES) return 1;
  float found = 0, total = 0;
  for (int i = 0; i < PROBES; i++) {
    float squared = (i + 0.5f) / PROBES, weight = kernelWeight(kernelKind, squared);
    total += weight;
    found += probe(walker, print, sqrt(squared), i * GOLDEN_TURN) ? weight : 0;
  }
  return found == 0 ? 1 : greater(found / total, LEAST_SHARE);
}

// Whether no wall stands between the centre and a point of the surface.
DEVICE bool isThisSideOfWalls(Walker *walker, const Footprint *print, float3 point) {
  return lengthSquared(point - print->center) < square(WALL_MARGIN * print->wallDistance) ||
         !isBlocked(walker, rayAimedAt(print->lookout, point + print->gap * print->normal));
}
