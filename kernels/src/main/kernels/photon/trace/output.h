// What both kinds of path write to.
#include "../plan/plan.h"
#include "render/camera/sensor.h"
#include "render/path/frame.h"

// The host reads these after each launch.
typedef struct {
  uint photons[KINDS], rays, gathers;
} Counters;

DEVICE Frame frameOf(Scene scene, Plan plan, GLOBAL uint *sums) {
  Frame frame = {sums, plan->layered ? sensorOf(scene)->width * sensorOf(scene)->height : 0};
  return frame;
}
