// One lobe at one point. Directions are local, with the front normal as +z, and all point away from the surface.
#include "../sampling/sampler.h"
#include "fresnel.h"
#include "ggx.h"

typedef struct {
  Rgb weight, first, second;  // as in Term
  Ggx facets;
  float ior;  // of a matte lobe, its coat's
  float coatScale;
  int kind;
  bool specular;
} Bxdf;

// Glass's choice between reflection and transmission.
typedef struct {
  bool favoursFaint;  // whether the fainter branch is to be taken more often than its share of the light
  float luck;         // the branch's share of the light, over the chance of taking it
} Branch;

DEVICE bool reflects(Branch *branch, float reflectance, float u) {
  if (!branch->favoursFaint) return u < reflectance;
  float root = safeSqrt(reflectance), chance = root / (root + safeSqrt(1 - reflectance));
  branch->luck = u < chance ? reflectance / chance : (1 - reflectance) / (1 - chance);
  return u < chance;
}

DEVICE bool isMatte(const Bxdf *lobe) { return lobe->kind <= UNDERCOAT; }
DEVICE bool isClear(const Bxdf *lobe) { return lobe->kind >= GLASS; }
DEVICE bool sameSide(float3 a, float3 b) { return a.z * b.z > 0; }
DEVICE float3 reflect(float3 from, float3 facet) { return facet * (2 * dot(from, facet)) - from; }
