// Three perpendicular unit vectors. In their local coordinates the normal is +z.
#include "floats.h"

typedef struct {
  float3 tangent, bitangent, normal;
} Basis;

// Completes a unit normal to a basis, without branches (Duff et al. 2017).
DEVICE Basis basisAround(float3 n) {
  float side = signOf(n.z), a = -1 / (side + n.z), b = n.x * n.y * a;
  Basis basis = {vec3(1 + side * n.x * n.x * a, side * b, -side * n.x), vec3(b, side + n.y * n.y * a, -n.y), n};
  return basis;
}

// Completes a unit normal to the basis whose tangent is nearest to `along`.
DEVICE Basis basisAlong(float3 n, float3 along) {
  float3 across = cross(n, along);
  if (!(lengthSquared(across) > 1e-8f * lengthSquared(along))) return basisAround(n);
  across = unit(across);
  Basis basis = {cross(across, n), across, n};
  return basis;
}

DEVICE float3 toLocal(Basis basis, float3 v) {
  return vec3(dot(v, basis.tangent), dot(v, basis.bitangent), dot(v, basis.normal));
}

DEVICE float3 toWorld(Basis basis, float3 v) {
  return basis.tangent * v.x + basis.bitangent * v.y + basis.normal * v.z;
}
