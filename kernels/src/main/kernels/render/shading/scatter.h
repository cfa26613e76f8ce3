// What a BSDF does with one more direction.
#include "../math/rgb.h"

typedef struct {
  float3 direction;
  Rgb value;       // the BSDF times the cosine of the way onward
  Rgb matteValue;  // the part of that which matte lobes give
  float pdf;       // per solid angle; 1 on a specular bounce
  float cosine;    // absolute, with the true normal
  float iorRatio;  // after the bounce over before it
  bool specular;
} Scatter;

DEVICE float projectedPdf(const Scatter *scatter) { return scatter->specular ? 1 : scatter->pdf / scatter->cosine; }

// Whether the bounce could as well have gone almost anywhere, given the density of taking it the other way.
DEVICE bool isBlunt(const Scatter *scatter, float reversePdf) { return projectedPdf(scatter) < 1 && reversePdf < 1; }
