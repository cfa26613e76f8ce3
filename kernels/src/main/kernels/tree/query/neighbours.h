// The k nearest of the points offered so far, in two arrays of the caller's. Once full, they are a max-heap.
#include "walk.h"

// Where the arrays are: private memory, unless the program has defined this as GLOBAL.
#ifndef NEIGHBOUR_MEMORY
#define NEIGHBOUR_MEMORY
#endif

typedef struct {
  NEIGHBOUR_MEMORY int *nodes;
  NEIGHBOUR_MEMORY Distance *distances;  // squared; when count == k, the first is the greatest
  int k, count;
  Distance bound;  // a point is of interest up to and including this squared distance
} Neighbours;

// The arrays have room for k, which is at least 1.
DEVICE Neighbours noNeighbours(NEIGHBOUR_MEMORY int *nodes, NEIGHBOUR_MEMORY Distance *distances, int k,
                               Distance radiusSquared) {
  Neighbours found = {nodes, distances, k, 0, radiusSquared};
  return found;
}

// Puts a neighbour into the hole at `parent`, or below it, in the heap of the first `size`.
DEVICE void siftDown(Neighbours *found, int size, int parent, int node, Distance distance) {
  while (parent < size / 2) {
    int child = 2 * parent + 1;
    child += found->distances[min(child + 1, size - 1)] > found->distances[child];
    if (found->distances[child] <= distance) break;
    found->nodes[parent] = found->nodes[child];
    found->distances[parent] = found->distances[child];
    parent = child;
  }
  found->nodes[parent] = node;
  found->distances[parent] = distance;
}

DEVICE void makeHeap(Neighbours *found) {
  for (int i = found->count / 2 - 1; i >= 0; i--) siftDown(found, found->count, i, found->nodes[i], found->distances[i]);
}

// Takes a point that is within the bound.
DEVICE void addNeighbour(Neighbours *found, int node, Distance distance) {
  if (found->count == found->k) {
    siftDown(found, found->k, 0, node, distance);
  } else {
    found->nodes[found->count] = node;
    found->distances[found->count++] = distance;
    if (found->count < found->k) return;
    makeHeap(found);
  }
  // A tie cannot improve the result. Leaving ties out keeps heaps of equal points fast.
  found->bound = justBelow(found->distances[0]);
}

// To search only some of the points, write this loop with a test of your own before addNeighbour.
DEVICE void findNearest(Tree tree, Position query, Neighbours *found) {
  Walk walk = beginWalk();
  for (int node; (node = nextNode(tree, query, found->bound, &walk)) >= 0;) {
    Distance distance = distanceToNode(tree, query, node);
    if (distance <= found->bound) addNeighbour(found, node, distance);
  }
}

// Nearest first.
DEVICE void sortNeighbours(Neighbours *found) {
  if (found->count < found->k) makeHeap(found);
  for (int last = found->count - 1; last > 0; last--) {
    int node = found->nodes[last];
    Distance distance = found->distances[last];
    found->nodes[last] = found->nodes[0];
    found->distances[last] = found->distances[0];
    siftDown(found, last, 0, node, distance);
  }
}
