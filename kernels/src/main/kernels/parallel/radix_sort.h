// One pass of a stable radix sort of (key, id) pairs, on eight bits: countDigits, scanRows, scatterDigits.
// A group takes one tile. The table has a row for each digit and a column for each tile.
#include "scan.h"

#define RADIX 256
#define RADIX_TILE 2048
#define RADIX_COUNTERS 4096

DEVICE uint digitOf(uint key, int shift) { return key >> shift & (RADIX - 1); }
DEVICE int64 tableEntry(uint digit, int tile) { return (int64)digit * (groupCount() + 1) + tile; }

KERNEL void countDigits(GLOBAL const uint *keys, int count, int shift, GLOBAL uint *table) {
  SHARED uint histogram[RADIX];
  int first = groupId() * RADIX_TILE, size = min(RADIX_TILE, count - first);
  FOR_EACH_IN_GROUP(digit, 0, RADIX) histogram[digit] = 0;
  groupBarrier();
  FOR_EACH_IN_GROUP(i, 0, size) {
    LOCAL uint *counter = &histogram[digitOf(keys[first + i], shift)];
    if (groupSize() == 1) ++*counter;
    else atomicAdd(counter, 1u);
  }
  groupBarrier();
  FOR_EACH_IN_GROUP(digit, 0, RADIX) table[tableEntry(digit, groupId())] = histogram[digit];
}

// A counting sort of a tile's positions by some bits of their digits. Each item counts a run of its own into counters
// of its own, which keeps the sort stable with no atomics and no knowledge of warps.
GROUP_FUNCTION void sortByBits(LOCAL const uchar *digits, int size, int shift, int values, LOCAL const ushort *from,
                               LOCAL ushort *to, LOCAL ushort *counters, LOCAL uint *sums) {
  int run = RADIX_TILE / groupSize(), begin = localId() * run, end = min(begin + run, size);
  LOCAL ushort *mine = counters + localId();
  for (int value = 0; value < values; value++) mine[value * groupSize()] = 0;
  for (int i = begin; i < end; i++) mine[(digits[from[i]] >> shift & (values - 1)) * groupSize()]++;
  groupBarrier();

  LOCAL ushort *share = counters + localId() * values;
  uint sum = 0;
  for (int i = 0; i < values; i++) sum += share[i];
  scanGroup(sums, sum);
  sum = sums[localId()];
  for (int i = 0; i < values; i++) {
    uint counter = share[i];
    share[i] = (ushort)sum;
    sum += counter;
  }
  groupBarrier();

  for (int i = begin; i < end; i++) to[mine[(digits[from[i]] >> shift & (values - 1)) * groupSize()]++] = from[i];
  groupBarrier();
}

// Finds where in the whole output this tile's first key of each digit goes.
GROUP_FUNCTION void findDigitStarts(GLOBAL const uint *table, LOCAL uint *starts, LOCAL uint *sums) {
  int run = RADIX / groupSize(), begin = localId() * run;
  uint sum = 0;
  for (int digit = begin; digit < begin + run; digit++) sum += table[tableEntry(digit, groupCount())];
  scanGroup(sums, sum);
  sum = sums[localId()];
  for (int digit = begin; digit < begin + run; digit++) {
    starts[digit] = sum + table[tableEntry(digit, groupId())];
    sum += table[tableEntry(digit, groupCount())];
  }
  groupBarrier();
}

// Sorts the tile in local memory first, so that the keys of one digit are written side by side.
KERNEL void scatterDigits(GLOBAL const uint *keys, GLOBAL const int *ids, int64 idsOffset, int count, int shift,
                          GLOBAL const uint *table, GLOBAL uint *sortedKeys, GLOBAL int *sortedIds, int64 sortedOffset) {
  SHARED uchar digits[RADIX_TILE];
  SHARED ushort orders[2 * RADIX_TILE], counters[RADIX_COUNTERS];
  SHARED uint starts[RADIX], sums[MAX_GROUP_SIZE + 1];
  int first = groupId() * RADIX_TILE, size = min(RADIX_TILE, count - first);
  FOR_EACH_IN_GROUP(i, 0, size) {
    digits[i] = (uchar)digitOf(keys[first + i], shift);
    orders[i] = (ushort)i;
  }
  findDigitStarts(table, starts, sums);

  // A large group has too few counters per item for a whole digit, and takes it in two halves.
  int bits = groupSize() * RADIX <= RADIX_COUNTERS ? 8 : 4, current = 0;
  for (int done = 0; done < 8; done += bits) {
    sortByBits(digits, size, done, 1 << bits, orders + current, orders + (current ^ RADIX_TILE), counters, sums);
    current ^= RADIX_TILE;
  }
  LOCAL const ushort *order = orders + current;
  FOR_EACH_IN_GROUP(i, 1, size) {
    if (digits[order[i]] != digits[order[i - 1]]) starts[digits[order[i]]] -= i;
  }
  groupBarrier();
  FOR_EACH_IN_GROUP(i, 0, size) {
    uint to = starts[digits[order[i]]] + i;
    sortedKeys[to] = keys[first + order[i]];
    sortedIds[sortedOffset + to] = ids[idsOffset + first + order[i]];
  }
}
