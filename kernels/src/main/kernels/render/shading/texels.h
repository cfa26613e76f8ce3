// Reads images between their pixels.
#include "../math/rgb.h"
#include "../records.h"

enum Wrap { WRAP_REPEAT, WRAP_MIRROR, WRAP_CLAMP, WRAP_BLACK };

typedef struct {
  int width, height, channels;
  Offset values, codes;  // with 8-bit codes, the values are what the 256 codes stand for
} Image;

DEVICE int floorMod(int value, int modulus) {
  int rest = value % modulus;
  return rest < 0 ? rest + modulus : rest;
}

// The pixel that stands for one outside the image, or -1 for black.
DEVICE int wrapTexel(int index, int size, int wrap) {
  if (index >= 0 && index < size) return index;
  if (wrap == WRAP_BLACK) return -1;
  if (wrap == WRAP_CLAMP) return index < 0 ? 0 : size - 1;
  int period = wrap == WRAP_MIRROR ? 2 * size : size, within = floorMod(index, period);
  return within < size ? within : period - 1 - within;
}

DEVICE Rgb texelAt(Scene scene, GLOBAL const Image *image, int x, int y) {
  if (x < 0 || y < 0) return BLACK;
  int at = (y * image->width + x) * image->channels, apart = image->channels / 3;
  GLOBAL const float *values = recordAt(scene, float, image->values);
  if (!image->codes) return vec3(values[at], values[at + apart], values[at + 2 * apart]);
  GLOBAL const uchar *codes = recordAt(scene, uchar, image->codes) + at;
  return vec3(values[codes[0]], values[codes[apart]], values[codes[2 * apart]]);
}

// C leaves the conversion of a float that is too large, or NaN, undefined.
DEVICE int floorToInt(float value) { return (int)floor(clamped(value, -0x1p30f, 0x1p30f)); }

// The colour at (s, t), which run from 0 to 1, from the top left.
OUTLINED Rgb lookUp(Scene scene, GLOBAL const Image *image, float s, float t, int wrapS, int wrapT, bool smooth) {
  float x = s * image->width - (smooth ? 0.5f : 0), y = t * image->height - (smooth ? 0.5f : 0);
  int left = floorToInt(x), top = floorToInt(y);
  int x0 = wrapTexel(left, image->width, wrapS), y0 = wrapTexel(top, image->height, wrapT);
  Rgb first = texelAt(scene, image, x0, y0);
  if (!smooth) return first;
  int x1 = wrapTexel(left + 1, image->width, wrapS), y1 = wrapTexel(top + 1, image->height, wrapT);
  float across = clamped(x - left, 0, 1), down = clamped(y - top, 0, 1);
  return (1 - across) * (1 - down) * first + across * (1 - down) * texelAt(scene, image, x1, y0) +
         (1 - across) * down * texelAt(scene, image, x0, y1) + across * down * texelAt(scene, image, x1, y1);
}
