// One photon, unpacked. In a buffer it is a record of PHOTON_SIZE floats, which the program defines: its position, then
// the rest as payload.
#include "octahedral.h"
#include "render/math/rgb.h"

#define PLAIN_SIZE 8      // position, flux, direction, and one word of normal, depth and flags
#define WEIGHTED_SIZE 10  // and the history

#define DIRECTION_BITS 16
#define NORMAL_BITS 8
#define MAX_PHOTON_DEPTH ((1 << 13) - 1)

// How likely the other techniques were to make a photon's path, over how likely the photon was.
typedef struct {
  float unmerged;  // by a camera path that hit or sampled the light
  float merged;    // by merging at an earlier vertex, with no blunt bounce since
} History;

typedef struct {
  float3 position, back, normal;  // the normal is on the side that it landed on
  Rgb flux;
  History history;
  int depth;
  bool caustic, soft, fromSingular;
} Photon;

DEVICE uint normalCode(float3 normal) { return encodeOctahedral(normal, NORMAL_BITS); }
DEVICE uint normalCodeOf(GLOBAL const float *record) { return as_uint(record[7]) & 0xffff; }

DEVICE void storePhoton(const Photon *photon, GLOBAL float *record) {
  uint flags =
      min(photon->depth, MAX_PHOTON_DEPTH) << 3 | photon->soft << 2 | photon->caustic << 1 | photon->fromSingular;
  store3(record, photon->position);
  store3(record + 3, photon->flux);
  record[6] = as_float(encodeOctahedral(photon->back, DIRECTION_BITS));
  record[7] = as_float(flags << 16 | normalCode(photon->normal));
  if (PHOTON_SIZE == WEIGHTED_SIZE) {
    record[8] = photon->history.unmerged;
    record[9] = photon->history.merged;
  }
}

// Reads all of a record but the position and the two directions.
DEVICE void loadLight(GLOBAL const float *record, Photon *dest) {
  uint flags = as_uint(record[7]) >> 16;
  dest->flux = load3(record + 3);
  dest->depth = flags >> 3;
  dest->soft = flags & 4;
  dest->caustic = flags & 2;
  dest->fromSingular = flags & 1;
  if (PHOTON_SIZE == WEIGHTED_SIZE) {
    dest->history.unmerged = record[8];
    dest->history.merged = record[9];
  }
}

DEVICE void loadPlace(GLOBAL const float *record, Photon *dest) {
  dest->position = load3(record);
  dest->back = decodeOctahedral(as_uint(record[6]), DIRECTION_BITS);
  dest->normal = decodeOctahedral(normalCodeOf(record), NORMAL_BITS);
}
