// A glowing triangle or sphere.
#include "emitter.h"

// What the emitters of one surface share.
typedef struct {
  int surface, twoSided;
  Texture radiance, seen;  // holes dim what is seen, as they let that share of rays pass
} Glow;

DEVICE GLOBAL const Glow *glowOf(Scene scene, GLOBAL const Emitter *emitter) {
  return recordAt(scene, Glow, emitter->details);
}

// Makes a ray start at the point that has these hit coordinates.
DEVICE void locateOrigin(Scene scene, GLOBAL const Emitter *emitter, float3 coordinates, LightRay *ray) {
  GLOBAL const Glow *glow = glowOf(scene, emitter);
  Hit hit = {coordinates, 0, glow->surface, emitter->triangle, -1};
  ray->origin.hit = hit;
  locate(scene, &ray->origin);
  ray->radiance = clampNegative(textureColorAt(scene, &glow->seen, &ray->origin));
  ray->originPdf = 1 / emitter->area;
}

// Sets the radiance of a ray from a point that a path has hit.
DEVICE void evaluateArea(Scene scene, GLOBAL const Emitter *emitter, const SurfacePoint *point, LightRay *ray) {
  ray->origin.position = point->position;
  ray->origin.normal = point->normal;
  ray->radiance = clampNegative(textureColorAt(scene, &glowOf(scene, emitter)->radiance, point));
  ray->originPdf = 1 / emitter->area;
}

DEVICE float areaIlluminationPdf(GLOBAL const Emitter *emitter, const LightRay *ray) {
  return square(ray->distance) / (emitter->area * fabs(dot(ray->direction, ray->origin.normal)));
}

DEVICE float3 sampleAreaDirection(GLOBAL const Glow *glow, float2 u, float3 normal) {
  bool behind = glow->twoSided && u.x >= 0.5f;
  float3 direction = warpCosineHemisphere(vec2(glow->twoSided ? 2 * u.x - behind : u.x, u.y));
  direction.z *= behind ? -1 : 1;
  return toWorld(basisAround(normal), direction);
}

DEVICE float areaProfile(GLOBAL const Glow *glow, const LightRay *ray) {
  float cosine = dot(ray->direction, ray->origin.normal);
  return glow->twoSided ? fabs(cosine) : greater(cosine, 0);
}

DEVICE float areaDirectionPdf(GLOBAL const Glow *glow, const LightRay *ray) {
  return areaProfile(glow, ray) * (glow->twoSided ? 0.5f * M_1_PI_F : M_1_PI_F);
}
