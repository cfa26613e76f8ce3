// The fast builder keeps subtrees in order: left, node, right. Each then stays where it is from one level to the next.
// A slot is a place in the full tree of as many levels, where a subtree of height h fills 2^h - 1 aligned slots.
// A position is a place in the tree that we have, which lacks some of the leaves.
#include "../layout.h"

typedef struct {
  int node, begin, pivot, end;
} Segment;

// Every second slot is a leaf.
DEVICE int positionOfSlot(uint slot, int size) {
  return (int)min(slot, (slot >> 1) + (uint)(size - firstNode(levelsOf(size) - 1)));
}

// The index-th subtree, from the left, of those with `height` levels. It is empty if it is a missing leaf.
DEVICE Segment segmentAt(uint index, int height, int size) {
  uint first = index << height, middle = firstNode(height - 1);
  Segment segment = {firstNode(levelsOf(size) - height) + (int)index, positionOfSlot(first, size),
                     positionOfSlot(first + middle, size), positionOfSlot(first + 2 * middle + 1, size)};
  return segment;
}

// What a tag update did to a point. Both counts of a tile fit one uint: the left in its low half, the right in its high.
#define WENT_LEFT 0
#define WENT_RIGHT 1
#define BECAME_NODE 2

DEVICE uchar sideOf(int tag, int node) { return tag == node ? BECAME_NODE : (uchar)(tag - leftChild(node)); }
DEVICE uint tally(uchar side) { return side == WENT_LEFT ? 1u : side == WENT_RIGHT ? 1u << 16 : 0u; }
DEVICE int leftsOf(uint tallies) { return (int)(tallies & 0xffff); }
DEVICE int rightsOf(uint tallies) { return (int)(tallies >> 16); }

// The next place for a point that went to one side. The node's own point goes to the pivot.
DEVICE int takePlace(uchar side, int pivot, int *left, int *right) {
  int place = side == WENT_LEFT ? *left : *right;
  *left += side == WENT_LEFT;
  *right += side == WENT_RIGHT;
  return side == BECAME_NODE ? pivot : place;
}
