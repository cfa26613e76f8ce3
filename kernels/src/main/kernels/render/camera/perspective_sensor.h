// A perspective camera run backward, to find where a point appears.
#include "sensor.h"

typedef struct {
  float3 lensPoint, direction;  // the direction is from the point to the lens
  float x, y, pixelArea;
} Sighting;

// The area that a pixel covers square on to one of its rays, at a point on that ray.
DEVICE float pixelArea(GLOBAL const Sensor *sensor, float3 onLens, float3 point) {
  float depth = transform(sensor->toCamera, point - onLens).z;
  return sensor->pixelVolume * depth * depth * (depth / sqrt(lengthSquared(point - onLens)));
}

DEVICE bool covers(float place, int pixels, GLOBAL const FilterTable *filter) {
  return place > 0.5f - filter->radius && place < pixels - 0.5f + filter->radius;
}

// Finds where a point appears from a place on the lens, and returns whether any pixel's filter covers it.
DEVICE bool sight(GLOBAL const Sensor *sensor, float3 point, float2 u, Sighting *dest) {
  float3 onLens = lensPoint(sensor, u), seen = transform(sensor->toCamera, point - load3(sensor->position));
  if (!(seen.z > 0)) return false;
  float x = (seen.x - onLens.x) / seen.z + onLens.x / sensor->focusDistance;
  float y = (seen.y - onLens.y) / seen.z + onLens.y / sensor->focusDistance;
  dest->x = (x - sensor->left) / (sensor->right - sensor->left) * sensor->wholeWidth - sensor->cropX;
  dest->y = (y - sensor->top) / (sensor->bottom - sensor->top) * sensor->wholeHeight - sensor->cropY;
  if (!covers(dest->x, sensor->width, &sensor->filterX) || !covers(dest->y, sensor->height, &sensor->filterY)) {
    return false;
  }
  dest->lensPoint = transform(sensor->toWorld, onLens) + load3(sensor->position);
  dest->direction = unit(dest->lensPoint - point);
  dest->pixelArea = pixelArea(sensor, dest->lensPoint, point);
  return true;
}
