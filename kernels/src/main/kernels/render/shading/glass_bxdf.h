// Reflection and refraction at a smooth or rough boundary (Walter et al. 2007).
#include "bxdf.h"

DEVICE float iorAcross(const Bxdf *lobe, float3 from) { return from.z > 0 ? lobe->ior : 1 / lobe->ior; }
DEVICE Rgb glassTint(const Bxdf *lobe, float3 from, float3 to) { return sameSide(from, to) ? WHITE : lobe->first; }

DEVICE float glassIorRatio(const Bxdf *lobe, float3 from, float3 to) {
  return sameSide(from, to) ? 1 : iorAcross(lobe, from);
}

DEVICE bool sampleGlass(const Bxdf *lobe, float3 from, float3 facet, Sampler *sampler, Branch *branch, float3 *to) {
  facet *= signOf(from.z);
  float cosine = dot(from, facet), across = iorAcross(lobe, from);
  if (reflects(branch, fresnelDielectric(cosine, across), next(sampler))) {
    *to = reflect(from, facet);
    return sameSide(from, *to);
  }
  *to = facet * (cosine / across - refractedCosine(cosine, across)) + from * (-1 / across);
  return from.z * (*to).z < 0;
}

OUTLINED float glassPdf(const Bxdf *lobe, float3 from, float3 to) {
  float ratio = glassIorRatio(lobe, from, to);
  float3 facet = unit(from + ratio * to);
  facet *= signOf(facet.z);
  float cosFrom = dot(from, facet), cosTo = dot(to, facet);
  if (!(cosFrom * from.z > 0 && cosTo * to.z > 0)) return 0;
  float reflected = fresnelDielectric(fabs(cosFrom), iorAcross(lobe, from));
  float facetPdf = ggxVisiblePdf(lobe->facets, from, facet);
  return sameSide(from, to) ? facetPdf * reflected / (4 * fabs(cosFrom))
                            : facetPdf * (1 - reflected) * fabs(cosTo) / square(cosTo + cosFrom / ratio);
}

// The density of sampling has every factor of the BSDF but for the masking of the second direction.
DEVICE Rgb evaluateGlass(const Bxdf *lobe, float3 toEye, float3 toLight) {
  float masking = ggxJointMasking(lobe->facets, toEye, toLight) / ggxMasking(lobe->facets, toEye);
  float value = glassPdf(lobe, toEye, toLight) * masking / fabs(toLight.z);
  if (!(value > 0)) return BLACK;
  return glassTint(lobe, toEye, toLight) * (value / square(glassIorRatio(lobe, toEye, toLight)));
}
