// The in-place sort of the paper's builder: Batcher's bitonic network, over the points from `begin` on.
// In this form every comparator puts the lesser point first, so those that reach past the end can be left out.
// A group takes a tile of points through several steps of the network in local memory, and then moves the records once.
#include "../../parallel/scan.h"
#include "../layout.h"
#include "records.h"

#define BITONIC_TILE_BITS 11
#define BITONIC_TILE (1 << BITONIC_TILE_BITS)

typedef struct {
  Records records;
  GLOBAL int *tags;
  GLOBAL int *indices;
  int keepIndices;
  GLOBAL const uchar *splits;
  int widest, level;
} Tagged;

#define TAGGED_PARAMETERS                                                                                      \
  RECORD_PARAMETERS, GLOBAL int *tags, GLOBAL int *indices, int keepIndices, GLOBAL const uchar *splits, int widest, \
      int level
#define TAGGED_FIELDS {RECORD_FIELDS, tags, indices, keepIndices, splits, widest, level}

// The coordinate that the point's node splits. A leaf's tag is unique, so any will do for it.
DEVICE int splitKey(Tagged points, int point, int tag) {
  bool stored = points.widest && tag < innerNodes(points.records.count);
  return keyOf(points.records, point, stored ? points.splits[tag] : points.level % points.records.dimensions);
}

DEVICE bool winsTie(Tagged points, int a, int b) {
  int order = compareRecords(points.records, a, b, points.records.stride);
  return order != 0 ? order < 0 : points.keepIndices && points.indices[a] < points.indices[b];
}

// A merge's first step compares each point with its mirror image, and later steps with the one `distance` further on.
DEVICE uint lowEnd(uint comparator, uint distance) { return 2 * comparator - (comparator & (distance - 1)); }
DEVICE uint highEnd(uint low, uint distance, bool mirror) { return low ^ (mirror ? 2 * distance - 1 : distance); }

// The points of one tile. For steps that reach far, they are the teeth of a comb: rows of 2^toothBits points, with the
// teeth of 2^gapBits - 1 other tiles between them. With no gap, a tile is one piece.
typedef struct {
  uint begin;
  int toothBits, gapBits;
  bool mirror;
} Comb;

// Grows with the slot. It can lie past the last point.
DEVICE uint pointInSlot(Comb comb, uint slot) {
  uint lastInGap = (1u << comb.gapBits) - 1, inGap = groupId() & lastInGap;
  if (comb.mirror && slot >= BITONIC_TILE / 2) inGap = lastInGap - inGap;
  uint inTooth = slot & ((1u << comb.toothBits) - 1);
  uint tooth = ((uint)groupId() >> comb.gapBits << BITONIC_TILE_BITS) + (slot - inTooth);
  return comb.begin + (tooth << comb.gapBits) + (inGap << comb.toothBits) + inTooth;
}

DEVICE uint filledSlots(Comb comb, uint count) {
  uint filled = 0;
  for (uint step = BITONIC_TILE; step > 0; step /= 2) {
    if (filled + step <= BITONIC_TILE && pointInSlot(comb, filled + step - 1) < count) filled += step;
  }
  return filled;
}

// Most points stay where they are in most steps, and those are neither read nor written.
GROUP_FUNCTION void permuteColumn(GLOBAL int *column, int stride, Comb comb, uint size, LOCAL const ushort *order,
                                  LOCAL int *held) {
  FOR_EACH_IN_GROUP(i, 0, size) {
    if (order[i] != i) held[i] = column[(int64)pointInSlot(comb, i) * stride];
  }
  groupBarrier();
  FOR_EACH_IN_GROUP(i, 0, size) {
    if (order[i] != i) column[(int64)pointInSlot(comb, i) * stride] = held[order[i]];
  }
  groupBarrier();
}

// Merges runs of firstRun slots, then of twice as many, and so on up to the whole tile. Each merge goes down to the
// distance between two teeth, and begins with a mirrored step if `mirror` is set.
KERNEL void bitonicSteps(TAGGED_PARAMETERS, int begin, int firstRun, int toothBits, int gapBits, int mirror) {
  SHARED int tileTags[BITONIC_TILE], keys[BITONIC_TILE];
  SHARED ushort order[BITONIC_TILE];
  Tagged points = TAGGED_FIELDS;
  Comb comb = {(uint)begin, toothBits, gapBits, mirror != 0};
  uint size = filledSlots(comb, count);
  FOR_EACH_IN_GROUP(i, 0, size) {
    int point = pointInSlot(comb, i), tag = tags[point];
    tileTags[i] = tag;
    keys[i] = splitKey(points, point, tag);
    order[i] = (ushort)i;
  }
  groupBarrier();
  uint comparators = 1u << levelsOf(max((int)size - 1, 0)) >> 1;
  for (uint run = min((uint)firstRun, max(comparators, 1u)); run <= comparators; run *= 2) {
    for (uint distance = run; distance >= 1u << toothBits; distance /= 2) {
      FOR_EACH_IN_GROUP(comparator, 0, comparators) {
        uint low = lowEnd(comparator, distance);
        uint high = highEnd(low, distance, mirror && distance == run && run >= (uint)firstRun);
        if (high >= size) continue;
        ushort a = order[low], b = order[high];
        bool swap = tileTags[a] != tileTags[b] ? tileTags[b] < tileTags[a]
                    : keys[a] != keys[b]       ? keys[b] < keys[a]
                                               : winsTie(points, pointInSlot(comb, b), pointInSlot(comb, a));
        order[low] = swap ? b : a;
        order[high] = swap ? a : b;
      }
      groupBarrier();
    }
  }
  for (int i = 0; i < stride; i++) permuteColumn(words + i, stride, comb, size, order, keys);
  for (int i = 0; i <= keepIndices; i++) permuteColumn(i == 0 ? tags : indices, 1, comb, size, order, keys);
}
