// A point on a surface, in the world: its place, its normals, and on request its texture coordinates.
#include "../sampling/panoramas.h"
#include "ray.h"
#include "triangle.h"

// Roundings that can move a point off its surface: in making it, and in the next ray's test against that surface.
#define POSITION_ERROR (4 * ROUNDOFF)
#define EXTENT_ERROR (8 * ROUNDOFF)

// A cap of a sphere in which the normal turns by under 6 degrees.
#define FLAT_SOLID_ANGLE 0.03f

typedef struct {
  float3 position, normal, shadingNormal;  // both normals are on the front
  float clearance;                         // how far along the normal a ray must start, so as not to hit here again
  Hit hit;
} SurfacePoint;

// What textures need. It is a struct of its own, so that a path does not carry it from vertex to vertex.
typedef struct {
  float3 position, alongU, alongV, vertexColor;
  float2 uv;
} TexturePoint;

DEVICE float positionError(const SurfacePoint *point) {
  return POSITION_ERROR * dot(fabs(point->position), fabs(point->normal));
}

DEVICE void locateOnMesh(Scene scene, GLOBAL const Mesh *mesh, SurfacePoint *point) {
  Triangle triangle = loadTriangle(scene, mesh, point->hit.triangle);
  float3 weights = point->hit.coordinates;
  // The large term comes last, so that far from the origin only one rounding is large.
  point->position = triangle.edge1 * weights.y + triangle.edge2 * weights.z + triangle.p0;
  point->shadingNormal = point->normal = triangleNormal(triangle);
  if (mesh->normals) {
    float3 smooth = interpolateVertices(triangle, recordAt(scene, float, mesh->normals), weights);
    if (lengthSquared(smooth) > 0) {
      point->shadingNormal = unit(smooth);
      point->normal *= signOf(dot(point->normal, smooth));
    }
  }
  float3 extent = fabs(triangle.edge1) + fabs(triangle.edge2);
  point->clearance = EXTENT_ERROR * (extent.x + extent.y + extent.z) + positionError(point);
}

DEVICE void locateOnSphere(GLOBAL const Sphere *sphere, SurfacePoint *point) {
  float3 outward = unit(point->hit.coordinates);
  point->position = load3(sphere->center) + sphere->radius * outward;
  point->shadingNormal = point->normal = sphere->inward ? -outward : outward;
  point->clearance = 2 * EXTENT_ERROR * sphere->radius + positionError(point);
}

DEVICE void moveToWorld(GLOBAL const Placement *placement, SurfacePoint *point) {
  float3 turned = transform(placement->toWorld, point->position);
  float3 normal = transformTranspose(placement->toObject, point->normal);
  // A gap along the normal shrinks by the factor that the normal grows by.
  float growth = sqrt(lengthSquared(normal));
  point->position = turned + load3(placement->translation);
  point->normal = normal / growth;
  point->shadingNormal = unit(transformTranspose(placement->toObject, point->shadingNormal));
  point->clearance = point->clearance / growth + EXTENT_ERROR * sqrt(lengthSquared(turned)) + positionError(point);
}

// Works out the position and normals from the hit.
OUTLINED void locate(Scene scene, SurfacePoint *point) {
  GLOBAL const Surface *surface = surfaceAt(scene, point->hit.surface);
  if (surface->isSphere) {
    locateOnSphere(recordAt(scene, Sphere, surface->shape), point);
  } else {
    locateOnMesh(scene, recordAt(scene, Mesh, surface->shape), point);
  }
  if (point->hit.instance >= 0) moveToWorld(placementAt(scene, point->hit.instance), point);
}

// The point just off the surface, on the side that the direction leaves by.
DEVICE float3 offsetToward(const SurfacePoint *point, float3 direction) {
  return point->position + copysign(point->clearance, dot(direction, point->normal)) * point->normal;
}

DEVICE Ray spawn(const SurfacePoint *point, float3 direction) {
  return rayToward(offsetToward(point, direction), direction);
}

// About how large a patch round the point is known to be flat: a square as wide as its triangle.
OUTLINED float flatArea(Scene scene, const SurfacePoint *point) {
  GLOBAL const Surface *surface = surfaceAt(scene, point->hit.surface);
  float area;
  if (surface->isSphere) {
    area = FLAT_SOLID_ANGLE * square(recordAt(scene, Sphere, surface->shape)->radius);
  } else {
    Triangle triangle = loadTriangle(scene, recordAt(scene, Mesh, surface->shape), point->hit.triangle);
    float3 a = triangle.edge1, b = triangle.edge2;
    area = lengthSquared(cross(a, b)) / greater(greater(lengthSquared(a), lengthSquared(b)), lengthSquared(a - b));
  }
  if (point->hit.instance < 0) return area;
  // The mean over the axes of the squared scale.
  return area * (lengthSquared(transform(placementAt(scene, point->hit.instance)->toWorld, splat3(1))) / 3);
}

DEVICE void parameterizeMesh(Scene scene, GLOBAL const Mesh *mesh, const Hit *hit, TexturePoint *dest) {
  Triangle triangle = loadTriangle(scene, mesh, hit->triangle);
  GLOBAL const float *uvs = recordAt(scene, float, mesh->uvs);
  float2 uv0 = mesh->uvs ? vertexUv(uvs, triangle.vertex0) : vec2(0, 0);
  float2 d1 = mesh->uvs ? vertexUv(uvs, triangle.vertex1) - uv0 : vec2(1, 0);
  float2 d2 = mesh->uvs ? vertexUv(uvs, triangle.vertex2) - uv0 : vec2(1, 1);
  dest->uv = uv0 + hit->coordinates.y * d1 + hit->coordinates.z * d2;
  float determinant = d1.x * d2.y - d1.y * d2.x;
  if (fabs(determinant) > 1e-20f) {
    dest->alongU = (triangle.edge1 * d2.y - triangle.edge2 * d1.y) / determinant;
    dest->alongV = (triangle.edge2 * d1.x - triangle.edge1 * d2.x) / determinant;
  } else {
    dest->alongU = unit(triangle.edge1);
    dest->alongV = cross(triangleNormal(triangle), dest->alongU);
  }
  if (mesh->colors) {
    dest->vertexColor = interpolateVertices(triangle, recordAt(scene, float, mesh->colors), hit->coordinates);
  }
}

DEVICE void parameterizeSphere(GLOBAL const Sphere *sphere, const Hit *hit, TexturePoint *dest) {
  float3 p = transformTranspose(sphere->orientation, unit(hit->coordinates));
  float2 place = panoramaPlace(LATITUDE_LONGITUDE, p);
  float sine = greater(safeSqrt(p.x * p.x + p.y * p.y), 1e-6f), halfWayRound = M_PI_F * sphere->radius;
  dest->uv = vec2(place.x, 1 - place.y);
  dest->alongU = transform(sphere->orientation, vec3(-p.y, p.x, 0) * (2 * halfWayRound));
  dest->alongV = transform(sphere->orientation, vec3(-p.z * p.x / sine, -p.z * p.y / sine, sine) * halfWayRound);
}

// Takes a point that has been located.
OUTLINED void findTextureCoordinates(Scene scene, const SurfacePoint *point, TexturePoint *dest) {
  GLOBAL const Surface *surface = surfaceAt(scene, point->hit.surface);
  dest->position = point->position;
  dest->vertexColor = splat3(1);
  if (surface->isSphere) {
    parameterizeSphere(recordAt(scene, Sphere, surface->shape), &point->hit, dest);
  } else {
    parameterizeMesh(scene, recordAt(scene, Mesh, surface->shape), &point->hit, dest);
  }
  if (point->hit.instance >= 0) {
    GLOBAL const float *matrix = placementAt(scene, point->hit.instance)->toWorld;
    dest->alongU = transform(matrix, dest->alongU);
    dest->alongV = transform(matrix, dest->alongV);
  }
}
