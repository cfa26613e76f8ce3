// Runs a launch on one x86-64 thread. Each work-item has a stack of its own, and gives way to the next at a barrier.
#include <stddef.h>
#include <string.h>

#include <type_traits>
#include <utility>

#include "host_kernel.h"

static struct { unsigned x; } threadIdx, blockIdx, blockDim, gridDim;

// swapcontext would do, but for its system call per switch.
extern "C" __attribute__((visibility("hidden"))) void switchStack(void **save, void *resume);
asm(".text; .hidden switchStack; .globl switchStack; switchStack:"
    "push %rbp; push %rbx; push %r12; push %r13; push %r14; push %r15;"
    "mov %rsp, (%rdi); mov %rsi, %rsp;"
    "pop %r15; pop %r14; pop %r13; pop %r12; pop %rbx; pop %rbp; ret");

namespace work_groups {
constexpr int kMaxGroupSize = 256, kStackWords = 16 * 1024 + 8, kSavedRegisters = 6;
alignas(16) static void *stacks[kMaxGroupSize][kStackWords];
static void *items[kMaxGroupSize], *scheduler;
static int waitingAt[kMaxGroupSize];  // the barrier's number, or 0 once the item has ended
static unsigned long long *arguments;
static void (*body)();

static void wait(int barrier) {
  waitingAt[threadIdx.x] = barrier;
  switchStack(&items[threadIdx.x], scheduler);
}

static void runItem() {
  body();
  wait(0);
}

static bool runGroup() {
  for (unsigned i = 0; i < blockDim.x; i++) {
    stacks[i][kStackWords - 2] = (void *)runItem;  // where the first switch returns to, aligned as after a call
    items[i] = &stacks[i][kStackWords - 2 - kSavedRegisters];
  }
  do {
    // Last item first, where PoCL takes the first: code that leans on either order fails on the other.
    for (unsigned i = blockDim.x; i-- > 0;) {
      threadIdx.x = i;
      switchStack(&scheduler, items[i]);
    }
    for (unsigned i = 1; i < blockDim.x; i++) {
      if (waitingAt[i] != waitingAt[0]) return false;
    }
  } while (waitingAt[0] != 0);
  return true;
}

template <class T> T argument(size_t i) {
  T value;
  memcpy(&value, &arguments[i], sizeof value);
  return value;
}

template <auto kernel, class... T, size_t... I> HostKernel describe(void (*)(T...), std::index_sequence<I...>) {
  static const int bytes[] = {sizeof(T)..., 0};
  static const bool pointers[] = {std::is_pointer_v<T>..., false};
  return {sizeof...(T), bytes, pointers, [](unsigned long long *values, unsigned groups, unsigned size) -> const char * {
            arguments = values;
            body = [] { kernel(argument<T>(I)...); };
            gridDim.x = groups;
            blockDim.x = size;
            for (blockIdx.x = groups; blockIdx.x-- > 0;) {
              if (!runGroup()) return "the items of a group did not all reach the same barrier";
            }
            return nullptr;
          }};
}

template <auto kernel, class... T> HostKernel describe(void (*signature)(T...)) {
  return describe<kernel>(signature, std::index_sequence_for<T...>());
}
}  // namespace work_groups

#define __syncthreads() work_groups::wait(__COUNTER__ + 1)
#define EXPORT_KERNEL(name) \
  extern "C" { __attribute__((visibility("default"))) HostKernel host_##name = work_groups::describe<name>(name); }
