// Jensen's estimate (1996): the flux of the k nearest photons, over the area of the disc that holds them.
#include "footprint.h"
#include "stored_photons.h"

// The user chooses k, so the neighbours are kept in a buffer, in a row for each work-item.
#define NEIGHBOUR_MEMORY GLOBAL
#include "tree/nearest3.h"

typedef struct {
  Tree tree;
  GLOBAL int *photons;
  GLOBAL float *weights;  // squared distances during the search; then per area
  int neighbours, kernelKind;
  float cutoff;
} Density;

// Finds the photons on the surface round a point, and returns how many.
OUTLINED int gatherDensity(const Density *density, Walker *walker, float3 position, float3 normal, bool bothSides) {
  Neighbours found = noNeighbours(density->photons, density->weights, density->neighbours, square(density->cutoff));
  findNearest(density->tree, position, &found);
  float radiusSquared = found.count == found.k ? found.distances[0] : square(density->cutoff);
  int count = 0;
  for (int i = 0; i < found.count; i++) {
    float alignment = dot(photonNormal(recordOf(density->tree, found.nodes[i])), normal);
    if ((bothSides ? fabs(alignment) : alignment) > LEAST_ALIGNMENT && found.distances[i] < radiusSquared) {
      density->photons[count] = found.nodes[i];
      density->weights[count++] = kernelWeight(density->kernelKind, found.distances[i] / radiusSquared);
    }
  }
  if (count == 0) return 0;
  Footprint print = footprintAt(walker, position, normal, sqrt(radiusSquared));
  float scale = 1 / (measureFootprint(walker, &print, density->kernelKind) * M_PI_F * radiusSquared);
  for (int i = 0; i < count; i++) {
    density->weights[i] *= isThisSideOfWalls(walker, &print, load3(recordOf(density->tree, density->photons[i]))) ? scale : 0;
  }
  return count;
}

DEVICE StoredPhoton foundPhoton(const Density *density, int i) { return recordOf(density->tree, density->photons[i]); }
DEVICE Rgb foundIrradiance(const Density *density, int i) { return photonFlux(foundPhoton(density, i)) * density->weights[i]; }
