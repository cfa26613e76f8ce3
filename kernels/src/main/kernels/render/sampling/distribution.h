// Picks among bins in proportion to their weights, by inverting the cumulative sum.
#include "../math/floats.h"
#include "../records.h"

typedef struct {
  Offset cumulative;
  int size;
} DistributionRecord;

typedef struct {
  GLOBAL const float *cumulative;
  int size;
} Distribution;

DEVICE Distribution distributionOf(Scene scene, GLOBAL const DistributionRecord *record) {
  Distribution bins = {recordAt(scene, float, record->cumulative), record->size};
  return bins;
}

DEVICE int pickBin(Distribution bins, float u) {
  int bin = 0;
  for (int span = bins.size; span > 1; span -= span >> 1) {
    int middle = bin + (span >> 1);
    bin = bins.cumulative[middle] <= u ? middle : bin;
  }
  return bin;
}

DEVICE float binProbability(Distribution bins, int bin) { return bins.cumulative[bin + 1] - bins.cumulative[bin]; }

// Where within its bin u fell: a fresh uniform number.
DEVICE float binRemainder(Distribution bins, int bin, float u) {
  return lesser((u - bins.cumulative[bin]) / binProbability(bins, bin), BELOW_ONE);
}

// Kept off the bin's ends, so that rounding cannot carry it into a neighbour with another density.
DEVICE float sampleDistribution(Distribution bins, float u) {
  int bin = pickBin(bins, u);
  return (bin + clamped(binRemainder(bins, bin, u), 0x1p-12f, 1 - 0x1p-12f)) / bins.size;
}

DEVICE int binAt(Distribution bins, float x) { return (int)clamped(x * bins.size, 0, bins.size - 1); }
DEVICE float distributionPdf(Distribution bins, float x) { return binProbability(bins, binAt(bins, x)) * bins.size; }
