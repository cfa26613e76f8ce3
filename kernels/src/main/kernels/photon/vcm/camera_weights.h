// Follows a camera path, and says what share it has of each path that it completes.
#include "render/camera/perspective_sensor.h"
#include "render/path/camera_path.h"
#include "techniques.h"

typedef struct {
  Plan plan;
  float here[KINDS];    // the terms for meeting a photon at this vertex
  float behind[KINDS];  // the terms for a photon that leaves this vertex being met at an earlier one
  float freshBehind;    // the term for a photon straight from a light passing the previous vertex
  float bouncing;       // the term for the last bounce
  float shareWithoutPhotons;
  bool pastBlunt;
} CameraWeights;

DEVICE void startWeights(CameraWeights *weights, Plan plan) {
  weights->plan = plan;
  weights->pastBlunt = countOf(plan->photons) == 0;
  weights->behind[SHARP] = weights->behind[SOFT] = weights->freshBehind = 0;
  weights->bouncing = 1;
}

// Whether the path is to gather photons at this vertex, and whether that includes the sharp ones.
DEVICE bool merges(const CameraWeights *weights, const Walker *walker) {
  return walker->bsdf.rough && !weights->pastBlunt;
}

DEVICE bool mergesSharp(const CameraWeights *weights, const Walker *walker) {
  return walker->depth > 1 || !splatsAreUsed(walker->scene, weights->plan);
}

// Takes in the vertex that the walker has just shaded.
DEVICE void cameraArrived(CameraWeights *weights, const Walker *walker) {
  Scene scene = walker->scene;
  weights->here[SHARP] = weights->here[SOFT] = weights->shareWithoutPhotons = 0;
  if (!merges(weights, walker)) return;
  weights->here[SOFT] = merging(scene, weights->plan, &walker->point, SOFT);
  if (mergesSharp(weights, walker)) {
    weights->here[SHARP] = merging(scene, weights->plan, &walker->point, SHARP);
  } else {
    float footprint = pixelArea(sensorOf(scene), walker->ray.origin, walker->point.position);
    weights->here[SHARP] = splatting(scene, weights->plan, footprint, backCosine(&walker->bsdf));
  }
}

// The term for a photon that bounces here toward the camera, and is soft or sharp afterward.
DEVICE float passing(const CameraWeights *weights, float photonPdf, bool soft) {
  return favour(photonPdf) * weights->behind[soft];
}

// Takes in the bounce that the walker has just made.
DEVICE void cameraBounced(CameraWeights *weights, const Walker *walker) {
  const Scatter *scatter = &walker->scatter;
  weights->bouncing = favour(projectedPdf(scatter)) * steering(weights->plan, walker, scatter->direction);
  float photonPdf = reverseProjectedPdf(&walker->bsdf, scatter), perPdf = 1 / weights->bouncing;
  bool blunt = isBlunt(scatter, photonPdf);
  weights->freshBehind = passing(weights, photonPdf, blunt);
  weights->behind[SOFT] = (passing(weights, photonPdf, SOFT) + (scatter->specular ? 0 : weights->here[SOFT])) * perPdf;
  weights->behind[SHARP] = (weights->freshBehind + (scatter->specular ? 0 : weights->here[SHARP])) * perPdf;
  weights->pastBlunt |= blunt;
}

DEVICE float ofMerge(const CameraWeights *weights, const Walker *walker, const Photon *photon, const Scatter *scatter) {
  float photonPdf = reverseProjectedPdf(&walker->bsdf, scatter);
  bool blunt = isBlunt(scatter, photonPdf);
  float others = shorterPhotonPaths(photon->history, projectedPdf(scatter), blunt) +
                 passing(weights, photonPdf, photon->soft || blunt);
  return share(weights->here[photon->soft], others);
}

DEVICE float emittingTo(const CameraWeights *weights, const CameraPath *path, float3 point) {
  Scene scene = path->walker.scene;
  return emitting(scene, weights->plan, rayDensity(scene, aimOf(scene, weights->plan), &path->light, point));
}

// The share that sampling and hitting a light have between them.
DEVICE float ofSample(CameraWeights *weights, const CameraPath *path) {
  float sampling = favour(path->light.pdf / path->toLight.cosine);
  float hitting = 0, photons = 0;
  if (!lightIsSingular(path)) {
    hitting = favour(projectedPdf(&path->toLight)) * steering(weights->plan, &path->walker, path->toLight.direction);
  }
  if (weights->behind[SHARP] + weights->behind[SOFT] > 0) {
    float photonPdf = reverseProjectedPdf(&path->walker.bsdf, &path->toLight);
    photons = emittingTo(weights, path, path->walker.point.position) *
              passing(weights, photonPdf, isBlunt(&path->toLight, photonPdf));
  }
  float joint = share(sampling + hitting, photons);
  weights->shareWithoutPhotons = greater(weights->shareWithoutPhotons, joint);
  return joint;
}

// The same for a light that the walker has hit.
DEVICE float ofHit(const CameraWeights *weights, const CameraPath *path) {
  const Scatter *scatter = &path->walker.scatter;
  Scene scene = path->walker.scene;
  float sampling =
      scatter->specular ? 0 : favour(illuminationPdf(scene, path->previous, &path->light) / scatter->cosine);
  float photons = weights->freshBehind == 0 ? 0 : emittingTo(weights, path, path->previous) * weights->freshBehind;
  return share(sampling + weights->bouncing, photons);
}

// Guesses, from the lights sampled at this vertex, what share of the light from here on photons leave to the path.
DEVICE float shareOnward(const CameraWeights *weights) {
  return weights->shareWithoutPhotons == 0 ? 1 : weights->shareWithoutPhotons;
}
