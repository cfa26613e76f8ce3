// One triangle of a mesh, unpacked.
#include "../math/floats.h"
#include "geometry.h"

typedef struct {
  float3 p0, edge1, edge2;
  int vertex0, vertex1, vertex2;
} Triangle;

DEVICE Triangle loadTriangle(Scene scene, GLOBAL const Mesh *mesh, int index) {
  GLOBAL const int *vertices = recordAt(scene, int, mesh->indices) + 3 * index;
  GLOBAL const float *positions = recordAt(scene, float, mesh->positions);
  float3 p0 = load3(positions + 3 * vertices[0]);
  Triangle triangle = {p0, load3(positions + 3 * vertices[1]) - p0, load3(positions + 3 * vertices[2]) - p0,
                       vertices[0], vertices[1], vertices[2]};
  return triangle;
}

// Scales by a power of two, which is exact, until the largest component is near 1.
DEVICE float3 nearUnitLength(float3 v) {
  int exponent = as_int(greater(fabs(v.x), greater(fabs(v.y), fabs(v.z)))) & 0x7f800000;
  return v * as_float(0x7e800000 - exponent);
}

// By winding order. The Java twin needs doubles for tiny, vast and thin triangles; the two helpers stand in for them.
DEVICE float3 triangleNormal(Triangle triangle) {
  float3 a = nearUnitLength(triangle.edge1), b = nearUnitLength(triangle.edge2);
  return unit(nearUnitLength(vec3(differenceOfProducts(a.y, b.z, a.z, b.y), differenceOfProducts(a.z, b.x, a.x, b.z),
                                  differenceOfProducts(a.x, b.y, a.y, b.x))));
}

// Interpolates an attribute that has three numbers for each vertex.
DEVICE float3 interpolateVertices(Triangle triangle, GLOBAL const float *values, float3 weights) {
  return load3(values + 3 * triangle.vertex0) * weights.x + load3(values + 3 * triangle.vertex1) * weights.y +
         load3(values + 3 * triangle.vertex2) * weights.z;
}

DEVICE float2 vertexUv(GLOBAL const float *uvs, int vertex) { return vec2(uvs[2 * vertex], uvs[2 * vertex + 1]); }
