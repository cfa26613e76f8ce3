// A ball that photons are aimed at.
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

// The density per area of parallel rays spread evenly over it.
DEVICE float targetDiscPdf(GLOBAL const Target *target) { return 1 / (M_PI_F * target->radius * target->radius); }
