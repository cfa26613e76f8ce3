// Finds what rays hit. The Java twin stacks every child that a ray meets; to keep a work-item small, this stacks one
// entry for each node, with the list of its children that are still to be seen.
#include "../shading/perforations.h"
#include "lanes.h"

// One ray's search.
typedef struct {
  Scene scene;
  const Ray *inWorld;
  Hit *found;
  float reach;
  int instance;  // the one that the search is in, or -1
  bool hit;
} Cast;

typedef struct {
  int node;
  LaneList lanes;
} Pending;

DEVICE bool accept(Cast *cast, float t, int surface, int triangle, float3 coordinates) {
  Hit candidate = {coordinates, t, surface, triangle, cast->instance};
  if (!(t > 0 && t < cast->reach) || !stops(cast->scene, candidate, cast->inWorld)) return false;
  *cast->found = candidate;
  cast->reach = t;
  return cast->hit = true;
}

DEVICE void hitPacket(Cast *cast, GLOBAL const Packet *packet, const PreparedRay *ray) {
  for (uint lanes = likelyTriangles(packet, ray); lanes != 0; lanes &= lanes - 1) {
    int lane = 31 - (int)clz(lanes & (0u - lanes));
    Crossing crossing = hitTriangle(packet, lane, ray);
    if (!crossing.inside) continue;
    accept(cast, crossing.distance, packet->surfaces[lane], packet->triangles[lane],
           vec3(1 - crossing.weight1 - crossing.weight2, crossing.weight1, crossing.weight2));
  }
}

// Measured from the ray's point nearest the centre, which keeps its digits at any distance (Haines et al. 2019).
DEVICE void hitSphere(Cast *cast, int surface, const PreparedRay *ray) {
  GLOBAL const Sphere *sphere = sphereOf(cast->scene, surface);
  float3 fromCenter = ray->origin - load3(sphere->center);
  float perLengthSquared = 1 / lengthSquared(ray->direction);
  float middle = -dot(fromCenter, ray->direction) * perLengthSquared;
  float3 nearest = fromCenter + middle * ray->direction;
  float gap = square(sphere->radius) - lengthSquared(nearest);
  if (!(gap > 0)) return;
  float halfChord = sqrt(gap * perLengthSquared);
  if (!accept(cast, middle - halfChord, surface, 0, nearest - halfChord * ray->direction)) {
    accept(cast, middle + halfChord, surface, 0, nearest + halfChord * ray->direction);
  }
}

// Moves the search into an instance, or with -1 into the world, and returns the hierarchy there. The direction is not
// normalised, so distances stay the same.
DEVICE GLOBAL const Bvh *enterSpace(Cast *cast, int instance, PreparedRay *dest) {
  float3 origin = cast->inWorld->origin, direction = cast->inWorld->direction;
  Offset bvh = cast->scene->top;
  if (instance >= 0) {
    GLOBAL const Placement *placement = placementAt(cast->scene, instance);
    origin = transform(placement->toObject, origin - load3(placement->translation));
    direction = transform(placement->toObject, direction);
    bvh = placement->bvh;
  }
  cast->instance = instance;
  *dest = prepareRay(origin, direction);
  return recordAt(cast->scene, Bvh, bvh);
}

// Finds the nearest hit, or any.
OUTLINED bool castRay(Scene scene, const Ray *inWorld, bool anyWillDo, Hit *dest) {
  // A NaN would pass the test of every box.
  if (!isFiniteNumber(dot(inWorld->origin, inWorld->direction))) return false;
  Cast cast = {scene, inWorld, dest, inWorld->reach, -1, false};
  Pending stack[2 * BVH_MAX_DEPTH];
  int top = 0, worldEntries = -1;  // in an instance: how many entries of the stack are the world's
  PreparedRay ray;
  GLOBAL const Bvh *bvh = enterSpace(&cast, -1, &ray);
  for (int link = bvh->root;;) {
    int index = linkIndex(link);
    if (linkKind(link) == NODE_LINK) {
      GLOBAL const BvhNode *node = recordAt(scene, BvhNode, bvh->nodes) + index;
      LaneList lanes = hitBoxes(node, &ray, cast.reach);
      Pending others = {index, otherLanes(lanes)};
      if (others.lanes != 0) stack[top++] = others;
      if (lanes != 0) {
        link = node->links[firstLane(lanes)];
        continue;
      }
    } else if (linkKind(link) == PACKET_LINK) {
      hitPacket(&cast, recordAt(scene, Packet, bvh->packets) + index, &ray);
    } else if (linkKind(link) == SPHERE_LINK) {
      hitSphere(&cast, index, &ray);
    } else {
      worldEntries = top;
      bvh = enterSpace(&cast, index, &ray);
      link = bvh->root;
      continue;
    }
    if (cast.hit && anyWillDo) return true;

    // Takes the next child from the stack that no hit has hidden since.
    for (link = -1; link < 0;) {
      if (top == 0) return cast.hit;
      if (top == worldEntries) {
        worldEntries = -1;
        bvh = enterSpace(&cast, -1, &ray);
      }
      Pending pending = stack[top - 1];
      stack[top - 1].lanes = otherLanes(pending.lanes);
      top -= otherLanes(pending.lanes) == 0;
      GLOBAL const BvhNode *node = recordAt(scene, BvhNode, bvh->nodes) + pending.node;
      if (enterBox(node, firstLane(pending.lanes), &ray) <= cast.reach * WIDEN) {
        link = node->links[firstLane(pending.lanes)];
      }
    }
  }
}
