// The anisotropic GGX distribution of facet normals, with Smith's height-correlated masking (Heitz 2014).
#include "../sampling/warps.h"
#include "finish.h"

#define SMOOTH_BELOW 1e-3f
#define LEAST_ALPHA 1e-4f

typedef struct {
  float alphaU, alphaV;
} Ggx;

DEVICE Ggx ggxOf(Scene scene, GLOBAL const Term *term, const TexturePoint *point) {
  Ggx facets = {greater(textureScalar(scene, &term->alongU, point), LEAST_ALPHA),
                greater(textureScalar(scene, &term->alongV, point), LEAST_ALPHA)};
  return facets;
}

DEVICE bool ggxIsSmooth(Ggx facets) { return greater(facets.alphaU, facets.alphaV) < SMOOTH_BELOW; }

DEVICE float ggxDensity(Ggx facets, float3 facet) {
  float stretched = square(facet.x / facets.alphaU) + square(facet.y / facets.alphaV) + facet.z * facet.z;
  return 1 / (M_PI_F * facets.alphaU * facets.alphaV * stretched * stretched);
}

// Smith's lambda: the facet area hidden from a direction, per unit that it sees.
DEVICE float ggxHidden(Ggx facets, float3 d) {
  float slopes = square(d.x * facets.alphaU) + square(d.y * facets.alphaV);
  return 0.5f * (safeSqrt(1 + slopes / (d.z * d.z)) - 1);
}

DEVICE float ggxMasking(Ggx facets, float3 d) { return 1 / (1 + ggxHidden(facets, d)); }

DEVICE float ggxJointMasking(Ggx facets, float3 a, float3 b) {
  return 1 / (1 + ggxHidden(facets, a) + ggxHidden(facets, b));
}

DEVICE float ggxVisiblePdf(Ggx facets, float3 from, float3 facet) {
  return ggxDensity(facets, facet) * ggxMasking(facets, from) * fabs(dot(from, facet) / from.z);
}

// Picks a facet, facing +z, as often as `from` sees it (Dupuy and Benyoub 2023).
DEVICE float3 ggxSampleVisible(Ggx facets, float3 from, float2 u) {
  float3 view = unit(vec3(from.x * facets.alphaU, from.y * facets.alphaV, from.z)) * signOf(from.z);
  float3 halfway = warpCone(u, 1 + view.z) + view;
  return unit(vec3(halfway.x * facets.alphaU, halfway.y * facets.alphaV, greater(halfway.z, 1e-7f)));
}
