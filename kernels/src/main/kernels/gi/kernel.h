// How a photon's weight falls with its distance. Each kernel has a mean of one over the disc.

enum KernelKind { BOX_KERNEL, CONE_KERNEL, EPANECHNIKOV_KERNEL, GAUSSIAN_KERNEL };

#define GAUSSIAN_RIM 0.135335283f  // exp(-2)

// Takes the squared distance over the squared radius, below 1.
DEVICE float kernelWeight(int kind, float squared) {
  if (kind == EPANECHNIKOV_KERNEL) return 2 * (1 - squared);
  if (kind == GAUSSIAN_KERNEL) return (exp(-2 * squared) - GAUSSIAN_RIM) / ((1 - GAUSSIAN_RIM) / 2 - GAUSSIAN_RIM);
  return kind == CONE_KERNEL ? 3 * (1 - sqrt(squared)) : 1;
}
