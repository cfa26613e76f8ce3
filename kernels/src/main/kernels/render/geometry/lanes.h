// Tests a ray against a node's boxes or a packet's triangles. The loops over lanes have no branches, so a GPU's threads
// stay together in them, and a compiler for a CPU makes vector code of them.
#include "bvh.h"
#include "prepared_ray.h"

// Lanes, nearest first: four bits for each, from the lowest, with the fourth bit set. Zero is the empty list.
typedef uint LaneList;

DEVICE int firstLane(LaneList lanes) { return lanes & 7; }
DEVICE LaneList otherLanes(LaneList lanes) { return lanes >> 4; }

// Floats of zero or more are ordered as their bits are, and negative ones come before them.
DEVICE float enterBox(GLOBAL const BvhNode *node, int lane, const PreparedRay *ray) {
  int x = as_int((node->planes[ray->nearX][lane] - ray->origin.x) * ray->inverse.x);
  int y = as_int((node->planes[ray->nearY][lane] - ray->origin.y) * ray->inverse.y);
  int z = as_int((node->planes[ray->nearZ][lane] - ray->origin.z) * ray->inverse.z);
  return as_float(max(max(x, y), max(z, 0)));
}

DEVICE float leaveBox(GLOBAL const BvhNode *node, int lane, const PreparedRay *ray, float reach) {
  int x = as_int((node->planes[ray->nearX ^ 1][lane] - ray->origin.x) * ray->inverse.x);
  int y = as_int((node->planes[ray->nearY ^ 1][lane] - ray->origin.y) * ray->inverse.y);
  int z = as_int((node->planes[ray->nearZ ^ 1][lane] - ray->origin.z) * ray->inverse.z);
  return as_float(min(min(x, y), min(z, as_int(reach))));
}

DEVICE LaneList hitBoxes(GLOBAL const BvhNode *node, const PreparedRay *ray, float reach) {
  // A key is the distance of entry with the lane in its last bits, or -1 for a miss.
  int keys[BVH_WIDTH], hits = 0;
  for (int lane = 0; lane < BVH_WIDTH; lane++) {
    float enter = enterBox(node, lane, ray);
    bool hit = enter <= leaveBox(node, lane, ray, reach) * WIDEN;
    keys[lane] = hit ? (as_int(enter) & ~7) | lane : -1;
    hits += hit;
  }
  LaneList lanes = 0;
  for (int last = 0x7fffffff; hits > 0; hits--) {
    int farthest = -1;
    for (int lane = 0; lane < BVH_WIDTH; lane++) farthest = max(farthest, keys[lane] < last ? keys[lane] : -1);
    lanes = lanes << 4 | 8 | (farthest & 7);
    last = farthest;
  }
  return lanes;
}

typedef struct {
  float a, b, c;
} Sheared;

DEVICE Sheared shearCorner(GLOBAL const Packet *packet, int lane, int corner, const PreparedRay *ray) {
  float c = packet->vertices[corner][ray->axisC][lane] - ray->originC;
  Sheared point = {packet->vertices[corner][ray->axisA][lane] - ray->originA - c * ray->shearA,
                   packet->vertices[corner][ray->axisB][lane] - ray->originB - c * ray->shearB, c};
  return point;
}

// Whether no two have opposite signs, and none is NaN.
DEVICE bool areAlike(float a, float b, float c) {
  return ((a >= 0) & (b >= 0) & (c >= 0)) | ((a <= 0) & (b <= 0) & (c <= 0));
}

typedef struct {
  bool inside;
  float distance, weight1, weight2;  // the weights of the second and third vertices
} Crossing;

// The test is watertight: two triangles find exactly opposite signs for the edge they share, and zero counts as inside.
DEVICE Crossing hitTriangle(GLOBAL const Packet *packet, int lane, const PreparedRay *ray) {
  Sheared p0 = shearCorner(packet, lane, 0, ray), p1 = shearCorner(packet, lane, 1, ray);
  Sheared p2 = shearCorner(packet, lane, 2, ray);
  float edge0 = differenceOfProducts(p1.a, p2.b, p1.b, p2.a), edge1 = differenceOfProducts(p2.a, p0.b, p2.b, p0.a);
  float edge2 = differenceOfProducts(p0.a, p1.b, p0.b, p1.a), scale = 1 / (edge0 + edge1 + edge2);
  float t = (edge0 * p0.c + edge1 * p1.c + edge2 * p2.c) * ray->scaleC * scale;
  Crossing crossing = {areAlike(edge0, edge1, edge2), t, edge1 * scale, edge2 * scale};
  return crossing;
}

// Returns a bit for each triangle that the ray's line may cross. Rounding keeps order, so these cheap differences are
// zero or have the right sign.
DEVICE uint likelyTriangles(GLOBAL const Packet *packet, const PreparedRay *ray) {
  uint likely = 0;
  for (int lane = 0; lane < BVH_WIDTH; lane++) {
    Sheared p0 = shearCorner(packet, lane, 0, ray), p1 = shearCorner(packet, lane, 1, ray);
    Sheared p2 = shearCorner(packet, lane, 2, ray);
    float edge0 = p1.a * p2.b - p1.b * p2.a, edge1 = p2.a * p0.b - p2.b * p0.a, edge2 = p0.a * p1.b - p0.b * p1.a;
    likely |= (uint)areAlike(edge0, edge1, edge2) << lane;
  }
  return likely;
}
