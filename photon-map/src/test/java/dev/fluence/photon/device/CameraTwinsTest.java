package dev.fluence.photon.device;

import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sensor;
import dev.fluence.camera.Sighting;
import dev.fluence.geometry.Ray;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CameraTwinsTest {
    static Stream<View> views() {
        Matrix4f toWorld = new Matrix4f()
                .translate(0.1f, 0.2f, -2.5f)
                .rotateXYZ(0.1f, -0.1f, 0.5f)
                .scale(-1.2f, 1, 0.9f);
        Camera.Window window = new Camera.Window(-0.9f, 1.1f, -0.6f, 0.7f);
        Camera.Lens lens = new Camera.Lens(0.1f, 2);
        View.Crop crop = new View.Crop(3, 2, 30, 21);
        return Stream.of(
                new View(new Camera.Perspective(toWorld, window, Camera.Lens.PINHOLE), 40, 25),
                new View(new Camera.Perspective(toWorld, window, lens), 40, 25, crop, new PixelFilter.Triangle(1, 2)),
                new View(new Camera.Orthographic(toWorld, window, Camera.Lens.PINHOLE), 40, 25),
                new View(new Camera.Orthographic(toWorld, window, lens), 40, 25, crop, new PixelFilter.Box(0.5f, 0.7f)),
                new View(new Camera.Spherical(toWorld, Panorama.LATITUDE_LONGITUDE), 40, 25),
                new View(new Camera.Spherical(toWorld, Panorama.EQUAL_AREA), 40, 25));
    }

    @ParameterizedTest(name = "view {index}")
    @MethodSource("views")
    void camerasMakeTheSameRaysAndSeeTheSamePlaces(View view) {
        Twins twins = new Twins(new Scene(List.of(), List.of(), List.of()), view);
        Sensor sensor = twins.sensor;
        twins.compare(Twins.Probe.CAMERA, 2e-5f, 0.001, in -> Twins.makePoint(in, 4, 3), (in, out) -> {
            Ray ray = new Ray();
            Vector3f point = Twins.vectorAt(in, 4);
            sensor.sampleRay(
                    (int) (in[2] * sensor.width()),
                    (int) (in[3] * sensor.height()),
                    Twins.start(new Sampler(), in, 0),
                    ray);
            out.put(ray.origin).put(ray.direction).put(sensor.pixelAreaNear(point));
            out.put(sensor.filterY().weight(4 * in[2] - 2));
            Sighting sighting = new Sighting();
            if (sensor instanceof PerspectiveSensor camera && out.flag(camera.sight(point, in[0], in[1], sighting))) {
                out.put(sighting.lensPoint).put(sighting.direction);
                out.put(new Vector3f(sighting.x, sighting.y, 1)).put(sighting.pixelArea);
            }
        });
    }
}
