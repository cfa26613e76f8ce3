// Maps from the unit square to other shapes. Directions are local: the axis is +z.
#include "../math/floats.h"

#define SPHERE_PDF (1 / (4 * M_PI_F))

// Shirley and Chiu's concentric map. The angle is within an eighth of a turn of an axis, where Taylor's series is
// short.
DEVICE float3 warpDisc(float2 u) {
  float a = 2 * u.x - 1, b = 2 * u.y - 1;
  bool wide = fabs(a) > fabs(b);
  float radius = wide ? a : b;
  if (radius == 0) return splat3(0);
  float angle = (wide ? b : a) / radius * (M_PI_F / 4), a2 = angle * angle;
  float along = radius * (1 - a2 * (1.0f / 2 - a2 * (1.0f / 24 - a2 * (1.0f / 720 - a2 * (1.0f / 40320)))));
  float across = radius * angle * (1 - a2 * (1.0f / 6 - a2 * (1.0f / 120 - a2 * (1.0f / 5040 - a2 * (1.0f / 362880)))));
  return wide ? vec3(along, across, 0) : vec3(across, along, 0);
}

DEVICE float3 warpCosineHemisphere(float2 u) {
  float3 disc = warpDisc(u);
  return vec3(disc.x, disc.y, safeSqrt(1 - disc.x * disc.x - disc.y * disc.y));
}

// A cone's height is one minus the cosine of its half angle, which keeps its digits in a narrow cone.
DEVICE float3 warpCone(float2 u, float height) {
  float3 disc = warpDisc(u);
  float drop = height * (disc.x * disc.x + disc.y * disc.y), widen = safeSqrt(height * (2 - drop));
  return vec3(disc.x * widen, disc.y * widen, 1 - drop);
}

DEVICE float conePdf(float height) { return 1 / (2 * M_PI_F * height); }
DEVICE float coneHeight(float sineSquared) { return sineSquared / (1 + safeSqrt(1 - sineSquared)); }

DEVICE float3 warpSphere(float2 u) {
  float radius = 2 * safeSqrt(u.x * (1 - u.x));
  return vec3(radius * cosTurns(u.y), radius * sinTurns(u.y), 1 - 2 * u.x);
}

// Barycentric coordinates, by Heitz's low-distortion map (2019).
DEVICE float3 warpTriangle(float2 u) {
  float shift = 0.5f * lesser(u.x, u.y);
  return vec3(1 - (u.x + u.y - 2 * shift), u.x - shift, u.y - shift);
}
