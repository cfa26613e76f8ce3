#include "records.h"

// Lowers *first to the first point that has a NaN or infinite coordinate.
KERNEL void findNonFinite(RECORD_PARAMETERS, GLOBAL int *first) {
  Records records = RECORD_FIELDS;
  if (globalId() >= count) return;
  const int exponentBits = 0x7f800000;
  bool finite = true;
  for (int d = 0; d < dimensions; d++) finite &= (recordAt(records, globalId())[d] & exponentBits) != exponentBits;
  if (!finite) atomicMin(first, globalId());
}
