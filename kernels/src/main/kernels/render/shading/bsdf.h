// The sum of a material's lobes at one point of one path. Directions are in the world.
#include "../math/basis.h"
#include "lobes.h"
#include "scatter.h"

// The cosine above which a shading normal is the true one, but for rounding.
#define UNBENT 0.9999995f

// What a path carries, which decides between a BSDF and its adjoint (Veach 1997, chapter 5).
enum Transport { RADIANCE, FLUX };

typedef struct {
  Basis basis;
  float3 normal, from;  // the true normal, and the way back in the basis
  float fromCosine;
  int transport, count;
  bool rough, matte, glass;
  bool lambertian;          // it reflects alike in all directions; this commonest of cases has short cuts
  bool favoursFaintBranch;  // of smooth glass, which often shows a lamp
  float chances[MAX_LOBES];
  Bxdf lobes[MAX_LOBES];
} Bsdf;

DEVICE void clearBsdf(Bsdf *bsdf) {
  bsdf->count = 0;
  bsdf->rough = bsdf->matte = bsdf->glass = false;
}

// Keeps the lobe that has been set up in the next free place.
DEVICE void addLobe(Bsdf *bsdf) {
  const Bxdf *lobe = &bsdf->lobes[bsdf->count];
  if (isBlack(lobe->weight)) return;
  bsdf->count++;
  bsdf->rough |= !lobe->specular;
  bsdf->matte |= isMatte(lobe);
  bsdf->glass |= isClear(lobe);
}

DEVICE float backCosine(const Bsdf *bsdf) { return fabs(bsdf->fromCosine); }

// Where the shading normal and the true one disagree on a direction's side, light would leak through the surface.
// That does no harm in glass, where to drop it would leave black rims.
DEVICE bool sidesAgree(const Bsdf *bsdf, float shadingCosine, float trueCosine) {
  float product = shadingCosine * trueCosine;
  return (bsdf->glass ? fabs(product) : product) > 1e-12f;
}

OUTLINED void findChances(const Bsdf *bsdf, float cosine, float *dest) {
  if (bsdf->count == 1) {
    dest[0] = 1;
    return;
  }
  float total = 0;
  for (int i = 0; i < bsdf->count; i++) {
    // The root favours a faint coat, whose few samples would otherwise carry its bright highlights.
    dest[i] = safeSqrt(meanChannel(bsdf->lobes[i].weight) * lobeAlbedo(&bsdf->lobes[i], fabs(cosine)));
    total += dest[i];
  }
  for (int i = 0; i < bsdf->count; i++) dest[i] = total > 0 ? dest[i] / total : 0;
}

DEVICE void finishBsdf(Bsdf *bsdf, float3 trueNormal, float3 back) {
  bsdf->normal = trueNormal;
  bsdf->fromCosine = dot(back, trueNormal);
  bsdf->from = toLocal(bsdf->basis, back);
  if (!sidesAgree(bsdf, bsdf->from.z, bsdf->fromCosine)) clearBsdf(bsdf);
  findChances(bsdf, bsdf->from.z, bsdf->chances);
  bsdf->lambertian = bsdf->count == 1 && isLambertian(&bsdf->lobes[0]) && dot(bsdf->basis.normal, trueNormal) > UNBENT;
}

// The shading normal's cosine always belongs to the light's direction, whichever end the path started from.
DEVICE float cosineFactor(const Bsdf *bsdf, float3 to, Scatter *dest) {
  float toCosine = dot(dest->direction, bsdf->normal);
  dest->cosine = fabs(toCosine);
  if (!sidesAgree(bsdf, to.z, toCosine)) return 0;
  return bsdf->transport == RADIANCE ? fabs(to.z) : fabs(bsdf->from.z * toCosine / bsdf->fromCosine);
}

// Takes the scatter's direction once more, in the basis.
OUTLINED bool evaluateLocal(const Bsdf *bsdf, float3 to, Scatter *dest) {
  Rgb value = BLACK, matteValue = BLACK;
  float pdf = 0, cosine = cosineFactor(bsdf, to, dest);
  // The adjoint of a BSDF is the same function with its directions exchanged.
  float3 toEye = bsdf->transport == RADIANCE ? bsdf->from : to, toLight = bsdf->transport == RADIANCE ? to : bsdf->from;
  for (int i = 0; cosine != 0 && i < bsdf->count; i++) {
    const Bxdf *lobe = &bsdf->lobes[i];
    if (lobe->specular) continue;
    Rgb term = evaluateLobe(lobe, toEye, toLight) * lobe->weight * cosine;
    value += term;
    if (isMatte(lobe)) matteValue += term;
    pdf += bsdf->chances[i] * lobePdf(lobe, bsdf->from, to);
  }
  dest->value = value;
  dest->matteValue = matteValue;
  dest->pdf = pdf;
  dest->specular = false;
  return !isBlack(value);
}

DEVICE bool reflectEvenly(const Bsdf *bsdf, Scatter *dest) {
  float toCosine = dot(dest->direction, bsdf->normal);
  dest->specular = false;
  dest->cosine = fabs(toCosine);
  dest->pdf = sidesAgree(bsdf, bsdf->fromCosine, toCosine) ? dest->cosine * M_1_PI_F : 0;
  dest->matteValue = dest->value = bsdf->lobes[0].weight * dest->pdf;
  return dest->pdf > 0;
}

// Evaluates the rough lobes for a way onward, and returns whether they give any light.
DEVICE bool evaluateBsdf(const Bsdf *bsdf, float3 direction, Scatter *dest) {
  dest->direction = direction;
  return bsdf->lambertian ? reflectEvenly(bsdf, dest) : evaluateLocal(bsdf, toLocal(bsdf->basis, direction), dest);
}

// Picks a way onward, or returns false if the path ends here.
OUTLINED bool sampleBsdf(const Bsdf *bsdf, Sampler *sampler, Scatter *dest) {
  if (bsdf->count == 0) return false;
  int pick = 0;
  if (bsdf->count > 1) {
    for (float u = next(sampler); pick < bsdf->count - 1 && u >= bsdf->chances[pick]; pick++) u -= bsdf->chances[pick];
  }
  const Bxdf *lobe = &bsdf->lobes[pick];
  Branch branch = {bsdf->favoursFaintBranch && lobe->specular, 1};
  float3 to;
  if (!(bsdf->chances[pick] > 0) || !sampleLobe(lobe, bsdf->from, sampler, &branch, &to)) return false;
  dest->direction = toWorld(bsdf->basis, to);
  dest->iorRatio = lobeIorRatio(lobe, bsdf->from, to);
  if (bsdf->lambertian) return reflectEvenly(bsdf, dest);
  if (!lobe->specular) return evaluateLocal(bsdf, to, dest) && dest->pdf > 0;

  float scale = branch.luck * cosineFactor(bsdf, to, dest) / (fabs(to.z) * bsdf->chances[pick]);
  if (bsdf->transport == RADIANCE) scale /= square(dest->iorRatio);
  dest->value = specularWeight(lobe, bsdf->from, to) * lobe->weight * scale;
  dest->matteValue = BLACK;
  dest->pdf = 1;
  dest->specular = true;
  return !isBlack(dest->value);
}

// The density per projected solid angle with which a path going the other way would take this bounce.
OUTLINED float reverseProjectedPdf(const Bsdf *bsdf, const Scatter *scatter) {
  if (scatter->specular) return 1;
  if (bsdf->lambertian) return M_1_PI_F;
  float3 to = toLocal(bsdf->basis, scatter->direction);
  float chances[MAX_LOBES], pdf = 0;
  findChances(bsdf, to.z, chances);
  for (int i = 0; i < bsdf->count; i++) {
    if (!bsdf->lobes[i].specular) pdf += chances[i] * lobePdf(&bsdf->lobes[i], to, bsdf->from);
  }
  return pdf / backCosine(bsdf);
}
