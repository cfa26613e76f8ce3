// Reverses each group's 64 values.
KERNEL void reverseGroups(GLOBAL int *values) {
  SHARED int tile[64];
  tile[localId()] = values[globalId()];
  groupBarrier();
  values[globalId()] = tile[groupSize() - 1 - localId()];
}

KERNEL void accumulate(GLOBAL int *counts, GLOBAL float *sum, int count, float term, int64 wide) {
  if (globalId() >= count) return;
  atomicAdd(&counts[0], 1);
  atomicMin(&counts[1], -globalId());
  atomicMax(&counts[2], (int)(wide >> 32));
  atomicAddFloat(sum, term);
}
