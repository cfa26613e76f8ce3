// Gathers with a surface's matte lobes, and goes on by its others, on which photons would make a poor picture.
#include "render/math/rgb.h"

typedef struct {
  Rgb onward;  // the share of the last bounce that was not matte
} PathState;

#include "../trace/gathering_path.h"

// Whether no camera path could find this photon's light, so that glossy lobes must gather it too.
DEVICE bool isBeyondCameraPaths(const Photon *photon) { return photon->caustic && photon->fromSingular; }

DEVICE float sampledWeight(CameraPath *path) { return plainSampledWeight(path); }
DEVICE float hitWeight(const CameraPath *path) { return plainHitWeight(path); }

DEVICE Rgb photonShare(const CameraPath *path, const Photon *photon, const Scatter *scatter) {
  return isBeyondCameraPaths(photon) ? scatter->value : scatter->matteValue;
}

DEVICE float restOf(float part, float whole) { return part < whole ? 1 - part / whole : 0; }

DEVICE void traceCameraPath(GatheringPath *path) {
  CameraPath *camera = &path->camera;
  Walker *walker = &camera->walker;
  path->state.onward = WHITE;
  // The whole of a bounce counts toward a light that it hits next, for that is direct light.
  while (advanceCameraPath(camera)) {
    walker->throughput *= path->state.onward;
    if (isBlack(walker->throughput)) return;
    shade(walker);
    if (walker->bsdf.rough) {
      sampleLights(camera);
      if (walker->bsdf.matte || lightsOf(walker->scene)->hasSingular) gather(path, SHARP);
      if (walker->bsdf.matte) gather(path, SOFT);
    }
    if (!bounceCameraPath(camera) || !survives(walker, 0.1f)) return;
    Rgb whole = walker->scatter.value, matte = walker->scatter.matteValue;
    path->state.onward = vec3(restOf(matte.x, whole.x), restOf(matte.y, whole.y), restOf(matte.z, whole.z));
  }
}
