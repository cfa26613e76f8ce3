// Kernels that use the tree's headers as another module would.
#include "tree/nearest3.h"
#include "tree/build/segments.h"

// For each pair of a size and a node: its level, the size of its subtree, its segment's begin, and its place in order.
KERNEL void describeNodes(GLOBAL const int *pairs, int count, GLOBAL int *facts) {
  if (globalId() >= count) return;
  int size = pairs[2 * globalId()], node = pairs[2 * globalId() + 1], level = levelOf(node);
  facts += 4 * globalId();
  facts[0] = level;
  facts[1] = subtreeSize(node, size);
  facts[2] = segmentBegin(node, size);
  facts[3] = segmentAt(node - firstNode(level), levelsOf(size) - level, size).pivot;
}

#define MAX_K 16

// For each query: the sum of its k nearest points' first payload words, and how many nodes the search looked at.
KERNEL void sumNearest(TREE_PARAMETERS, GLOBAL const float *queries, int count, int k, GLOBAL int *sums,
                       GLOBAL int *visits) {
  if (globalId() >= count) return;
  Tree tree = TREE_FIELDS;
  int nodes[MAX_K], sum = 0, visited = 0;
  float distances[MAX_K];
  float3 query = load3(queries + 3 * globalId());
  Neighbours found = noNeighbours(nodes, distances, k, FLT_MAX);
  Walk walk = beginWalk();
  for (int node; (node = nextNode(tree, query, found.bound, &walk)) >= 0; visited++) {
    float distance = distanceToNode(tree, query, node);
    if (distance <= found.bound) addNeighbour(&found, node, distance);
  }
  for (int i = 0; i < found.count; i++) sum += as_int(recordOf(tree, nodes[i])[3]);
  sums[globalId()] = sum;
  visits[globalId()] = visited;
}
