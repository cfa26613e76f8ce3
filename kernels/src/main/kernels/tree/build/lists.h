// The fast builder's first and last steps. It sorts the points' ids once by each dimension, into one list each.
#include "records.h"
#include "segments.h"

// Readies a list for a radix sort by one column. It starts as a copy of the list at `source`, or as 0, 1, 2 and so on.
KERNEL void loadKeys(RECORD_PARAMETERS, int column, GLOBAL int *lists, int64 source, int64 target, GLOBAL uint *keys) {
  Records records = RECORD_FIELDS;
  if (globalId() >= count) return;
  int id = source < 0 ? globalId() : lists[source + globalId()];
  lists[target + globalId()] = id;
  keys[globalId()] = (uint)keyOf(records, id, column) ^ 0x80000000u;
}

// Raises the flag if a list that was sorted by coordinates alone has equal points whose payloads are out of order.
KERNEL void findPayloadTie(RECORD_PARAMETERS, GLOBAL const int *list, GLOBAL const uint *keys, GLOBAL int *flag) {
  Records records = RECORD_FIELDS;
  int i = globalId();
  if (i > 0 && i < count && keys[i - 1] == keys[i] && compareRecords(records, list[i - 1], list[i]) > 0) atomicMax(flag, 1);
}

// In one dimension the sorted list is the tree in order.
KERNEL void placeSorted(GLOBAL const int *list, int count, GLOBAL int *order) {
  if (globalId() >= count) return;
  int level = levelOf(globalId());
  order[globalId()] = list[segmentAt(globalId() - firstNode(level), levelsOf(count) - level, count).pivot];
}

// The only time that payloads move. One item per word, for the nodes from `first` on.
KERNEL void gatherRecords(RECORD_PARAMETERS, GLOBAL const int *order, int first, int nodes, GLOBAL int *gathered) {
  Records records = RECORD_FIELDS;
  uint index = (uint)globalId() / (uint)stride;
  if (index >= (uint)nodes) return;
  gathered[(int64)first * stride + globalId()] = recordAt(records, order[first + index])[globalId() - index * stride];
}
