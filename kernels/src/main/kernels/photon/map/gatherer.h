// Estimates radiance at a camera path's vertex from the nearest photons (Jensen 1996). The radius is the distance to
// the kth, or a cut-off if that is less. The kernel falls to zero there.
#include "patch.h"
#include "render/path/camera_path.h"

// The user chooses k, so the neighbours are kept in a buffer, in a row for each work-item.
#define NEIGHBOUR_MEMORY GLOBAL
#include "tree/nearest3.h"

// The radiance from photons that met only mirrors and smooth glass, and from the others.
typedef struct {
  Rgb caustic, diffuse;
} Gathered;

// Each integrator defines this: the part of the scatter's value by which a photon counts.
DEVICE Rgb photonShare(const CameraPath *path, const Photon *photon, const Scatter *scatter);

// Lambert's law treats all directions alike, so one evaluation serves every photon that has the surface's normal.
// Returns that normal's code, or what is no code.
DEVICE uint prepareLevel(const Walker *walker, Scatter *level) {
  float3 normal = walker->point.normal * signOf(dot(walker->back, walker->point.normal));
  return walker->bsdf.lambertian && evaluateBsdf(&walker->bsdf, normal, level) ? normalCode(normal) : ~0u;
}

DEVICE Rgb reflectPhoton(const CameraPath *path, GLOBAL const float *record, Photon *photon) {
  Scatter scatter;
  loadPlace(record, photon);
  if (!isAligned(&path->walker, photon) || !evaluateBsdf(&path->walker.bsdf, photon->back, &scatter)) return BLACK;
  // The density of photons holds a cosine already. On a curved surface there are two, and the larger is the safer.
  return photonShare(path, photon, &scatter) * (1 / greater(scatter.cosine, dot(photon->back, photon->normal)));
}

// Returns the total over all channels, and leaves the running totals in place of the neighbours' distances.
DEVICE float sumPhotons(const CameraPath *path, Tree tree, Neighbours found, float radiusSquared, int maxDepth,
                        Gathered *dest) {
  Scatter level;
  uint levelCode = prepareLevel(&path->walker, &level);
  float perRadiusSquared = 1 / radiusSquared, total = 0;
  dest->caustic = dest->diffuse = BLACK;
  for (int i = 0; i < found.count; i++) {
    GLOBAL const float *record = recordOf(tree, found.nodes[i]);
    Photon photon;
    loadLight(record, &photon);
    if (photon.depth <= maxDepth) {
      Rgb reflected = normalCodeOf(record) == levelCode ? photonShare(path, &photon, &level)
                                                        : reflectPhoton(path, record, &photon);
      reflected = reflected * photon.flux * greater(1 - found.distances[i] * perRadiusSquared, 0);
      dest->caustic += photon.caustic ? reflected : BLACK;
      dest->diffuse += photon.caustic ? BLACK : reflected;
      total += reflected.x + reflected.y + reflected.z;
    }
    found.distances[i] = total;
  }
  return total;
}

// Gathers photons no deeper than maxDepth at the path's vertex, and returns whether they give any light. The neighbours
// come empty, with the cut-off as their bound.
DEVICE bool gatherPhotons(CameraPath *path, Tree tree, Neighbours found, int maxDepth, Gathered *dest) {
  Walker *walker = &path->walker;
  // Drawn even if it is not needed, so that the path's later numbers stay in step with its pixel's other paths.
  endBlock(&walker->sampler);
  float u = next(&walker->sampler);
  findNearest(tree, walker->point.position, &found);
  float radiusSquared = found.count == found.k ? found.distances[0] : found.bound;
  if (found.count == 0 || !(radiusSquared > 0)) return false;
  float total = sumPhotons(path, tree, found, radiusSquared, maxDepth, dest);
  if (!(total > 0)) return false;

  int chosen = 0;
  while (chosen < found.count - 1 && found.distances[chosen] <= u * total) chosen++;
  Photon witness;
  loadPlace(recordOf(tree, found.nodes[chosen]), &witness);
  float scale = patchCorrection(walker, &witness, sqrt(radiusSquared)) * 2 / (M_PI_F * radiusSquared);
  dest->caustic *= scale;
  dest->diffuse *= scale;
  return scale > 0;
}
