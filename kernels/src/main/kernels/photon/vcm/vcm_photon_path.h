// A photon that shows itself to the camera while it is sharp, and keeps the history that its weights need.
#include "../trace/splats.h"
#include "photon_weights.h"

DEVICE void splat(PhotonPath *path) {
  Walker *walker = &path->walker;
  GLOBAL const Sensor *sensor = sensorOf(walker->scene);
  Sighting sighting;
  Scatter toCamera;
  if (!sight(sensor, walker->point.position, hasLens(sensor) ? nextPair(&walker->sampler) : vec2(0, 0), &sighting) ||
      !evaluateBsdf(&walker->bsdf, sighting.direction, &toCamera) ||
      isBlocked(walker, rayAimedAt(offsetToward(&walker->point, sighting.direction), sighting.lensPoint))) {
    return;
  }
  float weight = ofSplat(path, &sighting, &toCamera);
  Rgb radiance = path->photon.flux * toCamera.value * (weight / (sighting.pixelArea * countOf(path->plan->photons)));
  addSplat(walker->scene, path->frame, &sighting, radiance, path->photon.caustic);
}

DEVICE void land(PhotonPath *path) {
  photonArrived(path);
  if (splatsAreUsed(path->walker.scene, path->plan) && !path->photon.soft) splat(path);
  store(path);
}
