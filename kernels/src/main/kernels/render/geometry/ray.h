// Rays, and where they meet the geometry.

// The points origin + t * direction, for t between zero and the reach.
typedef struct {
  float3 origin, direction;
  float reach;
} Ray;

typedef struct {
  float3 coordinates;  // on a triangle, the weight of each vertex; on a sphere, the way from the centre to the point
  float distance;
  int surface, triangle, instance;  // -1 is no instance
} Hit;

DEVICE Ray rayToward(float3 origin, float3 direction) {
  Ray ray = {origin, direction, INFINITY};
  return ray;
}

// Ends just short of the target.
DEVICE Ray rayAimedAt(float3 origin, float3 target) {
  Ray ray = {origin, target - origin, 1 - 1e-5f};
  return ray;
}
