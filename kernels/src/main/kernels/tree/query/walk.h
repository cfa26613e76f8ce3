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

// Goes down to a leaf, or to where the tree lacks one, and returns false if a box on the way was out of reach.
// A query inside the cloud first descends by the planes alone, which is cheapest. Planes mislead one that lies outside a
// subtree, or on a plane that many points share, so all other descents take the child with the nearer box.
DEVICE bool descend(Tree tree, Position query, Distance bound, Walk *walk) {
  Distance gap = walk->node <= (uint)tree.boxCount ? distanceToBox(tree, query, walk->node - 1) : 0;
  uint lastGuide = walk->node > 1 || gap > 0 ? tree.boxCount : 0;
  while (gap <= bound && walk->node <= (uint)innerNodes(tree.size)) {
    bool beyond, bothSides = distanceToPlane(tree, query, walk->node - 1, &beyond) <= bound;
    walk->trail = 2 * walk->trail + bothSides;
    walk->node = 2 * walk->node + beyond;
    if (walk->node <= lastGuide) {
      gap = distanceToBox(tree, query, walk->node - 1);
      Distance otherGap = bothSides && gap > 0 ? distanceToBox(tree, query, (walk->node ^ 1) - 1) : gap;
      walk->node ^= otherGap < gap;
      gap = min(gap, otherGap);
    }
  }
  return gap <= bound;
}

// Returns the next node that may lie within the squared distance `bound`, or -1 at the end. Between calls the bound may
// shrink. The order is near side, node, far side.
DEVICE int nextNode(Tree tree, Position query, Distance bound, Walk *walk) {
  if (walk->entering && descend(tree, query, bound, walk)) {
    walk->entering = false;
    if (walk->node <= (uint)tree.size) return walk->node - 1;
  }
  while (walk->trail != 0) {
    int climb = 31 - (int)clz(walk->trail & (0u - walk->trail));
    walk->trail = (walk->trail >> climb) - 1;
    walk->node = (walk->node >> climb) ^ 1;
    int parent = (int)(walk->node >> 1) - 1;
    bool beyond, planeInReach = distanceToPlane(tree, query, parent, &beyond) <= bound;
    walk->entering = planeInReach || beyond == (walk->node & 1);
    if (walk->entering) return parent;
  }
  walk->entering = false;
  return -1;
}
