// How much light a smooth boundary reflects. An ior is the far side's index over the near side's.
#include "../math/floats.h"

// Snell's law. Zero if all light is reflected.
DEVICE float refractedCosine(float cosine, float ior) { return safeSqrt(1 - (1 - cosine * cosine) / (ior * ior)); }

DEVICE float fresnelDielectric(float cosine, float ior) {
  float refracted = refractedCosine(cosine, ior);
  if (refracted == 0) return 1;
  float parallel = (ior * cosine - refracted) / (ior * cosine + refracted);
  float perpendicular = (cosine - ior * refracted) / (cosine + ior * refracted);
  return 0.5f * (parallel * parallel + perpendicular * perpendicular);
}

// Under light from all directions, by the fit of Kulla and Conty (2017).
DEVICE float fresnelDiffuseDielectric(float ior) {
  float denser = ior >= 1 ? ior : 1 / ior, fromOutside = (denser - 1) / (4.08567f + 1.00071f * denser);
  return ior >= 1 ? fromOutside : 1 - ior * ior * (1 - fromOutside);
}

// The same equations with a complex index, in real arithmetic.
DEVICE float fresnelConductor(float cosine, float ior, float extinction) {
  float cos2 = cosine * cosine, sin2 = 1 - cos2;
  float real = ior * ior - extinction * extinction - sin2;
  float modulus = safeSqrt(real * real + 4 * square(ior * extinction));
  float odd = 2 * cosine * safeSqrt(0.5f * (modulus + real)), even = cos2 * modulus + sin2 * sin2;
  float perpendicular = (modulus + cos2 - odd) / (modulus + cos2 + odd);
  float parallel = perpendicular * (even - odd * sin2) / (even + odd * sin2);
  return clamped(0.5f * (parallel + perpendicular), 0, 1);
}

DEVICE float3 fresnelSchlick(float cosine, float3 facing) {
  float grazing = 1 - cosine;
  return facing + (1.0f - facing) * (square(square(grazing)) * grazing);
}
