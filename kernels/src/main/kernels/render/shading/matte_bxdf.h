// Lambert's law, on the near side or the far one, bare or under a clear coat.
#include "bxdf.h"

// Takes a lobe whose weight and ior are set.
DEVICE void setMatte(GLOBAL const Term *term, Bxdf *lobe) {
  lobe->specular = false;
  if (lobe->kind != UNDERCOAT) return;
  float entering = 1 - fresnelDiffuseDielectric(lobe->ior);
  lobe->coatScale = 1 / entering;
  if (term->deepens) {
    // The geometric series of bounces between the base and the underside of the coat.
    float escaping = entering / (lobe->ior * lobe->ior);
    Rgb bounded = fmin(lobe->weight, WHITE);
    lobe->weight = bounded * escaping / (1.0f - bounded * (1 - escaping));
  }
}

DEVICE bool isLambertian(const Bxdf *lobe) { return isMatte(lobe) && lobe->kind != TRANSLUCENT && lobe->ior == 1; }
DEVICE float matteSide(const Bxdf *lobe) { return lobe->kind == TRANSLUCENT ? -1.0f : 1.0f; }

DEVICE float matteAlbedo(const Bxdf *lobe, float cosine) {
  return lobe->ior == 1 ? 1 : 1 - fresnelDielectric(cosine, lobe->ior);
}

DEVICE float3 sampleMatte(const Bxdf *lobe, float3 from, Sampler *sampler) {
  float3 to = warpCosineHemisphere(nextPair(sampler));
  return vec3(to.x, to.y, copysign(to.z, matteSide(lobe) * from.z));
}

DEVICE Rgb evaluateMatte(const Bxdf *lobe, float3 toEye, float3 toLight) {
  float coat =
      lobe->ior == 1 ? 1 : matteAlbedo(lobe, fabs(toEye.z)) * matteAlbedo(lobe, fabs(toLight.z)) * lobe->coatScale;
  return splat3(matteSide(lobe) * toEye.z * toLight.z > 0 ? coat * M_1_PI_F : 0);
}

DEVICE float mattePdf(const Bxdf *lobe, float3 from, float3 to) {
  return matteSide(lobe) * from.z * to.z > 0 ? fabs(to.z) * M_1_PI_F : 0;
}
