// Planted faults, which the test support must catch.
#include "groups.h"

KERNEL void missingBarrier(GLOBAL int *values) {
  SHARED int tile[64];
  tile[localId()] = values[globalId()];
  values[globalId()] = tile[groupSize() - 1 - localId()];
}

KERNEL void writePastEnd(GLOBAL int *values) { values[globalId() + 1] = 1; }

KERNEL void divergentBarrier(GLOBAL int *values) {
  if (localId() < 7) groupBarrier();
  values[globalId()] = 1;
}
