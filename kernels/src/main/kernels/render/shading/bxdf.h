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

DEVICE bool isMatte(const Bxdf *lobe) { return lobe->kind <= UNDERCOAT; }
DEVICE bool isClear(const Bxdf *lobe) { return lobe->kind >= GLASS; }
DEVICE bool sameSide(float3 a, float3 b) { return a.z * b.z > 0; }
DEVICE float3 reflect(float3 from, float3 facet) { return facet * (2 * dot(from, facet)) - from; }
