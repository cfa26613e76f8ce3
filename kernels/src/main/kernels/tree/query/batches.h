// Batches of queries, one per item, from `first` on. Each query's row of the output is its heap, so k has no limit.
#define NEIGHBOUR_MEMORY GLOBAL
#include "neighbours.h"

#define BATCH_PARAMETERS TREE_PARAMETERS, GLOBAL const Coordinate *queries, int queryStride, Distance radiusSquared

KERNEL void countWithin(BATCH_PARAMETERS, GLOBAL int *counts, int first, int batchSize) {
  if (globalId() >= batchSize) return;
  Tree tree = TREE_FIELDS;
  int query = first + globalId(), count = 0;
  Position position = positionAt(queries + (int64)query * queryStride);
  Walk walk = beginWalk();
  for (int node; (node = nextNode(tree, position, radiusSquared, &walk)) >= 0;) {
    count += distanceToNode(tree, position, node) <= radiusSquared;
  }
  counts[query] = count;
}

// With k > 0, every row has room for k. With k == 0, counts and offsets give the rows.
KERNEL void findNeighbours(BATCH_PARAMETERS, int k, GLOBAL int *counts, GLOBAL int *offsets, GLOBAL int *nodes,
                           GLOBAL Distance *distances, int first, int batchSize) {
  if (globalId() >= batchSize) return;
  Tree tree = TREE_FIELDS;
  int query = first + globalId();
  if (k > 0) offsets[query] = query * k;
  Neighbours found = noNeighbours(nodes + offsets[query], distances + offsets[query], k > 0 ? k : counts[query], radiusSquared);
  if (found.k == 0) return;
  findNearest(tree, positionAt(queries + (int64)query * queryStride), &found);
  sortNeighbours(&found);
  counts[query] = found.count;
}
