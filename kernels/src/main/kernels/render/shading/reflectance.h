// The colour of a mirror, or of one facet of a rough surface, as it changes with the angle.
#include "bxdf.h"

OUTLINED Rgb reflectanceAt(const Bxdf *lobe, float cosine) {
  if (lobe->kind == COAT) return splat3(fresnelDielectric(cosine, lobe->ior));
  if (lobe->kind == GLOSSY) return fresnelSchlick(cosine, lobe->first);
  return vec3(fresnelConductor(cosine, lobe->first.x, lobe->second.x),
              fresnelConductor(cosine, lobe->first.y, lobe->second.y),
              fresnelConductor(cosine, lobe->first.z, lobe->second.z));
}
