// The fast builder's lower levels: the steps of split_levels.h, with one group taking a whole subtree in local memory.
// The subtree is a left-balanced tree itself, and its points are renumbered from 0 so that an id takes 16 bits.
#include "split_levels.h"

// Room for a list per dimension and a spare. The host chooses a height of tile that fits.
#define LOCAL_LIST_ENTRIES 10240

typedef struct {
  Records records;
  GLOBAL const int *ids;  // the id in the whole tree of each point
  LOCAL ushort *lists;
  int height, size;
  int spare;  // the lists form a ring that begins after the spare one
} Subtree;

DEVICE LOCAL ushort *listOf(Subtree subtree, int dimension) {
  int place = subtree.spare + 1 + dimension, places = subtree.records.dimensions + 1;
  return subtree.lists + ((place < places ? place : place - places) << subtree.height);
}

// A small tree can lack its whole last level, so its height is given and not derived from its size.
DEVICE int localPosition(Subtree subtree, int slot) {
  return min(slot, (slot >> 1) + subtree.size - firstNode(subtree.height - 1));
}

DEVICE Segment localSegment(Subtree subtree, int index, int height) {
  int first = index << height, middle = firstNode(height - 1);
  Segment segment = {0, localPosition(subtree, first), localPosition(subtree, first + middle),
                     localPosition(subtree, first + 2 * middle + 1)};
  return segment;
}

DEVICE int widestOfLocalLists(Subtree subtree, Segment segment) {
  int widest = 0;
  uint widestSpread = 0;
  for (int d = 0; d < subtree.records.dimensions; d++) {
    LOCAL const ushort *list = listOf(subtree, d);
    uint extent = spread(subtree.records, keyOf(subtree.records, subtree.ids[list[segment.begin]], d),
                         keyOf(subtree.records, subtree.ids[list[segment.end - 1]], d));
    widest = extent > widestSpread ? d : widest;
    widestSpread = max(extent, widestSpread);
  }
  return widest;
}

// Each item takes a run of slots. That is several whole segments, or a piece of one.
DEVICE int runOf(Subtree subtree) { return max(1, (1 << subtree.height) / groupSize()); }

#define FOR_EACH_PIECE(slot, subtree, height)                                                            \
  for (int slot = localId() * runOf(subtree); slot < min((localId() + 1) * runOf(subtree), 1 << subtree.height); \
       slot += min(runOf(subtree), 1 << height))

DEVICE int pieceEnd(Subtree subtree, Segment segment, int slot) {
  return min(localPosition(subtree, slot + runOf(subtree)), segment.end);
}

GROUP_FUNCTION void partitionLocalList(Subtree subtree, int height, LOCAL const uchar *sides, LOCAL const ushort *from,
                                       LOCAL ushort *to, LOCAL uint *sums) {
  int itemsPerSegment = max(1, (1 << height) / runOf(subtree));
  uint tallies = 0;
  if (itemsPerSegment > 1) {
    FOR_EACH_PIECE(slot, subtree, height) {
      int end = pieceEnd(subtree, localSegment(subtree, slot >> height, height), slot);
      for (int i = localPosition(subtree, slot); i < end; i++) tallies += tally(sides[from[i]]);
    }
  }
  scanGroup(sums, tallies);
  uint before = sums[localId()] - sums[localId() & -itemsPerSegment];
  FOR_EACH_PIECE(slot, subtree, height) {
    Segment segment = localSegment(subtree, slot >> height, height);
    int left = segment.begin + leftsOf(before), right = segment.pivot + 1 + rightsOf(before);
    for (int i = localPosition(subtree, slot), end = pieceEnd(subtree, segment, slot); i < end; i++) {
      to[takePlace(sides[from[i]], segment.pivot, &left, &right)] = from[i];
    }
  }
  groupBarrier();
}

KERNEL void finishSubtrees(RECORD_PARAMETERS, GLOBAL const int *lists, int tileHeight, int widest, GLOBAL int *localIds,
                           GLOBAL uchar *splits, GLOBAL int *order) {
  SHARED ushort localLists[LOCAL_LIST_ENTRIES];
  SHARED uchar sides[MAX_TILE], levelSplits[MAX_TILE / 2];
  SHARED uint sums[MAX_GROUP_SIZE + 1];
  Segment whole = segmentAt(groupId(), tileHeight, count);
  Subtree subtree = {RECORD_FIELDS, lists + whole.begin, localLists, tileHeight, whole.end - whole.begin, 0};
  FOR_EACH_IN_GROUP(i, 0, subtree.size) localIds[subtree.ids[i]] = i;
  groupBarrier();
  for (int d = 0; d < dimensions; d++) {
    FOR_EACH_IN_GROUP(i, 0, subtree.size) listOf(subtree, d)[i] = (ushort)localIds[subtree.ids[(int64)d * count + i]];
  }
  groupBarrier();

  for (int height = tileHeight; height > 1; height--) {
    int level = levelsOf(count) - height, nodes = 1 << (tileHeight - height), inTurn = level % dimensions;
    FOR_EACH_IN_GROUP(index, 0, nodes) {
      Segment segment = localSegment(subtree, index, height);
      int node = firstNode(level) + groupId() * nodes + index;
      int dimension = widest ? widestOfLocalLists(subtree, segment) : inTurn;
      levelSplits[index] = (uchar)dimension;
      order[node] = subtree.ids[listOf(subtree, dimension)[segment.pivot]];
      if (widest && node < innerNodes(count)) splits[node] = (uchar)dimension;
    }
    groupBarrier();
    FOR_EACH_PIECE(slot, subtree, height) {
      Segment segment = localSegment(subtree, slot >> height, height);
      LOCAL const ushort *list = listOf(subtree, levelSplits[slot >> height]);
      for (int i = localPosition(subtree, slot), end = pieceEnd(subtree, segment, slot); i < end; i++) {
        sides[list[i]] = sideOf(updatedTag(0, i, segment.pivot), 0);
      }
    }
    groupBarrier();
    // Each list moves into the place of the one before it. Leaves need only one list.
    for (int d = 0; d < (height > 2 ? dimensions : 1); d++) {
      partitionLocalList(subtree, height, sides, listOf(subtree, d), listOf(subtree, d - 1), sums);
    }
    subtree.spare = subtree.spare == 0 ? dimensions : subtree.spare - 1;
  }

  int firstLeaf = firstNode(levelsOf(count) - 1) + (groupId() << (tileHeight - 1));
  FOR_EACH_IN_GROUP(leaf, 0, subtree.size - firstNode(tileHeight - 1)) {
    order[firstLeaf + leaf] = subtree.ids[listOf(subtree, 0)[2 * leaf]];
  }
}
