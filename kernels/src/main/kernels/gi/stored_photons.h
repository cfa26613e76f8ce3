// A photon's record: position; flux; the direction that it came from, below two flags; its normal, below its depth.
#include "packed_direction.h"
#include "render/math/rgb.h"

#define STORED_SIZE 8
#define CAUSTIC_FLAG (1u << 30)
#define FROM_SINGULAR_FLAG (1u << 31)
#define BACK_BITS 10
#define NORMAL_BITS 8
#define DEPTH_SHIFT 24

typedef GLOBAL const float *StoredPhoton;

DEVICE void writePhoton(GLOBAL float *dest, float3 position, Rgb flux, float3 back, float3 normal, int depth, uint flags) {
  store3(dest, position);
  store3(dest + 3, flux);
  ((GLOBAL uint *)dest)[6] = flags | packDirection(back, BACK_BITS);
  ((GLOBAL uint *)dest)[7] = (uint)min(depth, 255) << DEPTH_SHIFT | packDirection(normal, NORMAL_BITS);
}

DEVICE uint wordOf(GLOBAL const float *record, int field) { return ((GLOBAL const uint *)record)[field]; }

DEVICE Rgb photonFlux(StoredPhoton photon) { return load3(photon + 3); }
DEVICE float3 photonBack(StoredPhoton photon) { return unit(packedDirection(wordOf(photon, 6), BACK_BITS)); }
DEVICE float3 photonNormal(StoredPhoton photon) { return packedDirection(wordOf(photon, 7), NORMAL_BITS); }
DEVICE int photonDepth(StoredPhoton photon) { return (int)(wordOf(photon, 7) >> DEPTH_SHIFT); }
DEVICE bool isFromSingular(StoredPhoton photon) { return (wordOf(photon, 6) & FROM_SINGULAR_FLAG) != 0; }
