// Kernels in the C that CUDA and OpenCL share. The handout lists what the prelude gives you.
// Point i of a buffer is load3(buffer + 3 * i). A node on level l splits the axis l % 2.

#define MAX_K 16

DEVICE int parentOf(int node) { return (node + 1) / 2 - 1; }

DEVICE int axisOf(int node) { return (31 - clz(node + 1)) % 2; }

// One step of the walk without a stack. gather and nearest both use it.
DEVICE int nextNode(GLOBAL const float *tree, int size, float3 query, int previous, int current, float radiusSquared) {
  // BEGIN gather: the near child, the far child or the parent
  int parent = parentOf(current);
  if (current >= size) return parent;
  int axis = axisOf(current);
  float offset = component(query, axis) - tree[3 * current + axis];
  int nearChild = 2 * current + (offset < 0 ? 1 : 2);
  int farChild = 2 * current + (offset < 0 ? 2 : 1);
  if (previous == parent) return nearChild;
  return previous == nearChild && offset * offset <= radiusSquared ? farChild : parent;
  // END return -1;
}

// One work-item for each of `size` tags. The first `settled` are final. begins and sizes have one entry for each node.
KERNEL void updateTags(GLOBAL int *tags, int size, int settled, GLOBAL const int *begins, GLOBAL const int *sizes) {
  // BEGIN tags: send this item to the left or the right of its pivot
  int i = globalId();
  if (i < settled || i >= size) return;
  int tag = tags[i];
  int left = 2 * tag + 1;
  int pivot = begins[tag] + (left < size ? sizes[left] : 0);
  if (i != pivot) tags[i] = i < pivot ? left : left + 1;
  // END
}

// One work-item for each of `count` queries. Writes the flux per area of the photons within `radius`.
KERNEL void gather(GLOBAL const float *tree, GLOBAL const float *flux, int size, GLOBAL const float *queries, int count,
                   float radius, GLOBAL float *irradiance) {
  // BEGIN gather: sum the flux in the disc, and divide by its area
  int i = globalId();
  if (i >= count) return;
  float3 query = load3(queries + 3 * i);
  float sum = 0;
  for (int previous = -1, current = 0; current >= 0;) {
    if (previous < current && current < size) {
      float3 between = load3(tree + 3 * current) - query;
      if (dot(between, between) <= radius * radius) sum += flux[current];
    }
    int next = nextNode(tree, size, query, previous, current, radius * radius);
    previous = current;
    current = next;
  }
  irradiance[i] = sum / (M_PI_F * radius * radius);
  // END
}

// One work-item for each of `count` queries. Writes the distance to the kth nearest photon; k <= MAX_K and k <= size.
KERNEL void nearest(GLOBAL const float *tree, int size, GLOBAL const float *queries, int count, int k,
                    GLOBAL float *distances) {
  // BEGIN nearest: keep the k least squared distances in a private array
  int i = globalId();
  if (i >= count) return;
  float3 query = load3(queries + 3 * i);
  float best[MAX_K];
  for (int j = 0; j < k; j++) best[j] = FLT_MAX;
  for (int previous = -1, current = 0; current >= 0;) {
    if (previous < current && current < size) {
      float3 between = load3(tree + 3 * current) - query;
      float squared = dot(between, between);
      if (squared < best[k - 1]) {
        int place = k - 1;
        for (; place > 0 && best[place - 1] > squared; place--) best[place] = best[place - 1];
        best[place] = squared;
      }
    }
    int next = nextNode(tree, size, query, previous, current, best[k - 1]);
    previous = current;
    current = next;
  }
  distances[i] = sqrt(best[k - 1]);
  // END
}
