// Radiance from a panorama, sampled by its brightness on a grid of cells: first a row, then a cell of that row.
#include "../sampling/distribution.h"
#include "emitter.h"

typedef struct {
  Offset image;
  int panorama;
  float scale[3], toWorld[9], toPanorama[9];
  DistributionRecord rows;
  Offset cells;  // a DistributionRecord for each row
} Environment;

DEVICE Distribution cellsAt(Scene scene, GLOBAL const Environment *sky, float t) {
  int row = binAt(distributionOf(scene, &sky->rows), t);
  return distributionOf(scene, recordAt(scene, DistributionRecord, sky->cells) + row);
}

OUTLINED void evaluateEnvironmentAt(Scene scene, GLOBAL const Environment *sky, float s, float t, LightRay *ray) {
  int wrapS = sky->panorama == LATITUDE_LONGITUDE ? WRAP_REPEAT : WRAP_CLAMP;
  Rgb texel = lookUp(scene, recordAt(scene, Image, sky->image), s, t, wrapS, WRAP_CLAMP, true);
  float pdf = distributionPdf(distributionOf(scene, &sky->rows), t) * distributionPdf(cellsAt(scene, sky, t), s);
  float solidAngle = panoramaSolidAngle(sky->panorama, t);
  ray->radiance = clampNegative(texel) * load3(sky->scale);
  ray->originPdf = solidAngle > 0 ? pdf / solidAngle : 0;
}

DEVICE void sampleEnvironment(Scene scene, GLOBAL const Environment *sky, float2 u, LightRay *dest) {
  float t = sampleDistribution(distributionOf(scene, &sky->rows), u.x);
  float s = sampleDistribution(cellsAt(scene, sky, t), u.y);
  dest->direction = -unit(transform(sky->toWorld, panoramaDirection(sky->panorama, s, t)));
  evaluateEnvironmentAt(scene, sky, s, t, dest);
}

DEVICE void evaluateEnvironment(Scene scene, GLOBAL const Environment *sky, LightRay *ray) {
  float2 place = panoramaPlace(sky->panorama, -unit(transform(sky->toPanorama, ray->direction)));
  evaluateEnvironmentAt(scene, sky, place.x, place.y, ray);
}
