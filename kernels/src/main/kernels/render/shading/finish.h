// The records of a material, which FinishPacker writes.
#include "textures.h"

#define MAX_LOBES 8

enum LobeKind { DIFFUSE, TRANSLUCENT, UNDERCOAT, COAT, GLOSSY, METAL, GLASS, THIN_GLASS };

typedef struct {
  int kind;
  float ior;
  int deepens;
  Texture weight, alongU, alongV;
  Texture first, second;  // a metal's index and extinction; or a gloss's facing colour, or a glass's tint, and nothing
} Term;

enum ReliefKind { NO_RELIEF, BUMP_MAP, NORMAL_MAP };

typedef struct {
  Offset terms;
  int termCount, parameterized, perforated, reliefKind;
  Texture relief, opacity;
  float absorption[3];
} Finish;

DEVICE GLOBAL const Finish *finishOf(Scene scene, int surface) {
  return recordAt(scene, Finish, surfaceAt(scene, surface)->finish);
}
