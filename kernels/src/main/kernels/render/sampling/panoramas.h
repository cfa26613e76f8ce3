// Converts between directions and places (s, t) on a panorama.
#include "../math/floats.h"

enum Panorama { LATITUDE_LONGITUDE, EQUAL_AREA };

#define TURN (2 * M_PI_F)

OUTLINED float3 panoramaDirection(int panorama, float s, float t) {
  if (panorama == LATITUDE_LONGITUDE) {
    float sine = sinTurns(t / 2);
    return vec3(sine * cosTurns(s), sine * sinTurns(s), cosTurns(t / 2));
  }
  // Clarberg 2008: diamonds round the centre become circles of latitude.
  float a = 2 * s - 1, b = 2 * t - 1;
  float fromEquator = 1 - fabs(a) - fabs(b), ring = 1 - fabs(fromEquator);
  float turns = ring == 0 ? 0 : ((fabs(b) - fabs(a)) / ring + 1) / 8;
  float sine = ring * safeSqrt(2 - ring * ring);
  return vec3(copysign(sine * cosTurns(turns), a), copysign(sine * sinTurns(turns), b),
              copysign(1 - ring * ring, fromEquator));
}

OUTLINED float2 panoramaPlace(int panorama, float3 d) {
  if (panorama == LATITUDE_LONGITUDE) {
    float s = atan2(d.y, d.x) / TURN;
    return vec2(s < 0 ? s + 1 : s, atan2(safeSqrt(d.x * d.x + d.y * d.y), d.z) / M_PI_F);
  }
  float ring = safeSqrt((d.x * d.x + d.y * d.y) / (1 + fabs(d.z)));
  float b = ring * atan2(fabs(d.y), fabs(d.x)) * (4 / TURN), a = ring - b;
  return vec2((copysign(d.z < 0 ? 1 - b : a, d.x) + 1) / 2, (copysign(d.z < 0 ? 1 - a : b, d.y) + 1) / 2);
}

// The solid angle that a unit of the image's area covers at height t.
DEVICE float panoramaSolidAngle(int panorama, float t) {
  return panorama == LATITUDE_LONGITUDE ? TURN * M_PI_F * sinTurns(t / 2) : 2 * TURN;
}
