// The stack-free traversal, as an iterator. Wald's (arXiv 2210.12859) keeps the current node and the previous one, and
// climbs a level at a time. Here, as in Walk.java, the second integer is a trail with one bit for each ancestor whose far
// side is still to be seen, so that one shift climbs to the next of them.
#include "../layout.h"

typedef struct {
  uint node;  // counted from 1: a node's ancestors are its prefixes, and siblings differ in the last bit
  uint trail;
  bool entering;
} Walk;

DEVICE Walk beginWalk() {
  Walk walk = {1, 0, true};
  return walk;
}

DEVICE Distance distanceToNode(Tree tree, Position query, int node) {
  DistanceSum sum = emptySum();
  for (int d = 0; d < dimensionsOf(tree); d++) sum = addSquare(sum, coordinateOf(query, d), recordOf(tree, node)[d]);
  return distanceOfSum(sum);
}

// Summed in the same order as the distance to a point, so that rounding never puts it above one inside.
DEVICE Distance distanceToBox(Tree tree, Position query, int node) {
  GLOBAL const Coordinate *box = tree.boxes + (int64)node * 2 * dimensionsOf(tree);
  DistanceSum sum = emptySum();
  for (int d = 0; d < dimensionsOf(tree); d++) {
    Coordinate x = coordinateOf(query, d);
    sum = addSquare(sum, x, min(max(x, box[2 * d]), box[2 * d + 1]));
  }
  return distanceOfSum(sum);
}

DEVICE Distance distanceToPlane(Tree tree, Position query, int node, bool *beyond) {
  int dimension = tree.widest ? tree.splits[node] : levelOf(node) % dimensionsOf(tree);
  Coordinate x = coordinateOf(query, dimension), plane = recordOf(tree, node)[dimension];
  *beyond = x >= plane;
  return distanceOfSum(addSquare(emptySum(), x, plane));
}

// Returns the next node that may lie within the squared distance `bound`, or -1 at the end. Between calls the bound may
// shrink. The order is near side, node, far side.
DEVICE int nextNode(Tree tree, Position query, Distance bound, Walk *walk) {
  bool beyond;
  if (walk->entering && (walk->node > (uint)tree.boxCount || distanceToBox(tree, query, walk->node - 1) <= bound)) {
    while (walk->node <= (uint)innerNodes(tree.size)) {
      walk->trail = 2 * walk->trail + (distanceToPlane(tree, query, walk->node - 1, &beyond) <= bound);
      walk->node = 2 * walk->node + beyond;
    }
    walk->entering = false;
    if (walk->node <= (uint)tree.size) return walk->node - 1;
  }
  while (walk->trail != 0) {
    int climb = 31 - (int)clz(walk->trail & (0u - walk->trail));
    walk->trail = (walk->trail >> climb) - 1;
    walk->node = (walk->node >> climb) ^ 1;
    int parent = (int)(walk->node >> 1) - 1;
    walk->entering = true;
    if (distanceToPlane(tree, query, parent, &beyond) <= bound) return parent;
  }
  return -1;
}
