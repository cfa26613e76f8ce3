// One of the fast builder's upper levels: updateListTags, countSides, scanRows, partitionLists.
//
// The lists are sorted by tag and coordinate already, and a tag update only splits each tag in two. So the paper's sort
// shrinks to one stable radix pass on that new bit, and a subtree's extent can be read off the ends of its lists.
#include "../../parallel/scan.h"
#include "records.h"
#include "segments.h"

#define MAX_TILE 2048

// A group's share of a level: the slots of one small subtree and of the ancestor after it. They lie in one segment.
typedef struct {
  Segment segment;
  int firstOfSegment, begin, end;
} Tile;

DEVICE Tile tileAt(uint tile, int tileHeight, int height, int count) {
  uint index = tile >> (height - tileHeight);
  Segment segment = segmentAt(index, height, count);
  Tile result = {segment, (int)(index << (height - tileHeight)), positionOfSlot(tile << tileHeight, count),
                 min(positionOfSlot((tile + 1) << tileHeight, count), segment.end)};
  return result;
}

DEVICE int widestOfLists(Records records, GLOBAL const int *lists, Segment segment) {
  int widest = 0;
  uint widestSpread = 0;
  for (int d = 0; d < records.dimensions; d++, lists += records.count) {
    uint extent = spread(records, keyOf(records, lists[segment.begin], d), keyOf(records, lists[segment.end - 1], d));
    if (extent > widestSpread) {
      widest = d;
      widestSpread = extent;
    }
  }
  return widest;
}

// The paper's tag update, along the list of the split dimension. Tags stay put, under the point's id.
KERNEL void updateListTags(RECORD_PARAMETERS, GLOBAL const int *lists, int tileHeight, int height, int widest,
                           GLOBAL int *tags, GLOBAL uchar *splits, GLOBAL int *order) {
  Records records = RECORD_FIELDS;
  Tile tile = tileAt(groupId(), tileHeight, height, count);
  Segment segment = tile.segment;
  int dimension = widest ? widestOfLists(records, lists, segment) : levelOf(segment.node) % dimensions;
  GLOBAL const int *list = lists + (int64)dimension * count;
  FOR_EACH_IN_GROUP(i, tile.begin, tile.end) tags[list[i]] = updatedTag(segment.node, i, segment.pivot);
  if (groupId() == tile.firstOfSegment && localId() == 0) {
    order[segment.node] = list[segment.pivot];
    if (widest) splits[segment.node] = (uchar)dimension;
  }
}

// One group per tile of each list. The table has two rows for each list, left and right, and a column for each tile.
KERNEL void countSides(GLOBAL const int *lists, int count, int tileHeight, int height, int dimensions, int widest,
                       GLOBAL const int *tags, GLOBAL const uchar *splits, GLOBAL uchar *sides, GLOBAL uint *table) {
  SHARED uint sums[MAX_GROUP_SIZE + 1];
  int tiles = 1 << (levelsOf(count) - tileHeight), list = groupId() / tiles, column = groupId() % tiles;
  Tile tile = tileAt(column, tileHeight, height, count);
  int64 offset = (int64)list * count;
  int node = tile.segment.node;
  // In the list that was split, a position gives the tag, which saves a scattered read.
  bool wasSplit = list == (widest ? splits[node] : levelOf(node) % dimensions);
  uint tallies = 0;
  FOR_EACH_IN_GROUP(i, tile.begin, tile.end) {
    uchar side = sideOf(wasSplit ? updatedTag(node, i, tile.segment.pivot) : tags[lists[offset + i]], node);
    sides[offset + i] = side;
    tallies += tally(side);
  }
  scanGroup(sums, tallies);
  if (localId() == 0) {
    table[2 * list * (tiles + 1) + column] = leftsOf(sums[groupSize()]);
    table[(2 * list + 1) * (tiles + 1) + column] = rightsOf(sums[groupSize()]);
  }
}

KERNEL void partitionLists(GLOBAL const int *lists, int count, int tileHeight, int height, GLOBAL const uchar *sides,
                           GLOBAL const uint *table, GLOBAL int *partitioned) {
  SHARED uchar tileSides[MAX_TILE];
  SHARED int places[MAX_TILE];
  SHARED uint sums[MAX_GROUP_SIZE + 1];
  int tiles = 1 << (levelsOf(count) - tileHeight), list = groupId() / tiles, column = groupId() % tiles;
  Tile tile = tileAt(column, tileHeight, height, count);
  int64 offset = (int64)list * count;
  int size = tile.end - tile.begin;
  FOR_EACH_IN_GROUP(i, 0, size) tileSides[i] = sides[offset + tile.begin + i];
  groupBarrier();

  int run = (1 << tileHeight) / groupSize(), begin = localId() * run, end = min(begin + run, size);
  uint tallies = 0;
  for (int i = begin; i < end; i++) tallies += tally(tileSides[i]);
  scanGroup(sums, tallies);
  GLOBAL const uint *lefts = table + 2 * list * (tiles + 1);
  GLOBAL const uint *rights = lefts + tiles + 1;
  int left = tile.segment.begin + (lefts[column] - lefts[tile.firstOfSegment]) + leftsOf(sums[localId()]);
  int right = tile.segment.pivot + 1 + (rights[column] - rights[tile.firstOfSegment]) + rightsOf(sums[localId()]);
  for (int i = begin; i < end; i++) places[i] = takePlace(tileSides[i], tile.segment.pivot, &left, &right);
  groupBarrier();
  FOR_EACH_IN_GROUP(i, 0, size) partitioned[offset + places[i]] = lists[offset + tile.begin + i];
}
