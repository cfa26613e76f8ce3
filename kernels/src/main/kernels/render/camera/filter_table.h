// A pixel filter along one axis, tabulated, so that sampling it and weighing with it agree exactly.
#include "../sampling/distribution.h"

typedef struct {
  float radius;
  DistributionRecord shape;
} FilterTable;

DEVICE float sampleFilter(Scene scene, GLOBAL const FilterTable *filter, float u) {
  return filter->radius * (2 * sampleDistribution(distributionOf(scene, &filter->shape), u) - 1);
}

DEVICE float filterWeight(Scene scene, GLOBAL const FilterTable *filter, float offset) {
  if (!(offset >= -filter->radius && offset < filter->radius)) return 0;
  float perWidth = 0.5f / filter->radius;
  return distributionPdf(distributionOf(scene, &filter->shape), 0.5f + offset * perWidth) * perWidth;
}
