// Evaluates textures. Kernels cannot recurse, so TexturePacker turns each tree of textures into a list of steps, and
// each step leaves its colour in one of a few slots.
#include "../geometry/surface_point.h"
#include "texels.h"

#define TEXTURE_SLOTS 8

typedef struct {
  float color[3];  // of a constant, which has no steps
  Offset steps;
  int stepCount;
} Texture;

enum Operation { OP_CONSTANT, OP_BITMAP, OP_CHECKERBOARD, OP_VERTEX_COLOR, OP_PRODUCT, OP_MIX, OP_POWER, OP_THRESHOLD };

typedef struct {
  int operation, result, operands[3];  // the last four are slots
  Offset details;
} TextureStep;

enum MappingKind { MAPPING_UV, MAPPING_POSITION, MAPPING_SPHERICAL, MAPPING_CYLINDRICAL };

typedef struct {
  int kind;
  float linear[9], translation[3];
} Mapping;

typedef struct {
  Mapping mapping;
  Offset image;
  int wrapU, wrapV, smooth;
} Bitmap;

typedef struct {
  Mapping mapping;
  int solid;
} Checkerboard;

DEVICE float3 mapPoint(GLOBAL const Mapping *mapping, const TexturePoint *point) {
  float3 source = mapping->kind == MAPPING_UV ? vec3(point->uv.x, point->uv.y, 0) : point->position;
  float3 place = transform(mapping->linear, source) + load3(mapping->translation);
  if (mapping->kind == MAPPING_SPHERICAL) {
    float2 angles = panoramaPlace(LATITUDE_LONGITUDE, unit(place));
    return vec3(angles.y, angles.x, 0);
  }
  return mapping->kind == MAPPING_CYLINDRICAL ? vec3(0.5f + atan2(place.y, place.x) / TURN, place.z, 0) : place;
}

DEVICE bool isEvenCell(GLOBAL const Checkerboard *board, float3 place) {
  return ((floorToInt(place.x) ^ floorToInt(place.y) ^ (board->solid ? floorToInt(place.z) : 0)) & 1) == 0;
}

OUTLINED float raiseChannel(float base, float exponent) {
  return exponent == 0.5f ? safeSqrt(base) : pow(greater(base, 0), exponent);
}

DEVICE Rgb runStep(Scene scene, GLOBAL const TextureStep *current, const TexturePoint *point, const Rgb *slots) {
  GLOBAL const float *numbers = recordAt(scene, float, current->details);
  int operation = current->operation;
  if (operation == OP_CONSTANT) return load3(numbers);
  if (operation == OP_VERTEX_COLOR) return point->vertexColor;
  if (operation == OP_BITMAP || operation == OP_CHECKERBOARD) {
    float3 place = mapPoint(recordAt(scene, Mapping, current->details), point);
    if (operation == OP_CHECKERBOARD) {
      return slots[current->operands[isEvenCell(recordAt(scene, Checkerboard, current->details), place) ? 0 : 1]];
    }
    GLOBAL const Bitmap *bitmap = recordAt(scene, Bitmap, current->details);
    return lookUp(scene, recordAt(scene, Image, bitmap->image), place.x, 1 - place.y, bitmap->wrapU, bitmap->wrapV,
                  bitmap->smooth);
  }
  Rgb first = slots[current->operands[0]];
  if (operation == OP_PRODUCT) return first * slots[current->operands[1]];
  if (operation == OP_MIX) return first + (slots[current->operands[1]] - first) * slots[current->operands[2]];
  float number = numbers[0];
  if (operation == OP_THRESHOLD) return vec3(first.x >= number, first.y >= number, first.z >= number);
  return vec3(raiseChannel(first.x, number), raiseChannel(first.y, number), raiseChannel(first.z, number));
}

OUTLINED Rgb varyingColor(Scene scene, GLOBAL const Texture *texture, const TexturePoint *point) {
  Rgb slots[TEXTURE_SLOTS];
  GLOBAL const TextureStep *steps = recordAt(scene, TextureStep, texture->steps);
  for (int i = 0; i < texture->stepCount; i++) slots[steps[i].result] = runStep(scene, steps + i, point, slots);
  return slots[0];
}

// A constant does not look at the point.
DEVICE Rgb textureColor(Scene scene, GLOBAL const Texture *texture, const TexturePoint *point) {
  return texture->steps ? varyingColor(scene, texture, point) : load3(texture->color);
}

DEVICE float textureScalar(Scene scene, GLOBAL const Texture *texture, const TexturePoint *point) {
  return textureColor(scene, texture, point).x;
}

// For a single texture, at a point whose texture coordinates are not known yet.
OUTLINED Rgb textureColorAt(Scene scene, GLOBAL const Texture *texture, const SurfacePoint *point) {
  TexturePoint place;
  if (texture->steps) findTextureCoordinates(scene, point, &place);
  return textureColor(scene, texture, &place);
}
