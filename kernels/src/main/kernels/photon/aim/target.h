// A ball that photons are aimed at.
#include "render/math/basis.h"
#include "render/sampling/warps.h"

typedef struct {
  float center[3], radius;
} Target;

DEVICE bool isPierced(GLOBAL const Target *target, float3 point, float3 direction) {
  return lengthSquared(cross(load3(target->center) - point, direction)) <= square(target->radius);
}

DEVICE bool isAhead(GLOBAL const Target *target, float3 point, float3 direction) {
  return dot(load3(target->center) - point, direction) > 0;
}

DEVICE bool targetContains(GLOBAL const Target *target, float3 point) {
  return lengthSquared(load3(target->center) - point) <= square(target->radius);
}

// The height of the cone that it fills, from a point outside.
DEVICE float targetConeHeight(GLOBAL const Target *target, float3 point) {
  return coneHeight(square(target->radius) / lengthSquared(load3(target->center) - point));
}

// A uniform direction toward it, from a point outside.
DEVICE float3 sampleTargetCone(GLOBAL const Target *target, float3 origin, float2 u) {
  return toWorld(basisAround(unit(load3(target->center) - origin)), warpCone(u, targetConeHeight(target, origin)));
}

// The density per solid angle of a ray that is aimed here. From inside there is nothing to aim at.
DEVICE float targetConePdf(GLOBAL const Target *target, float3 origin, float3 direction, float unaimed,
                           bool knownToHit) {
  if (targetContains(target, origin)) return unaimed;
  bool hits = knownToHit || (isPierced(target, origin, direction) && isAhead(target, origin, direction));
  return hits ? conePdf(targetConeHeight(target, origin)) : 0;
}

// The density per area of parallel rays spread evenly over it.
DEVICE float targetDiscPdf(GLOBAL const Target *target) { return 1 / (M_PI_F * target->radius * target->radius); }
