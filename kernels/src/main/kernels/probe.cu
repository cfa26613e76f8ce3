// The smallest program. Its PTX tells which driver and GPU this build's kernels need.

KERNEL void countUp(GLOBAL int *values, int count) {
  if (globalId() < count) values[globalId()] = globalId();
}
