// Light that photons send straight to the camera.
#include "render/camera/perspective_sensor.h"
#include "render/path/frame.h"

DEVICE int firstCovered(float place, GLOBAL const FilterTable *filter) {
  return max(0, (int)(place - filter->radius + 1));
}

// Spreads a splat over the pixels whose filters cover it.
DEVICE void addSplat(Scene scene, Frame frame, const Sighting *place, Rgb radiance, bool caustic) {
  GLOBAL const Sensor *sensor = sensorOf(scene);
  GLOBAL const FilterTable *filterX = &sensor->filterX, *filterY = &sensor->filterY;
  float x = place->x - 0.5f, y = place->y - 0.5f;
  for (int row = firstCovered(y, filterY); row < sensor->height && row <= y + filterY->radius; row++) {
    float weightY = filterWeight(scene, filterY, y - row);
    for (int column = firstCovered(x, filterX); column < sensor->width && column <= x + filterX->radius; column++) {
      float weight = weightY * filterWeight(scene, filterX, x - column);
      addToPixel(frame, caustic ? CAUSTIC : INDIRECT, row * sensor->width + column, radiance * weight);
    }
  }
}
