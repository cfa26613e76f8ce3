// The paper's builder: each point is tagged with its ancestor on the current level, and each level is a sort by tag and
// coordinate, then a tag update.
#include "../layout.h"
#include "records.h"

KERNEL void numberPoints(GLOBAL int *indices, int count) {
  if (globalId() < count) indices[globalId()] = globalId();
}

KERNEL void updateTags(GLOBAL int *tags, int count, int level) {
  int position = globalId();
  if (position >= count || position < firstNode(level)) return;
  int node = tags[position];
  tags[position] = updatedTag(node, position, segmentBegin(node, count) + subtreeSize(leftChild(node), count));
}

// Between a tag update and the next sort, a node's points lie together on their side of the parent's pivot.
DEVICE int unsortedBegin(int node, int count) {
  if (node == 0) return 0;
  int parent = (node - 1) / 2;
  return segmentBegin(parent, count) + (node == leftChild(parent) ? 0 : subtreeSize(node - 1, count) + 1);
}

// The range of the keys of every lanes-th point of a node.
DEVICE void rangeOfKeys(Records records, int node, int dimension, int lane, int lanes, int *lowest, int *highest) {
  uint begin = unsortedBegin(node, records.count), end = begin + subtreeSize(node, records.count);
  *lowest = 0x7fffffff;
  *highest = ~0x7fffffff;
  for (uint i = begin + lane; i < end; i += lanes) {
    *lowest = min(*lowest, keyOf(records, i, dimension));
    *highest = max(*highest, keyOf(records, i, dimension));
  }
}

// Near the root there are too few nodes to keep a device busy, so `lanes` items share each one. They meet in `ranges`,
// which starts at the largest int and holds the lowest key and the complement of the highest.
KERNEL void measureSegments(RECORD_PARAMETERS, int level, int nodes, int lanes, GLOBAL int *ranges) {
  Records records = RECORD_FIELDS;
  int index = globalId() / lanes;
  if (index >= nodes) return;
  for (int d = 0; d < dimensions; d++) {
    int lowest, highest;
    rangeOfKeys(records, firstNode(level) + index, d, globalId() % lanes, lanes, &lowest, &highest);
    atomicMin(&ranges[2 * (index * dimensions + d)], lowest);
    atomicMin(&ranges[2 * (index * dimensions + d) + 1], ~highest);
  }
}

KERNEL void chooseWidest(RECORD_PARAMETERS, int level, int nodes, int measured, GLOBAL const int *ranges,
                         GLOBAL uchar *splits) {
  Records records = RECORD_FIELDS;
  if (globalId() >= nodes) return;
  int node = firstNode(level) + globalId(), widest = 0;
  uint widestSpread = 0;
  for (int d = 0; d < dimensions; d++) {
    int lowest, highest;
    if (measured) {
      lowest = ranges[2 * (globalId() * dimensions + d)];
      highest = ~ranges[2 * (globalId() * dimensions + d) + 1];
    } else {
      rangeOfKeys(records, node, d, 0, 1, &lowest, &highest);
    }
    if (spread(records, lowest, highest) > widestSpread) {
      widest = d;
      widestSpread = spread(records, lowest, highest);
    }
  }
  splits[node] = (uchar)widest;
}
