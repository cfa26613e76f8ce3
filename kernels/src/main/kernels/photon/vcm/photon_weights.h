// Keeps a photon's history as it bounces, and says what share of a path its splat has.
#include "../trace/photon_path.h"
#include "render/camera/perspective_sensor.h"
#include "techniques.h"

// Takes in the vertex that the walker has just shaded.
DEVICE void photonArrived(PhotonPath *path) {
  float term = steering(path->plan, &path->walker, path->walker.back);
  path->photon.history.unmerged *= term;
  path->photon.history.merged *= term;
}

DEVICE void bounced(PhotonPath *path, float cameraPdf, bool blunt) {
  const Walker *walker = &path->walker;
  Scene scene = walker->scene;
  History *history = &path->photon.history;
  bool specular = walker->scatter.specular;
  float perPdf = 1 / favour(projectedPdf(&walker->scatter)), carry = favour(cameraPdf) * perPdf;
  if (walker->depth == 1) {
    LightRay *light = &path->light;
    light->distance = walker->point.hit.distance;
    float hitting = path->photon.fromSingular ? 0 : carry * steering(path->plan, walker, walker->back);
    float sampling =
        specular ? 0 : favour(illuminationPdf(scene, walker->point.position, light) / backCosine(&walker->bsdf));
    float density = path->emission.pdf / emissionSpread(scene, light);
    history->unmerged = (hitting + sampling * perPdf) / emitting(scene, path->plan, density);
    history->merged = 0;
  } else {
    float here = specular ? 0 : merging(scene, path->plan, &walker->point, path->photon.soft);
    history->unmerged *= carry;
    history->merged = (blunt ? 0 : history->merged * carry) + here * perPdf;
  }
}

DEVICE float ofSplat(const PhotonPath *path, const Sighting *sighting, const Scatter *toCamera) {
  float cameraPdf = reverseProjectedPdf(&path->walker.bsdf, toCamera);
  float others = shorterPhotonPaths(path->photon.history, cameraPdf, isBlunt(toCamera, cameraPdf));
  return share(splatting(path->walker.scene, path->plan, sighting->pixelArea, toCamera->cosine), others);
}
