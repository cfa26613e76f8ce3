// Finds the pivot from the segment's end, visits the left child first on either side, and keeps the k best unsorted.

DEVICE int advance(GLOBAL const float *tree, int size, float3 query, int from, int at, float reach) {
  int axis = (clz(at + 1) & 1) ^ 1;
  float gap = component(query - load3(tree + 3 * at), axis);
  int left = 2 * at + 1;
  if (from < at && left < size && gap <= reach) return left;
  if (from <= left && left + 1 < size && -gap <= reach) return left + 1;
  return (at - 1) >> 1;
}

KERNEL void updateTags(GLOBAL int *tags, int size, int settled, GLOBAL const int *begins, GLOBAL const int *sizes) {
  int i = globalId();
  if (settled <= i && i < size) {
    int node = tags[i], right = 2 * node + 2;
    int after = begins[node] + sizes[node] - 1 - i - (right < size ? sizes[right] : 0);
    tags[i] = after == 0 ? node : right - (after > 0);
  }
}

KERNEL void gather(GLOBAL const float *tree, GLOBAL const float *flux, int size, GLOBAL const float *queries, int count,
                   float radius, GLOBAL float *irradiance) {
  int i = globalId(), from = -1, at = 0;
  if (i >= count) return;
  float3 query = load3(queries + 3 * i);
  irradiance[i] = 0;
  while (at != -1) {
    if (from < at && length(query - load3(tree + 3 * at)) < radius) irradiance[i] += flux[at] * M_1_PI_F / radius / radius;
    int to = advance(tree, size, query, from, at, radius);
    from = at;
    at = to;
  }
}

KERNEL void nearest(GLOBAL const float *tree, int size, GLOBAL const float *queries, int count, int k,
                    GLOBAL float *distances) {
  int i = globalId(), from = -1, at = 0, worst = 0;
  if (i >= count) return;
  float3 query = load3(queries + 3 * i);
  float best[16];
  for (int j = 0; j < 16; j++) best[j] = FLT_MAX;
  while (at != -1) {
    if (from < at) {
      best[worst] = fmin(best[worst], length(query - load3(tree + 3 * at)));
      for (int j = 0; j < k; j++) worst = best[j] > best[worst] ? j : worst;
    }
    int to = advance(tree, size, query, from, at, best[worst]);
    from = at;
    at = to;
  }
  distances[i] = best[worst];
}
