// The fast builder's first and last steps. It sorts the points' ids once by each dimension, into one list each.
#include "records.h"
#include "segments.h"

// Readies a list for a radix sort by one column. It starts as a copy of `source`, or else as 0, 1, 2 and so on.
KERNEL void loadKeys(RECORD_PARAMETERS, int column, GLOBAL const int *source, int hasSource, GLOBAL uint *keys,
                     GLOBAL int *ids, int64 idsOffset) {
  Records records = RECORD_FIELDS;
  if (globalId() >= count) return;
  int id = hasSource ? source[globalId()] : globalId();
  ids[idsOffset + globalId()] = id;
  keys[globalId()] = (uint)keyOf(records, id, column) ^ 0x80000000u;
}

#define LONGEST_SETTLED_TIE 32

DEVICE bool tiesWith(Records records, GLOBAL const uint *keys, GLOBAL const int *ids, int columns, int i, int offset) {
  uint other = (uint)i + offset;
  return other < (uint)records.count && keys[other] == keys[i] &&
         compareRecords(records, ids[other], ids[i], columns) == 0;
}

// Completes a list that is sorted by the first `columns` only: each point finds its rank among those that tie with it.
// Raises the flag, and leaves the list incomplete, if too many tie.
KERNEL void settleTies(RECORD_PARAMETERS, int columns, GLOBAL const uint *keys, GLOBAL const int *ids,
                       GLOBAL int *settled, GLOBAL int *flag) {
  Records records = RECORD_FIELDS;
  int i = globalId(), place = i;
  if (i >= count) return;
  bool tiesBefore = tiesWith(records, keys, ids, columns, i, -1);
  if (tiesBefore && tiesWith(records, keys, ids, columns, i, -LONGEST_SETTLED_TIE)) return;
  bool tiesAfter = tiesWith(records, keys, ids, columns, i, 1);
  if (tiesAfter && tiesWith(records, keys, ids, columns, i, LONGEST_SETTLED_TIE)) {
    if (!tiesBefore) atomicMax(flag, 1);
    return;
  }
  for (int offset = -1; tiesBefore; tiesBefore = tiesWith(records, keys, ids, columns, i, --offset)) {
    place -= compareRecords(records, ids[i + offset], ids[i], stride) > 0;
  }
  for (int offset = 1; tiesAfter; tiesAfter = tiesWith(records, keys, ids, columns, i, ++offset)) {
    place += compareRecords(records, ids[i + offset], ids[i], stride) < 0;
  }
  settled[place] = ids[i];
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
