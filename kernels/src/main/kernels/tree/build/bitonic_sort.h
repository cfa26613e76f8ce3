// The in-place sort of the paper's builder: Batcher's bitonic network, over the points from `begin` on.
// In this form every comparator puts the lesser point first, so those that reach past the end can be left out.
#include "../../parallel/scan.h"
#include "../layout.h"
#include "records.h"

#define BITONIC_TILE 2048

typedef struct {
  Records records;
  GLOBAL int *tags;
  GLOBAL int *indices;
  int keepIndices;
  GLOBAL const uchar *splits;
  int widest, level;
} Tagged;

#define TAGGED_PARAMETERS \
  RECORD_PARAMETERS, GLOBAL int *tags, GLOBAL int *indices, int keepIndices, GLOBAL const uchar *splits, int widest, int level
#define TAGGED_FIELDS {RECORD_FIELDS, tags, indices, keepIndices, splits, widest, level}

// The coordinate that the point's node splits. A leaf's tag is unique, so any will do for it.
DEVICE int splitKey(Tagged points, int point) {
  int tag = points.tags[point];
  bool stored = points.widest && tag < innerNodes(points.records.count);
  return keyOf(points.records, point, stored ? points.splits[tag] : points.level % points.records.dimensions);
}

DEVICE bool winsTie(Tagged points, int a, int b) {
  int order = compareRecords(points.records, a, b);
  return order != 0 ? order < 0 : points.keepIndices && points.indices[a] < points.indices[b];
}

// A merge's first step compares each point with its mirror image, and later steps with the one `distance` further on.
DEVICE uint lowEnd(uint comparator, uint distance) { return 2 * comparator - (comparator & (distance - 1)); }
DEVICE uint highEnd(uint low, uint distance, bool mirror) { return low ^ (mirror ? 2 * distance - 1 : distance); }

DEVICE void swapWords(GLOBAL int *a, GLOBAL int *b) {
  int held = *a;
  *a = *b;
  *b = held;
}

// One step whose comparators reach beyond a tile.
KERNEL void compareAndSwap(TAGGED_PARAMETERS, int begin, int distance, int mirror) {
  Tagged points = TAGGED_FIELDS;
  uint low = lowEnd(globalId(), distance), high = highEnd(low, distance, mirror);
  if (high >= (uint)(count - begin)) return;
  int a = begin + low, b = begin + high;
  if (tags[a] < tags[b]) return;
  if (tags[a] == tags[b]) {
    int first = splitKey(points, a), second = splitKey(points, b);
    if (first != second ? first < second : !winsTie(points, b, a)) return;
  }
  swapWords(tags + a, tags + b);
  if (keepIndices) swapWords(indices + a, indices + b);
  for (int i = 0; i < stride; i++) swapWords(recordAt(points.records, a) + i, recordAt(points.records, b) + i);
}

GROUP_FUNCTION void permuteColumn(GLOBAL int *column, int stride, int size, LOCAL const ushort *order, LOCAL int *held) {
  FOR_EACH_IN_GROUP(i, 0, size) held[i] = column[(int64)i * stride];
  groupBarrier();
  FOR_EACH_IN_GROUP(i, 0, size) column[(int64)i * stride] = held[order[i]];
  groupBarrier();
}

// All the steps that stay within a tile: a whole sort if `fromScratch`, else the end of one merge.
// They run on keys in local memory, and the records move once.
KERNEL void sortTiles(TAGGED_PARAMETERS, int begin, int fromScratch) {
  SHARED int tileTags[BITONIC_TILE], keys[BITONIC_TILE];
  SHARED ushort order[BITONIC_TILE];
  Tagged points = TAGGED_FIELDS;
  int first = begin + groupId() * BITONIC_TILE, size = min(BITONIC_TILE, count - first);
  FOR_EACH_IN_GROUP(i, 0, size) {
    tileTags[i] = tags[first + i];
    keys[i] = splitKey(points, first + i);
    order[i] = (ushort)i;
  }
  groupBarrier();
  uint longest = 1u << (levelsOf(max(size - 1, 1)) - 1);
  for (uint run = fromScratch ? 1 : longest; run <= longest; run *= 2) {
    for (uint distance = run; distance > 0; distance /= 2) {
      FOR_EACH_IN_GROUP(comparator, 0, longest) {
        uint low = lowEnd(comparator, distance), high = highEnd(low, distance, fromScratch && distance == run);
        if (high >= (uint)size) continue;
        ushort a = order[low], b = order[high];
        bool swap = tileTags[a] != tileTags[b] ? tileTags[b] < tileTags[a]
                    : keys[a] != keys[b]       ? keys[b] < keys[a]
                                               : winsTie(points, first + b, first + a);
        order[low] = swap ? b : a;
        order[high] = swap ? a : b;
      }
      groupBarrier();
    }
  }
  for (int i = 0; i < stride; i++) permuteColumn(recordAt(points.records, first) + i, stride, size, order, keys);
  for (int i = 0; i <= keepIndices; i++) permuteColumn((i == 0 ? tags : indices) + first, 1, size, order, keys);
}
