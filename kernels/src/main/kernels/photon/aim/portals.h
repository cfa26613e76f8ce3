// The targets that camera paths are steered toward as well: openings such as a window. Target 0 is the whole scene, and
// stands for sampling the BSDF.
#include "render/sampling/distribution.h"
#include "render/world/walker.h"
#include "target.h"

typedef struct {
  DistributionRecord shares;
  Offset targets;
} Portals;

DEVICE bool steers(GLOBAL const Portals *portals, const Walker *walker) {
  return portals->shares.size > 1 && walker->bsdf.matte;
}

OUTLINED float steeringToward(GLOBAL const Portals *portals, const Walker *walker, float3 direction, float pdf,
                              bool specular) {
  Distribution shares = distributionOf(walker->scene, &portals->shares);
  float sum = binProbability(shares, 0);
  for (int i = 1; i < shares.size; i++) {
    GLOBAL const Target *target = recordAt(walker->scene, Target, portals->targets) + i;
    // No ray toward a portal takes a specular bounce.
    if (!specular || targetContains(target, walker->point.position)) {
      sum += binProbability(shares, i) * targetConePdf(target, walker->point.position, direction, pdf, false) / pdf;
    }
  }
  return sum;
}

// How many times likelier bounceByPortals makes a way onward than the BSDF alone would.
DEVICE float portalSteering(GLOBAL const Portals *portals, const Walker *walker, const Scatter *scatter) {
  if (!steers(portals, walker)) return 1;
  return steeringToward(portals, walker, scatter->direction, scatter->pdf, scatter->specular);
}

// The same as if the surface were Lambertian, which a photon can work out as it lands.
DEVICE float nominalSteering(GLOBAL const Portals *portals, const Walker *walker, float3 direction) {
  if (!steers(portals, walker)) return 1;
  return steeringToward(portals, walker, direction, fabs(dot(direction, walker->point.normal)) / M_PI_F + 1e-6f, false);
}

// Picks a way onward, toward a portal or by the BSDF, or returns false if the path ends.
DEVICE bool bounceByPortals(GLOBAL const Portals *portals, Walker *walker) {
  bool steered = steers(portals, walker);
  int chosen = steered ? pickBin(distributionOf(walker->scene, &portals->shares), next(&walker->sampler)) : 0;
  GLOBAL const Target *target = recordAt(walker->scene, Target, portals->targets) + chosen;
  float3 position = walker->point.position;
  bool goesOn = chosen == 0 || targetContains(target, position)
                    ? bounce(walker)
                    : bounceToward(walker, sampleTargetCone(target, position, nextPair(&walker->sampler)));
  if (goesOn && steered) steer(walker, portalSteering(portals, walker, &walker->scatter));
  return goesOn;
}
