// What the test driver knows of a kernel that g++ compiled.
#pragma once

struct HostKernel {
  int parameterCount;
  const int *parameterBytes;
  const bool *isPointer;
  // Each value sits at the start of eight bytes. Returns what went wrong, or null.
  const char *(*run)(unsigned long long *values, unsigned groups, unsigned groupSize);
};
