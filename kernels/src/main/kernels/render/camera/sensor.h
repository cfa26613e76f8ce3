// A view, ready to make rays. Pixels are counted from the top left corner of the crop. SensorPacker writes the record.
#include "../geometry/ray.h"
#include "../sampling/panoramas.h"
#include "../sampling/sampler.h"
#include "../sampling/warps.h"
#include "filter_table.h"

enum Projection { PERSPECTIVE, ORTHOGRAPHIC, SPHERICAL };

typedef struct {
  int projection, panorama;
  int wholeWidth, wholeHeight, cropX, cropY, width, height;
  float toWorld[9], toCamera[9], position[3];
  FilterTable filterX, filterY;
  float left, right, bottom, top, lensRadius, focusDistance;
  float unitPixelArea;  // the area that a pixel covers; per squared distance, unless the rays are parallel
  float pixelVolume;    // in perspective: of the box between a pixel of the window and the plane of the lens
} Sensor;

DEVICE GLOBAL const Sensor *sensorOf(Scene scene) { return recordAt(scene, Sensor, scene->sensor); }
DEVICE bool hasLens(GLOBAL const Sensor *sensor) { return sensor->lensRadius > 0; }

DEVICE float3 lensPoint(GLOBAL const Sensor *sensor, float2 u) {
  return hasLens(sensor) ? warpDisc(u) * sensor->lensRadius : splat3(0);
}

// A ray in the camera's space. Here s and t run from 0 to 1 over the whole image.
DEVICE Ray localRay(GLOBAL const Sensor *sensor, float s, float t, float2 onLens) {
  if (sensor->projection == SPHERICAL) {
    // The filter reaches past the border. Longitude wraps round by itself.
    float3 d =
        panoramaDirection(sensor->panorama, sensor->panorama == EQUAL_AREA ? clamped(s, 0, 1) : s, clamped(t, 0, 1));
    return rayToward(splat3(0), vec3(d.x, d.z, d.y));
  }
  float x = interpolate(sensor->left, sensor->right, s), y = interpolate(sensor->top, sensor->bottom, t);
  float3 origin = lensPoint(sensor, onLens);
  if (sensor->projection == PERSPECTIVE) {
    return rayToward(origin, vec3(x, y, 1) + origin * (-1 / sensor->focusDistance));
  }
  return rayToward(origin + vec3(x, y, 0), vec3(0, 0, sensor->focusDistance) - origin);
}

// A ray for a pixel, distributed as the pixel's filter, so that every ray has the same weight.
DEVICE Ray sampleRay(Scene scene, int x, int y, Sampler *sampler) {
  GLOBAL const Sensor *sensor = sensorOf(scene);
  float filmX = x + 0.5f + sampleFilter(scene, &sensor->filterX, next(sampler));
  float filmY = y + 0.5f + sampleFilter(scene, &sensor->filterY, next(sampler));
  float s = (filmX + sensor->cropX) / sensor->wholeWidth, t = (filmY + sensor->cropY) / sensor->wholeHeight;
  Ray ray = localRay(sensor, s, t, hasLens(sensor) ? nextPair(sampler) : vec2(0.5f, 0.5f));
  return rayToward(transform(sensor->toWorld, ray.origin) + load3(sensor->position),
                   unit(transform(sensor->toWorld, ray.direction)));
}

// About how much area one pixel would cover at a point, were the camera turned to it.
DEVICE float pixelAreaNear(GLOBAL const Sensor *sensor, float3 point) {
  if (sensor->projection == ORTHOGRAPHIC) return sensor->unitPixelArea;
  return sensor->unitPixelArea * lengthSquared(point - load3(sensor->position));
}
