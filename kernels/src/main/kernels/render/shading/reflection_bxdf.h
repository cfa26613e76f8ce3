// A mirror, or a rough surface of mirror facets (Torrance and Sparrow 1967).
#include "reflectance.h"

// Tilted facets reflect even where the flat surface would not, so a rough lobe always keeps a chance.
DEVICE float reflectionAlbedo(const Bxdf *lobe, float cosine) {
  return greater(meanChannel(reflectanceAt(lobe, cosine)), lobe->specular ? 0 : 0.02f);
}

DEVICE bool sampleReflection(const Bxdf *lobe, float3 from, float3 facet, float3 *to) {
  *to = reflect(from, facet);
  return lobe->specular || sameSide(from, *to);
}

DEVICE Rgb evaluateReflection(const Bxdf *lobe, float3 toEye, float3 toLight) {
  if (!sameSide(toEye, toLight)) return BLACK;
  float3 facet = unit(toEye + toLight);
  float visible = ggxDensity(lobe->facets, facet) * ggxJointMasking(lobe->facets, toEye, toLight);
  return reflectanceAt(lobe, fabs(dot(toEye, facet))) * (visible / (4 * toEye.z * toLight.z));
}

DEVICE float reflectionPdf(const Bxdf *lobe, float3 from, float3 to) {
  if (!sameSide(from, to)) return 0;
  float3 facet = unit(from + to);
  return ggxVisiblePdf(lobe->facets, from, facet) / (4 * fabs(dot(from, facet)));
}
