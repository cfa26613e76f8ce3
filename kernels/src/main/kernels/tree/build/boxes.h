// Bounding boxes of the larger subtrees. Split planes alone cannot prune a far query or a heap of equal points.
#include "../layout.h"
#include "records.h"

// One item per dimension of each node from `first` on, down to the level above `boxedLevel`. It visits the subtree's
// points above that level, and takes the boxes that are already known on it.
KERNEL void boundSubtrees(RECORD_PARAMETERS, GLOBAL int *boxes, int first, int nodes, int boxedLevel) {
  Records records = RECORD_FIELDS;
  if (globalId() / dimensions >= nodes) return;
  int node = first + globalId() / dimensions, dimension = globalId() % dimensions;
  int lowest = keyOf(records, node, dimension), highest = lowest;
  uint begin = node, width = 1;
  for (int level = levelOf(node); level < boxedLevel; level++, begin = 2 * begin + 1, width *= 2) {
    for (uint i = begin; i < min(begin + width, (uint)count); i++) {
      lowest = min(lowest, keyOf(records, i, dimension));
      highest = max(highest, keyOf(records, i, dimension));
    }
  }
  for (uint i = begin; boxedLevel < levelsOf(count) && i < begin + width; i++) {
    GLOBAL const int *known = boxes + 2 * ((int64)i * dimensions + dimension);
    lowest = min(lowest, isFloat ? ordered(known[0]) : known[0]);
    highest = max(highest, isFloat ? ordered(known[1]) : known[1]);
  }
  GLOBAL int *interval = boxes + 2 * ((int64)node * dimensions + dimension);
  interval[0] = isFloat ? ordered(lowest) : lowest;
  interval[1] = isFloat ? ordered(highest) : highest;
}
