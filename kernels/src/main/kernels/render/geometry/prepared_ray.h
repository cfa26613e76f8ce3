// What the box and triangle tests need of a ray, worked out once.
#include "../math/floats.h"
#include "ray.h"

// Slabs are widened by more than rounding can narrow them, so no triangle is missed (Ize 2013).
#define WIDEN (1 + 8 * ROUNDOFF)

typedef struct {
  float3 origin, direction, inverse;
  int nearX, nearY, nearZ;  // the planes of a box that are met first; the other of each pair is this XOR 1

  // Triangles are tested in a sheared space (a, b, c), where the ray is the c axis (Woop, Benthin and Wald 2013).
  int axisA, axisB, axisC;
  float originA, originB, originC, shearA, shearB, scaleC;
} PreparedRay;

// Finite, so that a ray that lies in a box's face gives 0 and not NaN.
DEVICE float finiteInverse(float x) { return 1 / (fabs(x) > 1e-30f ? x : copysign(1e-30f, x)); }

DEVICE PreparedRay prepareRay(float3 origin, float3 d) {
  PreparedRay ray;
  ray.origin = origin;
  ray.direction = d;
  ray.inverse = vec3(finiteInverse(d.x), finiteInverse(d.y), finiteInverse(d.z));
  ray.nearX = ray.inverse.x < 0;
  ray.nearY = 2 + (ray.inverse.y < 0);
  ray.nearZ = 4 + (ray.inverse.z < 0);

  float3 size = fabs(d);
  ray.axisC = size.z > size.x && size.z > size.y ? 2 : size.y > size.x;
  ray.axisA = (ray.axisC + 1) % 3;
  ray.axisB = (ray.axisC + 2) % 3;
  ray.originA = component(origin, ray.axisA);
  ray.originB = component(origin, ray.axisB);
  ray.originC = component(origin, ray.axisC);
  ray.scaleC = 1 / component(d, ray.axisC);
  ray.shearA = component(d, ray.axisA) * ray.scaleC;
  ray.shearB = component(d, ray.axisB) * ray.scaleC;
  return ray;
}
