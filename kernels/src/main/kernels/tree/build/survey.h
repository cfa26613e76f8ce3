// What the host learns about the points before any of them moves.
#include "records.h"

// One item per column for each of `lanes` interleaved sets of points. `findings` starts as zeros. Its first word becomes
// the number of points from the first with a NaN or infinite coordinate on. Then follow, for each column, the bits in
// which its keys differ.
KERNEL void surveyColumns(RECORD_PARAMETERS, int columns, int lanes, GLOBAL uint *findings) {
  Records records = RECORD_FIELDS;
  const int exponentBits = 0x7f800000;
  int lane = globalId() / columns, column = globalId() % columns;
  if (lane >= lanes) return;
  int firstKey = keyOf(records, 0, column);
  uint varying = 0, fromFirstBad = 0;
  for (uint point = lane; point < (uint)count; point += lanes) {
    int key = keyOf(records, point, column);
    varying |= key ^ firstKey;
    if ((ordered(key) & exponentBits) == exponentBits) fromFirstBad = max(fromFirstBad, count - point);
  }
  if (isFloat && column < dimensions && fromFirstBad > 0) atomicMax(findings, fromFirstBad);
  atomicOr(findings + 1 + column, varying);
}
