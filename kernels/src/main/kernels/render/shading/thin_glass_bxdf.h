// A pane: two parallel boundaries so close that light leaves where it came in.
#include "bxdf.h"

DEVICE float3 sampleThinGlass(const Bxdf *lobe, float3 from, Sampler *sampler, Branch *branch) {
  float once = fresnelDielectric(fabs(from.z), lobe->ior);
  // The sum over any number of bounces between the two faces.
  float reflected = 2 * once / (1 + once);
  return vec3(-from.x, -from.y, reflects(branch, reflected, next(sampler)) ? from.z : -from.z);
}
