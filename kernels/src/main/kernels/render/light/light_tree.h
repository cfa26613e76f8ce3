// Picks one of many local emitters for a point, about in proportion to the light it gives there (Conty and Kulla 2018).
// A node's first child follows it. Its link is its second child or, for a leaf, the complement of its emitter.
#include "emitter.h"

typedef struct {
  float center[3], radiusSquared, axis[3], cosSpread, sinSpread, cosReach, intensity;
} LightNode;

DEVICE float importance(GLOBAL const LightNode *node, float3 point) {
  float3 way = point - load3(node->center);
  float distanceSquared = lengthSquared(way);
  float bound = node->intensity / (distanceSquared + 0.25f * node->radiusSquared + FLT_MIN);
  if (distanceSquared <= node->radiusSquared || node->cosSpread == -1) return bound;

  // The least angle from the axis at which any of the bounding sphere sees the point.
  float perDistance = 1 / safeSqrt(distanceSquared), cosCenter = dot(way, load3(node->axis)) * perDistance;
  float sinSphere = safeSqrt(node->radiusSquared) * perDistance, cosSphere = safeSqrt(1 - sinSphere * sinSphere);
  if (cosCenter >= cosSphere) return bound;
  float sinCenter = safeSqrt(1 - cosCenter * cosCenter), cosLeast = cosCenter * cosSphere + sinCenter * sinSphere;
  if (cosLeast >= node->cosSpread) return bound;
  float sinLeast = sinCenter * cosSphere - cosCenter * sinSphere;
  if (cosLeast < node->cosReach) return 0;
  return bound * greater(cosLeast * node->cosSpread + sinLeast * node->sinSpread, 1e-3f);
}

OUTLINED float chanceOfFirstChild(Scene scene, int node, int secondChild, float3 point) {
  GLOBAL const LightNode *nodes = recordAt(scene, LightNode, lightsOf(scene)->treeNodes);
  float first = importance(nodes + node + 1, point);
  return first / (first + importance(nodes + secondChild, point));
}

// Sets the ray's emitter, and its pdf to the chance of that. Returns a fresh number, or -1 if none gives light.
DEVICE float pickFromTree(Scene scene, float3 point, float u, LightRay *dest) {
  GLOBAL const int *links = recordAt(scene, int, lightsOf(scene)->treeLinks);
  float chance = 1;
  int node = 0;
  while (links[node] >= 0) {
    float first = chanceOfFirstChild(scene, node, links[node], point);
    if (!(first >= 0)) return -1;
    bool takeFirst = u < first;
    float taken = takeFirst ? first : 1 - first;
    u = lesser((takeFirst ? u : u - first) / taken, BELOW_ONE);
    chance *= taken;
    node = takeFirst ? node + 1 : links[node];
  }
  dest->emitter = ~links[node];
  dest->pdf = chance;
  return u;
}

DEVICE float chanceInTree(Scene scene, float3 point, int emitter) {
  GLOBAL const int *links = recordAt(scene, int, lightsOf(scene)->treeLinks);
  int leaf = recordAt(scene, int, lightsOf(scene)->leafOfEmitter)[emitter];
  float chance = 1;
  for (int node = 0; links[node] >= 0;) {
    float first = chanceOfFirstChild(scene, node, links[node], point);
    bool takeFirst = leaf < links[node];
    chance *= takeFirst ? first : 1 - first;
    node = takeFirst ? node + 1 : links[node];
  }
  return greater(chance, 0);
}
