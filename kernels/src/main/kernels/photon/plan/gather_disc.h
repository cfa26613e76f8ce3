// The cut-off of a pass's gathers. It depends on the surface point alone, so that paths from either end agree on it.
#include "plan.h"
#include "render/camera/sensor.h"

// The area of the first pass's disc, in pixels, on a surface whose detail is finer than that.
#define DETAIL_PIXELS 4

// A wide disc is safe only where the surface is flat: elsewhere the light changes with every fold.
DEVICE float discArea(Scene scene, Plan plan, const SurfacePoint *point, bool soft) {
  float pixel = greater(pixelAreaNear(sensorOf(scene), point->position), plan->leastPixelArea);
  return plan->shrinkage * pixel * clamped(flatArea(scene, point) / pixel, DETAIL_PIXELS, plan->merging[soft].pixels);
}

DEVICE float discRadius(Scene scene, Plan plan, const SurfacePoint *point, bool soft) {
  return safeSqrt(discArea(scene, plan, point, soft) / M_PI_F);
}
