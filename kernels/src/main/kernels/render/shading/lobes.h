// The methods of Bxdf.java, which choose by a lobe's kind. Only rough lobes are evaluated, or have a density.
#include "glass_bxdf.h"
#include "matte_bxdf.h"
#include "reflection_bxdf.h"
#include "thin_glass_bxdf.h"

DEVICE float lobeAlbedo(const Bxdf *lobe, float cosine) {
  return isMatte(lobe) ? matteAlbedo(lobe, cosine) : isClear(lobe) ? 1 : reflectionAlbedo(lobe, cosine);
}

DEVICE bool sampleLobe(const Bxdf *lobe, float3 from, Sampler *sampler, Branch *branch, float3 *to) {
  if (isMatte(lobe) || lobe->kind == THIN_GLASS) {
    *to = isMatte(lobe) ? sampleMatte(lobe, from, sampler) : sampleThinGlass(lobe, from, sampler, branch);
    return true;
  }
  float3 facet = lobe->specular ? vec3(0, 0, 1) : ggxSampleVisible(lobe->facets, from, nextPair(sampler));
  if (lobe->kind == GLASS) return sampleGlass(lobe, from, facet, sampler, branch, to);
  return sampleReflection(lobe, from, facet, to);
}

DEVICE Rgb evaluateLobe(const Bxdf *lobe, float3 toEye, float3 toLight) {
  if (isMatte(lobe)) return evaluateMatte(lobe, toEye, toLight);
  return lobe->kind == GLASS ? evaluateGlass(lobe, toEye, toLight) : evaluateReflection(lobe, toEye, toLight);
}

DEVICE float lobePdf(const Bxdf *lobe, float3 from, float3 to) {
  if (isMatte(lobe)) return mattePdf(lobe, from, to);
  return lobe->kind == GLASS ? glassPdf(lobe, from, to) : reflectionPdf(lobe, from, to);
}

DEVICE Rgb specularWeight(const Bxdf *lobe, float3 from, float3 to) {
  return isClear(lobe) ? glassTint(lobe, from, to) : reflectanceAt(lobe, fabs(from.z));
}

DEVICE float lobeIorRatio(const Bxdf *lobe, float3 from, float3 to) {
  return lobe->kind == GLASS ? glassIorRatio(lobe, from, to) : 1;
}
