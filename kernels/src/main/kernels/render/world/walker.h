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
  Scatter scatter;      // the last way onward that was picked
  float steering;       // how many times likelier it was than the BSDF makes it
  float rouletteScale;  // keeps roulette from being misled by steering, or by refraction's scaling of radiance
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
  walker->rouletteScale = 1;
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

DEVICE bool turn(Walker *walker) {
  walker->steering = 1;
  walker->throughput = walker->throughput * walker->scatter.value * (1 / walker->scatter.pdf);
  if (walker->bsdf.transport == RADIANCE) walker->rouletteScale *= square(walker->scatter.iorRatio);
  walker->ray = spawn(&walker->point, walker->scatter.direction);
  return true;
}

// Picks a way onward from the BSDF and turns the ray to it, or returns false if the path ends.
DEVICE bool bounce(Walker *walker) {
  return sampleBsdf(&walker->bsdf, &walker->sampler, &walker->scatter) && turn(walker);
}

// Takes a given way onward as if the BSDF had picked it, or returns false if it could not have.
DEVICE bool bounceToward(Walker *walker, float3 direction) {
  walker->scatter.iorRatio = 1;
  return evaluateBsdf(&walker->bsdf, direction, &walker->scatter) && walker->scatter.pdf > 0 && turn(walker);
}

// Makes up for the last bounce having been this many times likelier than the BSDF makes it.
DEVICE void steer(Walker *walker, float factor) {
  walker->steering = factor;
  walker->throughput *= 1 / factor;
  walker->rouletteScale *= factor;
}

// Russian roulette: a path dimmer than the threshold either ends, or goes on at that brightness.
DEVICE bool survives(Walker *walker, float threshold) {
  float chance = maxChannel(walker->throughput) * walker->rouletteScale / threshold;
  if (chance >= 1) return true;
  if (next(&walker->sampler) >= chance) return false;
  walker->throughput *= 1 / chance;
  return true;
}
