// A glowing sphere. From outside, only the cone that it fills is sampled.
#include "area_emitter.h"

DEVICE GLOBAL const Sphere *glowingSphere(Scene scene, GLOBAL const Emitter *emitter) {
  return sphereOf(scene, glowOf(scene, emitter)->surface);
}

DEVICE float sphereSineSquared(GLOBAL const Sphere *sphere, float3 point) {
  return square(sphere->radius) / lengthSquared(point - load3(sphere->center));
}

// With a margin, so that rounding cannot put a point of the sphere itself outside.
DEVICE bool isOutsideSphere(Scene scene, GLOBAL const Emitter *emitter, float3 point) {
  return emitter->kind == SPHERE_EMITTER && sphereSineSquared(glowingSphere(scene, emitter), point) < 0.99f;
}

// A direction in the cone, then the normal where it meets the sphere, by the laws of sines and cosines.
DEVICE float3 sampleVisibleNormal(GLOBAL const Sphere *sphere, float3 point, float2 u) {
  float sineSquared = sphereSineSquared(sphere, point), sine = safeSqrt(sineSquared);
  float3 way = warpCone(u, coneHeight(sineSquared));
  float offAxis = way.x * way.x + way.y * way.y, cosIncidence = safeSqrt(1 - offAxis / sineSquared);
  float widen = way.z / sine - cosIncidence;
  float3 normal = vec3(way.x * widen, way.y * widen, offAxis / sine + way.z * cosIncidence);
  return toWorld(basisAround(unit(point - load3(sphere->center))), normal);
}
