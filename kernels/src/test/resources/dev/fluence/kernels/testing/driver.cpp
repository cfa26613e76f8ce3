// A libcuda.so.1 for tests, with one device. It runs kernels that g++ compiled, and reports every misuse on stderr.
#include <dlfcn.h>

#include <cstring>
#include <sstream>

#include "driver_state.h"

// The sizes of an entry's parameters, from lines such as ".param .u64 name".
static std::vector<int> declaredBytes(const std::string &ptx, const std::string &name) {
  size_t begin = ptx.find(".entry " + name + "("), end = ptx.find(')', begin);
  std::vector<int> bytes;
  for (size_t at = ptx.find(".param .", begin); at < end; at = ptx.find(".param .", at + 1)) {
    bytes.push_back(atoi(ptx.c_str() + at + strlen(".param .u")) / 8);
  }
  return bytes;
}

static Status enqueue(Stream *stream, std::function<void()> work) {
  stream->queued.push_back(work);
  return kSuccess;
}

static bool idle() {
  for (Stream *stream : streams) {
    if (!stream->queued.empty()) return false;
  }
  return defaultStream.queued.empty();
}

extern "C" {
Status cuInit(unsigned) { initialised = true; return kSuccess; }
Status cuDriverGetVersion(int *version) { *version = setting("FAKE_CUDA_VERSION", 99000); return kSuccess; }
Status cuDeviceGetCount(int *count) { ENTER; *count = 1; return kSuccess; }
Status cuDeviceGet(int *device, int index) { ENTER; REQUIRE(index == 0, kInvalidDevice); *device = 0; return kSuccess; }
Status cuDeviceGetName(char *name, int size, int) { ENTER; snprintf(name, size, "Test driver"); return kSuccess; }
Status cuDeviceTotalMem_v2(size_t *bytes, int) { ENTER; *bytes = totalMemory(); return kSuccess; }

Status cuDeviceGetAttribute(int *value, int attribute, int) {
  constexpr int kMajor = 75, kMinor = 76;
  ENTER; REQUIRE(attribute == kMajor || attribute == kMinor, kInvalidValue);
  long capability = setting("FAKE_CUDA_CAPABILITY", 89);
  *value = attribute == kMajor ? capability / 10 : capability % 10;
  return kSuccess;
}

Status cuDevicePrimaryCtxRetain(Context **c, int) { ENTER; primaryRetains++; *c = &primaryContext; return kSuccess; }
Status cuDevicePrimaryCtxRelease_v2(int) { ENTER; REQUIRE(primaryRetains > 0, kInvalidContext); primaryRetains--; return kSuccess; }
Status cuCtxGetCurrent(Context **c) { ENTER; *c = contextStack.empty() ? nullptr : contextStack.back(); return kSuccess; }
Status cuCtxGetDevice(int *device) { IN_CONTEXT; *device = 0; return kSuccess; }
Status cuCtxPushCurrent_v2(Context *c) { ENTER; REQUIRE(isLive(c), kInvalidContext); contextStack.push_back(c); return kSuccess; }
Status cuCtxPopCurrent_v2(Context **c) { IN_CONTEXT; *c = contextStack.back(); contextStack.pop_back(); return kSuccess; }

Status cuCtxCreate_v2(Context **c, unsigned, int) {
  ENTER;
  hostContexts.insert(*c = new Context);
  contextStack.push_back(*c);
  return kSuccess;
}

Status cuCtxDestroy_v2(Context *c) {
  ENTER; REQUIRE(hostContexts.erase(c), kInvalidContext);
  if (!contextStack.empty() && contextStack.back() == c) contextStack.pop_back();
  return kSuccess;
}

Status cuStreamCreate(Stream **stream, unsigned) { IN_CONTEXT; streams.insert(*stream = new Stream); return kSuccess; }
Status cuStreamDestroy_v2(Stream *stream) { ON_STREAM; REQUIRE(stream->queued.empty() && streams.erase(stream), kInvalidHandle); return kSuccess; }

Status cuStreamSynchronize(Stream *stream) {
  ON_STREAM;
  for (auto &work : stream->queued) work();
  stream->queued.clear();
  return kernelFailed ? kLaunchFailed : kSuccess;
}

Status cuMemGetInfo_v2(size_t *free, size_t *total) { IN_CONTEXT; *total = totalMemory(); *free = *total - bytesAllocated; return kSuccess; }

Status cuMemAlloc_v2(char **address, size_t bytes) {
  IN_CONTEXT; REQUIRE(bytes > 0, kInvalidValue);
  if (bytes > totalMemory() - bytesAllocated) return kOutOfMemory;
  size_t padded = (bytes / kGuardBytes + 3) * kGuardBytes;
  *address = (char *)memset(aligned_alloc(kGuardBytes, padded), kGarbage, padded) + kGuardBytes;
  bytesAllocated += allocations[*address] = bytes;
  return kSuccess;
}

Status cuMemFree_v2(char *address) {
  IN_CONTEXT; REQUIRE(allocations.count(address) && idle(), kInvalidValue);
  bytesAllocated -= allocations[address];
  allocations.erase(address);
  free(address - kGuardBytes);
  return kSuccess;
}

Status cuMemGetAddressRange_v2(char **begin, size_t *bytes, char *address) {
  IN_CONTEXT;
  auto found = allocationAt(address);
  if (found == allocations.end()) return kNotFound;
  std::tie(*begin, *bytes) = *found;
  return kSuccess;
}

Status cuMemcpyHtoDAsync_v2(char *to, const void *from, size_t bytes, Stream *stream) {
  ON_STREAM; REQUIRE(inBounds(to, bytes), kInvalidValue);
  return enqueue(stream, [=] { memcpy(to, from, bytes); });
}

Status cuMemcpyDtoHAsync_v2(void *to, char *from, size_t bytes, Stream *stream) {
  ON_STREAM; REQUIRE(inBounds(from, bytes), kInvalidValue);
  return enqueue(stream, [=] { memcpy(to, from, bytes); });
}

Status cuMemcpyDtoDAsync_v2(char *to, char *from, size_t bytes, Stream *stream) {
  ON_STREAM; REQUIRE(inBounds(to, bytes) && inBounds(from, bytes), kInvalidValue);
  REQUIRE(to + bytes <= from || from + bytes <= to, kInvalidValue);
  return enqueue(stream, [=] { memcpy(to, from, bytes); });
}

Status cuMemsetD32Async(char *to, unsigned word, size_t words, Stream *stream) {
  ON_STREAM; REQUIRE(inBounds(to, 4 * words) && size_t(to) % 4 == 0, kInvalidValue);
  return enqueue(stream, [=] { std::fill_n((unsigned *)to, words, word); });
}

// The PTX begins "// fluence NAME HASH", and g++'s build of the same text is NAME-HASH.so.
Status cuModuleLoadData(Module **module, const char *ptx) {
  IN_CONTEXT;
  std::string slashes, fluence, name, hash;
  std::istringstream(ptx) >> slashes >> fluence >> name >> hash;
  void *library = dlopen((name + "-" + hash + ".so").c_str(), RTLD_NOW);
  if (!library) return violation(kInvalidPtx, "name " + name + " among the programs of FakeCuda.run: " + dlerror());
  modules.insert(*module = new Module{ptx, library});
  return kSuccess;
}

Status cuModuleUnload(Module *module) { IN_CONTEXT; REQUIRE(idle() && modules.erase(module), kInvalidHandle); return kSuccess; }

Status cuModuleGetFunction(Function **function, Module *module, const char *name) {
  IN_CONTEXT; REQUIRE(modules.count(module), kInvalidHandle);
  auto kernel = (HostKernel *)dlsym(module->library, (std::string("host_") + name).c_str());
  if (!kernel) return kNotFound;
  std::vector<int> compiledBytes(kernel->parameterBytes, kernel->parameterBytes + kernel->parameterCount);
  REQUIRE(compiledBytes == declaredBytes(module->ptx, name), kInvalidPtx);
  functions.insert(*function = new Function{module, name, kernel});
  return kSuccess;
}

Status cuFuncGetAttribute(int *value, int attribute, Function *function) {
  constexpr int kMaxThreadsPerBlock = 0;
  IN_CONTEXT; REQUIRE(functions.count(function) && attribute == kMaxThreadsPerBlock, kInvalidValue);
  *value = 256;
  return kSuccess;
}

Status cuLaunchKernel(Function *function, unsigned gridX, unsigned gridY, unsigned gridZ, unsigned blockX, unsigned blockY,
                      unsigned blockZ, unsigned sharedBytes, Stream *stream, void **parameters, void **extra) {
  ON_STREAM; REQUIRE(functions.count(function) && modules.count(function->module), kInvalidHandle);
  REQUIRE(gridX >= 1 && gridX < 1u << 31 && gridY == 1 && gridZ == 1, kInvalidValue);
  REQUIRE(blockX >= 1 && blockX <= 256 && blockY == 1 && blockZ == 1 && sharedBytes == 0 && !extra, kInvalidValue);
  HostKernel *kernel = function->kernel;
  std::vector<unsigned long long> values(kernel->parameterCount);
  for (int i = 0; i < kernel->parameterCount; i++) {
    memcpy(&values[i], parameters[i], kernel->parameterBytes[i]);
    REQUIRE(!kernel->isPointer[i] || inBounds((char *)values[i], 1), kInvalidValue);
  }
  launches++;
  return enqueue(stream, [=]() mutable {
    const char *problem = kernel->run(values.data(), gridX, blockX);
    if (!problem && !guardsIntact()) problem = "it wrote outside a buffer";
    if (problem) kernelFailed = violation(kLaunchFailed, function->name + ": " + problem);
  });
}
}
