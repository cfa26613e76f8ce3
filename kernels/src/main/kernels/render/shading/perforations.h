// Lets rays through a material's holes. Where it is partly opaque, a hash of the ray decides.
#include "../sampling/hash.h"
#include "finish.h"

DEVICE uint hashVector(float3 v) { return hashCombine(hashCombine(hashMix(as_uint(v.x)), as_uint(v.y)), as_uint(v.z)); }

OUTLINED bool meetsSolid(Scene scene, Hit hit, const Ray *ray) {
  uint where = hashCombine(hashVector(ray->origin), hashVector(ray->direction));
  float chance = hashToUnit(hashCombine(where, hashCombine(hashMix(hit.surface), as_uint(hit.distance))));
  SurfacePoint point;
  point.hit = hit;
  locate(scene, &point);
  return chance < textureColorAt(scene, &finishOf(scene, hit.surface)->opacity, &point).x;
}

DEVICE bool stops(Scene scene, Hit hit, const Ray *ray) {
  return !finishOf(scene, hit.surface)->perforated || meetsSolid(scene, hit, ray);
}
