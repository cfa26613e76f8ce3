// Reads the caustic map.
#include "density.h"

#define LEAST_COSINE 0.05f

// The irradiance on a receiver that lies on the walker's surface, and may be tilted against it.
DEVICE Rgb causticIrradiance(const Density *density, Walker *walker, float3 receiverNormal) {
  float3 facing = walker->point.normal * signOf(dot(walker->point.normal, receiverNormal));
  Rgb sum = BLACK;
  for (int i = 0, found = gatherDensity(density, walker, walker->point.position, facing, false); i < found; i++) {
    float3 back = photonBack(foundPhoton(density, i));
    float landed = dot(back, facing), tilt = 1 + (dot(back, receiverNormal) - landed) / greater(landed, LEAST_COSINE);
    sum += foundIrradiance(density, i) * greater(tilt, 0);
  }
  return sum;
}

// The radiance that leaves the walker's vertex: by its matte lobes and, of light that no path from the eye can find, by
// its other rough ones too.
DEVICE Rgb causticRadiance(const Density *density, Walker *walker, int maxDepth) {
  float3 facing = walker->point.normal * signOf(dot(walker->point.normal, walker->back));
  Rgb sum = BLACK;
  for (int i = 0, found = gatherDensity(density, walker, walker->point.position, facing, true); i < found; i++) {
    StoredPhoton photon = foundPhoton(density, i);
    float3 back = photonBack(photon), normal = photonNormal(photon);
    Scatter scatter;
    if (photonDepth(photon) + walker->depth - 1 <= maxDepth && dot(back, facing) * dot(normal, facing) > 0 &&
        evaluateBsdf(&walker->bsdf, back, &scatter)) {
      Rgb value = isFromSingular(photon) ? scatter.value : scatter.matteValue;
      sum += foundIrradiance(density, i) * value * (1 / greater(scatter.cosine, dot(normal, back)));
    }
  }
  return sum;
}
