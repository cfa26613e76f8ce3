// Turns a material at a point into a Bsdf.
#include "bsdf.h"
#include "relief.h"

DEVICE void setLobe(Scene scene, GLOBAL const Term *term, const TexturePoint *point, Bxdf *lobe) {
  lobe->kind = term->kind;
  lobe->ior = term->ior;
  lobe->weight = clampNegative(textureColor(scene, &term->weight, point));
  if (isMatte(lobe)) {
    setMatte(term, lobe);
    return;
  }
  lobe->facets = ggxOf(scene, term, point);
  lobe->specular = ggxIsSmooth(lobe->facets) || (lobe->kind == GLASS && lobe->ior == 1);
  lobe->first = textureColor(scene, &term->first, point);
  if (lobe->kind == METAL) {
    lobe->second = textureColor(scene, &term->second, point);
  } else {
    lobe->first = clampNegative(lobe->first);
  }
}

// Fills a Bsdf whose transport is set. `back` points to the path's previous vertex.
OUTLINED void shadePoint(Scene scene, const SurfacePoint *point, float3 back, Bsdf *dest) {
  GLOBAL const Finish *finish = finishOf(scene, point->hit.surface);
  TexturePoint place;
  if (finish->parameterized) {
    findTextureCoordinates(scene, point, &place);
    dest->basis = basisAlong(reliefNormal(scene, finish, point, &place), place.alongU);
  } else {
    dest->basis = basisAround(point->shadingNormal);
  }
  clearBsdf(dest);
  for (int i = 0; i < finish->termCount; i++) {
    setLobe(scene, recordAt(scene, Term, finish->terms) + i, &place, &dest->lobes[dest->count]);
    addLobe(dest);
  }
  finishBsdf(dest, point->normal, back);
}
