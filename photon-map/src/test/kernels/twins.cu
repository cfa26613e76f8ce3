// Runs the render kernels' functions one at a time, for tests to compare with their Java twins. It is a single kernel,
// so that it is compiled once. Twins.java lists the probes in the same order.
#define PHOTON_SIZE WEIGHTED_SIZE

#include "photon/aim/photon_source.h"
#include "photon/map/photon.h"
#include "render/camera/perspective_sensor.h"
#include "render/light/lights.h"
#include "render/path/frame.h"
#include "render/world/walker.h"

#define INPUTS 16
#define OUTPUTS 48

enum Probe { SAMPLER, WARPS, CAST, SHADE, ILLUMINATE, GLOW, CAMERA, SUM, EMIT, PHOTON };

typedef GLOBAL const float *In;
typedef GLOBAL float **Out;

DEVICE void put(Out out, float value) { *(*out)++ = value; }

OUTLINED void put3(Out out, float3 v) {
  store3(*out, v);
  *out += 3;
}

DEVICE bool putFlag(Out out, bool flag) {
  put(out, flag);
  return flag;
}

DEVICE float2 pairAt(In in) { return vec2(in[0], in[1]); }
DEVICE Sampler samplerAt(Scene scene, In in) {
  return startSampler(scene, 7, (int64)(in[0] * 0x1p36f) + (int)(in[1] * 999));
}

DEVICE void probeSampler(Scene scene, In in, Out out) {
  Sampler sampler = samplerAt(scene, in);
  for (int i = 0; i < OUTPUTS; i++) {
    if (i == 20) endBlock(&sampler);
    put(out, next(&sampler));
  }
}

DEVICE void probeWarps(In in, Out out) {
  float2 u = pairAt(in);
  put3(out, warpDisc(u));
  put3(out, warpCosineHemisphere(u));
  put3(out, warpCone(u, 2 * in[2]));
  put3(out, warpSphere(u));
  put3(out, warpTriangle(u));
  for (int panorama = LATITUDE_LONGITUDE; panorama <= EQUAL_AREA; panorama++) {
    float2 place = panoramaPlace(panorama, warpSphere(u));
    put3(out, panoramaDirection(panorama, u.x, u.y));
    put3(out, vec3(place.x, place.y, panoramaSolidAngle(panorama, u.y)));
  }
}

// Every probe of a scene starts with a ray and two numbers for the sampler.
OUTLINED bool walk(Scene scene, In in, int transport, Walker *walker) {
  startWalker(walker, scene, transport);
  walker->ray = rayToward(load3(in), load3(in + 3));
  walker->sampler = samplerAt(scene, in + 6);
  return advance(walker);
}

DEVICE void probeCast(Scene scene, In in, Walker *walker, Out out) {
  bool hit = walk(scene, in, RADIANCE, walker);
  put(out, isBlocked(walker, rayAimedAt(load3(in), load3(in + 8))));
  if (!putFlag(out, hit)) return;
  const SurfacePoint *point = &walker->point;
  TexturePoint place;
  findTextureCoordinates(scene, point, &place);
  put(out, point->hit.surface);
  put(out, point->hit.triangle);
  put(out, point->hit.instance);
  put(out, point->hit.distance);
  put(out, point->clearance);
  put(out, flatArea(scene, point));
  put3(out, point->position);
  put3(out, point->normal);
  put3(out, point->shadingNormal);
  put3(out, vec3(place.uv.x, place.uv.y, 1));
  put3(out, place.alongU);
  put3(out, place.alongV);
  put3(out, place.vertexColor);
}

OUTLINED void putScatter(const Bsdf *bsdf, const Scatter *scatter, Out out) {
  put3(out, scatter->direction);
  put3(out, scatter->value);
  put3(out, scatter->matteValue);
  put(out, scatter->pdf);
  put(out, projectedPdf(scatter));
  put(out, reverseProjectedPdf(bsdf, scatter));
}

DEVICE void probeShade(Scene scene, In in, Walker *walker, Out out) {
  if (!putFlag(out, walk(scene, in, (int)in[11], walker))) return;
  shade(walker);
  put(out, walker->bsdf.rough);
  put(out, walker->bsdf.matte);
  put3(out, walker->bsdf.basis.normal);
  Scatter scatter;
  if (putFlag(out, evaluateBsdf(&walker->bsdf, load3(in + 8), &scatter))) putScatter(&walker->bsdf, &scatter, out);
  walker->bsdf.favoursFaintBranch = in[12] < 0.5f;
  if (!putFlag(out, bounce(walker))) return;
  putScatter(&walker->bsdf, &walker->scatter, out);
  put3(out, walker->ray.origin);
  if (putFlag(out, survives(walker, 0.9f))) put3(out, walker->throughput);
}

OUTLINED void putLight(Scene scene, float3 point, const LightRay *light, Out out) {
  put(out, light->emitter);
  put3(out, light->direction);
  put3(out, light->radiance);
  put(out, light->originPdf);
  put(out, illuminationPdf(scene, point, light));
}

DEVICE void probeIlluminate(Scene scene, In in, Out out) {
  LightRay light;
  int group = (int)(in[5] * lightGroupCount(lightsOf(scene)));
  if (!putFlag(out, illuminate(scene, group, load3(in), pairAt(in + 3), &light))) return;
  putLight(scene, load3(in), &light, out);
  put(out, light.pdf);
}

DEVICE void probeGlow(Scene scene, In in, Walker *walker, Out out) {
  LightRay light;
  bool hit = walk(scene, in, RADIANCE, walker);
  if (hit && putFlag(out, glowAt(scene, &walker->point, walker->back, &light))) putLight(scene, load3(in), &light, out);
  for (int emitter = lightsOf(scene)->localCount; !hit && emitter < lightsOf(scene)->count; emitter++) {
    if (putFlag(out, glowFrom(scene, emitter, walker->back, &light))) putLight(scene, load3(in), &light, out);
  }
}

DEVICE void probeCamera(Scene scene, In in, Out out) {
  GLOBAL const Sensor *sensor = sensorOf(scene);
  Sampler sampler = samplerAt(scene, in);
  Ray ray = sampleRay(scene, (int)(in[2] * sensor->width), (int)(in[3] * sensor->height), &sampler);
  put3(out, ray.origin);
  put3(out, ray.direction);
  put(out, pixelAreaNear(sensor, load3(in + 4)));
  put(out, filterWeight(scene, &sensor->filterY, 4 * in[2] - 2));
  Sighting sighting;
  if (sensor->projection != PERSPECTIVE || !putFlag(out, sight(sensor, load3(in + 4), pairAt(in), &sighting))) return;
  put3(out, sighting.lensPoint);
  put3(out, sighting.direction);
  put3(out, vec3(sighting.x, sighting.y, 1));
  put(out, sighting.pixelArea);
}

// The sum is kept in the last outputs.
DEVICE void probeSum(In in, Out out) {
  GLOBAL uint *sum = (GLOBAL uint *)*out + OUTPUTS - SUM_WORDS;
  for (int i = 0; i < INPUTS; i++) addToSum(sum, in[i]);
  put(out, valueOfSum(sum));
  for (int i = 0; i < SUM_WORDS; i++) sum[i] = 0;
}

// The input after the sampler's is the offset of an aim.
DEVICE void probeEmit(Scene scene, In in, Out out) {
  GLOBAL const Aim *aim = recordAt(scene, Aim, (int)in[2]);
  Sampler sampler = samplerAt(scene, in);
  LightRay light;
  Emission emission;
  if (!putFlag(out, emit(scene, aim, &sampler, &light, &emission))) return;
  put(out, light.emitter);
  put3(out, emission.ray.origin);
  put3(out, emission.ray.direction);
  put3(out, emission.flux);
  light.distance = 2;
  put(out, emission.pdf / emissionSpread(scene, &light));
  put(out, rayDensity(scene, aim, &light, emission.ray.origin + 2.0f * emission.ray.direction));
}

// Stores a photon, and reads it back.
DEVICE void probePhoton(In in, Out out) {
  Photon stored = {load3(in), load3(in + 3), load3(in + 6), load3(in + 9), {in[12], in[13]},
                   (int)(in[14] * 9000), in[15] < 0.5f, in[0] < 0.5f, in[1] < 0.5f};
  GLOBAL float *record = *out;
  storePhoton(&stored, record);
  Photon loaded;
  loadLight(record, &loaded);
  loadPlace(record, &loaded);
  *out += PHOTON_SIZE;
  put3(out, loaded.position);
  put3(out, loaded.back);
  put3(out, loaded.normal);
  put3(out, loaded.flux);
  put(out, loaded.history.unmerged);
  put(out, loaded.history.merged);
  put(out, loaded.depth);
  put3(out, vec3(loaded.caustic, loaded.soft, loaded.fromSingular));
}

KERNEL void runProbe(Scene scene, int probe, int count, GLOBAL const float *inputs, GLOBAL float *outputs) {
  if (globalId() >= count) return;
  In in = inputs + globalId() * INPUTS;
  GLOBAL float *cursor = outputs + globalId() * OUTPUTS;
  Walker walker;
  if (probe == SAMPLER) probeSampler(scene, in, &cursor);
  if (probe == WARPS) probeWarps(in, &cursor);
  if (probe == CAST) probeCast(scene, in, &walker, &cursor);
  if (probe == SHADE) probeShade(scene, in, &walker, &cursor);
  if (probe == ILLUMINATE) probeIlluminate(scene, in, &cursor);
  if (probe == GLOW) probeGlow(scene, in, &walker, &cursor);
  if (probe == CAMERA) probeCamera(scene, in, &cursor);
  if (probe == SUM) probeSum(in, &cursor);
  if (probe == EMIT) probeEmit(scene, in, &cursor);
  if (probe == PHOTON) probePhoton(in, &cursor);
}
