// The moving end of a path, from the camera or from a light. Integrators drive it from vertex to vertex.
#include "../geometry/ray_caster.h"
#include "../shading/shader.h"

typedef struct {
  Scene scene;
  Sampler sampler;
  Ray ray;  // leads to the current vertex or, after a bounce, to the next
  Rgb throughput;
  float3 back;
  SurfacePoint point;
  Scatter scatter;        // the last way onward that was picked
  float refractionScale;  // undoes refraction's scaling of radiance, so that roulette is not misled by it
  int depth, rayCount;
  Bsdf bsdf;
} Walker;

// The caller sets the sampler and the ray.
DEVICE void startWalker(Walker *walker, Scene scene, int transport) {
  walker->scene = scene;
  walker->bsdf.transport = transport;
  walker->bsdf.favoursFaintBranch = false;
  walker->depth = walker->rayCount = 0;
  walker->throughput = WHITE;
  walker->refractionScale = 1;
  walker->scatter.specular = true;
}

DEVICE bool intersect(Walker *walker, Ray ray, Hit *dest) {
  walker->rayCount++;
  return castRay(walker->scene, &ray, false, dest);
}

DEVICE bool isBlocked(Walker *walker, Ray ray) {
  Hit unused;
  walker->rayCount++;
  return castRay(walker->scene, &ray, true, &unused);
}

// Follows the ray to the next surface, or returns false if it leaves the scene.
DEVICE bool advance(Walker *walker) {
  walker->back = -walker->ray.direction;
  if (!intersect(walker, walker->ray, &walker->point.hit)) return false;
  walker->depth++;
  locate(walker->scene, &walker->point);
  Rgb absorption = load3(finishOf(walker->scene, walker->point.hit.surface)->absorption);
  if (!isBlack(absorption) && dot(walker->back, walker->point.normal) < 0) {
    walker->throughput *= exp(absorption * -walker->point.hit.distance);
  }
  return true;
}

DEVICE void shade(Walker *walker) { shadePoint(walker->scene, &walker->point, walker->back, &walker->bsdf); }

// Picks a way onward from the BSDF and turns the ray to it, or returns false if the path ends.
DEVICE bool bounce(Walker *walker) {
  if (!sampleBsdf(&walker->bsdf, &walker->sampler, &walker->scatter)) return false;
  walker->throughput = walker->throughput * walker->scatter.value * (1 / walker->scatter.pdf);
  if (walker->bsdf.transport == RADIANCE) walker->refractionScale *= square(walker->scatter.iorRatio);
  walker->ray = spawn(&walker->point, walker->scatter.direction);
  return true;
}

// Russian roulette: a path dimmer than the threshold either ends, or goes on at that brightness.
DEVICE bool survives(Walker *walker, float threshold) {
  float chance = maxChannel(walker->throughput) * walker->refractionScale / threshold;
  if (chance >= 1) return true;
  if (next(&walker->sampler) >= chance) return false;
  walker->throughput *= 1 / chance;
  return true;
}
