// Prefix sums. Groups may have any power of two of items, up to MAX_GROUP_SIZE.

#define MAX_GROUP_SIZE 256

// Shares out [begin, end) so that neighbouring items touch neighbouring memory.
#define FOR_EACH_IN_GROUP(i, begin, end) for (uint i = (begin) + localId(); i < (uint)(end); i += groupSize())

// Leaves in sums[i] the total of the values of items 0 to i - 1, for i up to the group's size.
// It begins and ends with a barrier.
GROUP_FUNCTION void scanGroup(LOCAL uint *sums, uint value) {
  int item = localId();
  groupBarrier();
  if (item == 0) sums[0] = 0;
  sums[item + 1] = value;
  for (int step = 1; step < groupSize(); step *= 2) {
    groupBarrier();
    value += sums[max(item + 1 - step, 0)];
    groupBarrier();
    sums[item + 1] = value;
  }
  groupBarrier();
}

// One group per row of length + 1 entries. Each entry becomes the sum of those before it, so the last is the total.
KERNEL void scanRows(GLOBAL uint *table, int length) {
  SHARED uint sums[MAX_GROUP_SIZE + 1];
  GLOBAL uint *row = table + (int64)groupId() * (length + 1);
  int run = (length + groupSize() - 1) / groupSize();
  int begin = min(localId() * run, length), end = min(begin + run, length);
  uint sum = 0;
  for (int i = begin; i < end; i++) sum += row[i];
  scanGroup(sums, sum);
  sum = sums[localId()];
  for (int i = begin; i < end; i++) {
    uint entry = row[i];
    row[i] = sum;
    sum += entry;
  }
  if (localId() == 0) row[length] = sums[groupSize()];
}
