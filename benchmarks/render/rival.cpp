// Embree's side of the ray race: one thread, one ray at a time, default settings. Embree.java sends the commands.
#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <vector>

namespace {
enum Command { LOAD, NEAREST, ANY };

template <class T> std::vector<T> receive() {
    int count;
    if (std::fread(&count, sizeof count, 1, stdin) != 1) std::exit(0);
    std::vector<T> values(count);
    if (std::fread(values.data(), sizeof(T), count, stdin) != values.size()) std::exit(1);
    return values;
}

template <class Work> void sendTimeOf(Work work) {
    std::clock_t start = std::clock();
    work();
    float seconds = float(std::clock() - start) / CLOCKS_PER_SEC;
    std::fwrite(&seconds, sizeof seconds, 1, stdout);
}

template <class T> void setBuffer(RTCGeometry mesh, RTCBufferType type, RTCFormat format) {
    std::vector<T> values = receive<T>();
    void* buffer = rtcSetNewGeometryBuffer(mesh, type, 0, format, 3 * sizeof(T), values.size() / 3);
    std::memcpy(buffer, values.data(), values.size() * sizeof(T));
}

RTCScene load(RTCDevice device) {
    RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
    setBuffer<float>(mesh, RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3);
    setBuffer<int>(mesh, RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3);
    rtcCommitGeometry(mesh);
    RTCScene scene = rtcNewScene(device);
    rtcAttachGeometry(scene, mesh);
    rtcReleaseGeometry(mesh);
    rtcCommitScene(scene);
    return scene;
}

// Returns the distance to the nearest hit, or 0 for any hit, or infinity for none.
float cast(RTCScene scene, const float* ray, bool anyWillDo) {
    RTCRayHit query;
    query.ray = {ray[0], ray[1], ray[2], 0, ray[3], ray[4], ray[5], 0, INFINITY, ~0u, 0, 0};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if RTC_VERSION_MAJOR >= 4
    anyWillDo ? rtcOccluded1(scene, &query.ray) : rtcIntersect1(scene, &query);
#else
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    anyWillDo ? rtcOccluded1(scene, &context, &query.ray) : rtcIntersect1(scene, &context, &query);
#endif
    return query.ray.tfar > 0 ? query.ray.tfar : 0;
}
}  // namespace

int main() {
    RTCDevice device = rtcNewDevice("threads=1");
    RTCScene scene = rtcNewScene(device);
    std::vector<float> rays;
    while (true) {
        int command = receive<int>().at(0);
        if (command == LOAD) {
            rtcReleaseScene(scene);
            scene = load(device);
            rays = receive<float>();
        } else {
            std::vector<float> answers(rays.size() / 6);
            sendTimeOf([&] {
                for (size_t i = 0; i < answers.size(); i++) answers[i] = cast(scene, &rays[6 * i], command == ANY);
            });
            std::fwrite(answers.data(), sizeof(float), answers.size(), stdout);
        }
        std::fflush(stdout);
    }
}
