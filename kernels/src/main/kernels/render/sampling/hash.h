// Turns counters into random bits.

// A bijection, with Wellons' "lowbias32" constants.
DEVICE uint hashMix(uint value) {
  uint x = (value ^ (value >> 16)) * 0x7feb352du;
  x = (x ^ (x >> 15)) * 0x846ca68bu;
  return x ^ (x >> 16);
}

DEVICE uint hashCombine(uint hash, uint value) { return hashMix(hash + 0x9e3779b9u * (value + 1)); }
DEVICE float hashToUnit(uint bits) { return (float)(int)(bits >> 8) * 0x1p-24f; }
