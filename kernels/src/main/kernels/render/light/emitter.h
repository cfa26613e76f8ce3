// The records of a scene's emitters, which LightPacker writes; and a ray of light from one.
#include "../math/basis.h"
#include "../sampling/warps.h"
#include "../shading/textures.h"

enum EmitterKind { TRIANGLE_EMITTER, SPHERE_EMITTER, POINT_EMITTER, SUN_EMITTER, SKY_EMITTER, ENVIRONMENT_EMITTER };

typedef struct {
  int kind;
  Offset details;
  int triangle;
  float area;
} Emitter;

// Emitters are numbered: the local ones, then the far ones that are worth sampling, then uniform skies.
typedef struct {
  Offset emitters, treeNodes, treeLinks, leafOfEmitter;
  int count, localCount, sampledFarCount, farGroups, hasSingular;
} Lights;

// However it was found: by emitting it, by sampling the light, or by hitting it.
typedef struct {
  SurfacePoint origin;  // on a local emitter
  float3 direction;     // the way the light travels
  Rgb radiance;         // of a point light the intensity, and of a distant light the irradiance
  float distance;       // to the point that is lit, from a local emitter
  float pdf;            // per solid angle, with which light sampling picks this ray; a chance if singular
  float originPdf;      // of the first step of emitting it: of a local origin per area, or of a far direction
  int emitter;
} LightRay;

DEVICE GLOBAL const Lights *lightsOf(Scene scene) { return recordAt(scene, Lights, scene->lights); }

DEVICE GLOBAL const Emitter *emitterAt(Scene scene, int emitter) {
  return recordAt(scene, Emitter, lightsOf(scene)->emitters) + emitter;
}

DEVICE bool isLocal(GLOBAL const Emitter *emitter) { return emitter->kind <= POINT_EMITTER; }

// Whether it is a single point or direction, which no ray can hit by chance.
DEVICE bool isSingular(GLOBAL const Emitter *emitter) {
  return emitter->kind == POINT_EMITTER || emitter->kind == SUN_EMITTER;
}

DEVICE void aimLightAt(LightRay *ray, float3 point) {
  float3 way = point - ray->origin.position;
  ray->distance = sqrt(lengthSquared(way));
  ray->direction = way * (1 / ray->distance);
}
