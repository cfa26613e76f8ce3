// The test driver's books: what exists, what is current, and what broke a rule.
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "host_kernel.h"

enum Status {
  kSuccess = 0, kInvalidValue = 1, kOutOfMemory = 2, kNotInitialized = 3, kInvalidDevice = 101,
  kInvalidContext = 201, kInvalidPtx = 218, kInvalidHandle = 400, kNotFound = 500, kLaunchFailed = 719
};

// Work runs only when somebody waits for it, so a missing wait shows as a wrong result.
struct Stream { std::vector<std::function<void()>> queued; };
struct Context {};
struct Module { std::string ptx; void *library; };
struct Function { Module *module; std::string name; HostKernel *kernel; };

constexpr size_t kGuardBytes = 256;
constexpr char kGarbage = '\xA5';

static std::mutex driverLock;
static thread_local std::vector<Context *> contextStack;
static Context primaryContext;
static Stream defaultStream;
static std::set<Context *> hostContexts;
static std::set<Stream *> streams;
static std::set<Module *> modules;
static std::set<Function *> functions;
static std::map<char *, size_t> allocations;
static int primaryRetains;
static size_t bytesAllocated, launches;
static bool initialised, kernelFailed;

static Status violation(Status status, const std::string &what) {
  fprintf(stderr, "CUDA violation: %s\n", what.c_str());
  return status;
}

static long setting(const char *name, long fallback) { return getenv(name) ? atol(getenv(name)) : fallback; }
static size_t totalMemory() { return setting("FAKE_CUDA_MEMORY", 1L << 30); }
static bool isLive(Context *c) { return c == &primaryContext ? primaryRetains > 0 : hostContexts.count(c) > 0; }
static Stream *resolve(Stream *stream) { return !stream ? &defaultStream : streams.count(stream) ? stream : nullptr; }

static std::map<char *, size_t>::iterator allocationAt(char *address) {
  auto after = allocations.upper_bound(address);
  if (after == allocations.begin()) return allocations.end();
  return address < std::prev(after)->first + std::prev(after)->second ? std::prev(after) : allocations.end();
}

static bool inBounds(char *address, size_t bytes) {
  auto found = allocationAt(address);
  return found != allocations.end() && bytes <= size_t(found->first + found->second - address);
}

static bool guardsIntact() {
  for (auto [begin, bytes] : allocations) {
    for (size_t i = 0; i < kGuardBytes; i++) {
      if (*(begin - 1 - i) != kGarbage || begin[bytes + i] != kGarbage) return false;
    }
  }
  return true;
}

static struct FinalAudit {
  ~FinalAudit() {
    if (allocations.size() + modules.size() + streams.size() + hostContexts.size() + primaryRetains > 0) {
      fprintf(stderr, "CUDA violation: leaked %zu allocations, %zu modules, %zu streams and %zu contexts\n",
              allocations.size(), modules.size(), streams.size(), hostContexts.size() + primaryRetains);
    }
    if (initialised) fprintf(stderr, "CUDA test driver: %zu launches\n", launches);
  }
} finalAudit;

#define REQUIRE(condition, status) \
  if (!(condition)) return violation(status, std::string(__func__) + " needs " #condition)
#define ENTER std::lock_guard<std::mutex> guard(driverLock); REQUIRE(initialised, kNotInitialized)
#define IN_CONTEXT ENTER; REQUIRE(!contextStack.empty() && isLive(contextStack.back()), kInvalidContext)
#define ON_STREAM IN_CONTEXT; stream = resolve(stream); REQUIRE(stream != nullptr, kInvalidHandle)
