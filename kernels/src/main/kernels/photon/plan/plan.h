// What one pass does, as the pilot has settled it. PlanPacker writes the record, in a buffer of its own.
#include "../aim/photon_source.h"
#include "../aim/portals.h"

// A 64-bit number, in words.
typedef struct {
  uint low, high;
} Count;

// How one kind of photon, sharp or soft, is stored and gathered.
typedef struct {
  Count paths;  // how many of a pass's photon paths, from the first, leave this kind in its map
  int neighbours;
  float pixels;  // the area of the first pass's cut-off disc
} Merging;

// Whatever exists for each kind of photon is indexed by whether it is soft.
enum Kind { SHARP, SOFT, KINDS };

typedef struct {
  Count pass, photons;
  Merging merging[KINDS];
  Offset aim;
  Portals portals;
  uint cameraKey, photonKey;
  int maxDepth, leastSamples, splats, layered;
  float shrinkage, leastPixelArea;
} PlanRecord;

typedef GLOBAL const PlanRecord *Plan;

DEVICE int64 countOf(Count count) { return (int64)count.high << 32 | count.low; }
DEVICE GLOBAL const Aim *aimOf(Scene scene, Plan plan) { return recordAt(scene, Aim, plan->aim); }
