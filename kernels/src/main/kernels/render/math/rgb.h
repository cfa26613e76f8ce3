// Colours, as vectors.
#include "floats.h"

typedef float3 Rgb;

#define BLACK splat3(0.0f)
#define WHITE splat3(1.0f)

DEVICE float maxChannel(Rgb color) { return greater(color.x, greater(color.y, color.z)); }
DEVICE float meanChannel(Rgb color) { return (color.x + color.y + color.z) * (1.0f / 3); }
DEVICE bool isBlack(Rgb color) { return !(color.x + color.y + color.z > 0); }
DEVICE Rgb clampNegative(Rgb color) { return vec3(greater(color.x, 0), greater(color.y, 0), greater(color.z, 0)); }
