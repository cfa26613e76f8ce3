// A path tracer's path that also merges with photons, and leaves to photons what they find more easily.
#include "camera_weights.h"

typedef CameraWeights PathState;

#include "../trace/gathering_path.h"

#define CAMERA_ROULETTE_BELOW 0.25f
// However well photons have served so far, the next light may be one that they do not reach.
#define LEAST_SHARE 0.1f

DEVICE CameraWeights *weightsOf(const CameraPath *path) { return &((GatheringPath *)path)->state; }
DEVICE float sampledWeight(CameraPath *path) { return plainSampledWeight(path) * ofSample(weightsOf(path), path); }
DEVICE float hitWeight(const CameraPath *path) { return plainHitWeight(path) * ofHit(weightsOf(path), path); }

DEVICE Rgb photonShare(const CameraPath *path, const Photon *photon, const Scatter *scatter) {
  return scatter->value * ofMerge(weightsOf(path), &path->walker, photon, scatter);
}

DEVICE void traceCameraPath(GatheringPath *path) {
  CameraPath *camera = &path->camera;
  Walker *walker = &camera->walker;
  CameraWeights *weights = &path->state;
  startWeights(weights, path->plan);
  while (advanceCameraPath(camera)) {
    shade(walker);
    cameraArrived(weights, walker);
    if (walker->bsdf.rough) sampleLights(camera);
    if (merges(weights, walker)) {
      gather(path, SOFT);
      if (mergesSharp(weights, walker)) gather(path, SHARP);
    }
    float threshold = CAMERA_ROULETTE_BELOW / greater(shareOnward(weights), LEAST_SHARE);
    if (!bounceCameraPath(camera) || !survives(walker, threshold)) return;
    cameraBounced(weights, walker);
  }
}
