// An emitter infinitely far away: the sun, a uniform sky, or an environment. A ray from it may pass anywhere.
#include "environment_emitter.h"

typedef struct {
  float direction[3], irradiance[3];
} Sun;

// Sets the radiance and origin pdf of a ray in a given direction, as if sampleFarDirection had picked it.
DEVICE void evaluateFar(Scene scene, GLOBAL const Emitter *emitter, LightRay *ray) {
  if (emitter->kind == ENVIRONMENT_EMITTER) {
    evaluateEnvironment(scene, recordAt(scene, Environment, emitter->details), ray);
  } else {
    ray->radiance = emitter->kind == SKY_EMITTER ? load3(recordAt(scene, float, emitter->details)) : BLACK;
    ray->originPdf = emitter->kind == SKY_EMITTER ? SPHERE_PDF : 0;
  }
}

OUTLINED void sampleFarDirection(Scene scene, GLOBAL const Emitter *emitter, float2 u, LightRay *dest) {
  if (emitter->kind == ENVIRONMENT_EMITTER) {
    sampleEnvironment(scene, recordAt(scene, Environment, emitter->details), u, dest);
  } else if (emitter->kind == SKY_EMITTER) {
    dest->direction = warpSphere(u);
    evaluateFar(scene, emitter, dest);
  } else {
    GLOBAL const Sun *sun = recordAt(scene, Sun, emitter->details);
    dest->direction = load3(sun->direction);
    dest->radiance = load3(sun->irradiance);
    dest->originPdf = 1;
  }
}

DEVICE bool illuminateFromFar(Scene scene, GLOBAL const Emitter *emitter, float2 u, LightRay *dest) {
  sampleFarDirection(scene, emitter, u, dest);
  return dest->originPdf > 0 && !isBlack(dest->radiance);
}
