// Tilts the shading normal by a bump map or a normal map.
#include "../math/basis.h"
#include "finish.h"

// The step in u and v over which a bump map's slope is measured.
#define BUMP_STEP 5e-4f

DEVICE float3 mapNormal(Scene scene, GLOBAL const Texture *normals, float3 normal, const TexturePoint *point) {
  float3 tilted = 2.0f * textureColor(scene, normals, point) - 1.0f;
  Basis basis = basisAlong(normal, point->alongU);
  tilted.y *= signOf(dot(basis.bitangent, point->alongV));
  return toWorld(basis, tilted);
}

DEVICE float heightAt(Scene scene, GLOBAL const Texture *heights, const TexturePoint *point, float du, float dv) {
  TexturePoint moved = *point;
  moved.uv += vec2(du, dv);
  moved.position += du * point->alongU + dv * point->alongV;
  return textureScalar(scene, heights, &moved);
}

// Blinn 1978: the normal of the surface that the heights would make.
DEVICE float3 bumpNormal(Scene scene, GLOBAL const Texture *heights, float3 normal, const TexturePoint *point) {
  float height = textureScalar(scene, heights, point);
  float slopeU = (heightAt(scene, heights, point, BUMP_STEP, 0) - height) / BUMP_STEP;
  float slopeV = (heightAt(scene, heights, point, 0, BUMP_STEP) - height) / BUMP_STEP;
  return cross(unit(point->alongU + (slopeU - dot(point->alongU, normal)) * normal),
               unit(point->alongV + (slopeV - dot(point->alongV, normal)) * normal));
}

// The unit normal to shade with, on the surface's front.
OUTLINED float3 reliefNormal(Scene scene, GLOBAL const Finish *finish, const SurfacePoint *point,
                             const TexturePoint *place) {
  float3 normal = point->shadingNormal;
  if (finish->reliefKind == NO_RELIEF) return normal;
  float3 tilted = finish->reliefKind == NORMAL_MAP ? mapNormal(scene, &finish->relief, normal, place)
                                                   : bumpNormal(scene, &finish->relief, normal, place);
  tilted = unit(tilted) * signOf(dot(tilted, point->normal));
  return isFiniteNumber(lengthSquared(tilted)) ? tilted : normal;
}
