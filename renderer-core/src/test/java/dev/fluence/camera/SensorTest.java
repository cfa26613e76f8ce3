package dev.fluence.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.geometry.Ray;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.View;
import dev.fluence.testing.ChiSquare;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SensorTest {
    private static final Camera.Window WINDOW = new Camera.Window(-0.8f, 0.6f, -0.3f, 0.5f);
    private static final Camera.Lens LENS = new Camera.Lens(0.5f, 3);
    private static final View.Crop CROP = new View.Crop(30, 10, 50, 40);

    private final Random random = new Random(12);
    private final Ray ray = new Ray();

    static Stream<PixelFilter> filters() {
        return Stream.of(
                new PixelFilter.Box(0.5f, 1), new PixelFilter.Triangle(2, 1), new PixelFilter.Gaussian(1.5f, 2, 0.5f));
    }

    static Stream<Camera> perspectives() {
        Matrix4f turned = new Matrix4f().translate(1, 2, 3).rotateXYZ(1, 2, 3);
        return Stream.of(
                new Camera.Perspective(turned, WINDOW, Camera.Lens.PINHOLE),
                new Camera.Perspective(turned, WINDOW, LENS),
                new Camera.Perspective(new Matrix4f(turned).scale(-2, 0.5f, 1.5f), WINDOW, LENS));
    }

    // Photons that reach the lens are weighed by the filter, and must make the picture that camera rays make.
    @ParameterizedTest
    @MethodSource("filters")
    void aPixelsRaysFollowTheFilterThatWeighsPhotons(PixelFilter filter) {
        Camera camera = new Camera.Perspective(new Matrix4f(), WINDOW, Camera.Lens.PINHOLE);
        PerspectiveSensor sensor = (PerspectiveSensor) Sensor.of(new View(camera, 100, 60, CROP, filter));
        Sighting seen = new Sighting();
        ChiSquare.checkSquare(
                (sampler, at) -> {
                    sensor.sampleRay(7, 9, sampler, ray);
                    return sensor.sight(ray.direction, 0, 0, seen)
                            && at.set(seen.x - 5.5f, seen.y - 7.5f, 0).div(4).isFinite();
                },
                at -> 16
                        * sensor.filterX().weight(4 * at.x - 2)
                        * sensor.filterY().weight(4 * at.y - 2));
    }

    @Test
    void filtersHaveTheirShapes() {
        FilterTable box = FilterTable.of(new PixelFilter.Box(2, 2), 2);
        FilterTable tent = FilterTable.of(new PixelFilter.Triangle(2, 2), 2);
        FilterTable bell = FilterTable.of(new PixelFilter.Gaussian(2, 2, 0.4f), 2);
        for (float x = -2.49f; x < 2.5f; x += 0.1f) {
            assertThat(box.weight(x)).isEqualTo(Math.abs(x) < 2 ? 0.25f : 0);
            assertThat(tent.weight(x)).isCloseTo(Math.max(2 - Math.abs(x), 0) / 4, within(0.005f));
            assertThat((double) bell.weight(x))
                    .isCloseTo(Math.exp(-x * x / 0.32) / Math.sqrt(0.32 * Math.PI), within(0.025));
        }
    }

    @Test
    void raysStartEvenlyOverTheLensAndMeetOnThePlaneOfFocus() {
        Sensor sensor = sensor(new Camera.Perspective(new Matrix4f(), WINDOW, LENS));
        ChiSquare.checkSquare(
                (sampler, at) -> {
                    sensor.sampleRay(3, 4, sampler, ray);
                    return ray.origin.add(0.5f, 0.5f, 0, at).z == 0;
                },
                at -> at.distance(0.5f, 0.5f, 0) < 0.5f ? 4 / Math.PI : 0);
        Sensor parallel = sensor(new Camera.Orthographic(new Matrix4f(), WINDOW, LENS));
        for (int i = 0; i < 20; i++) {
            sensor.ray(20, 5, random.nextFloat(), random.nextFloat(), ray);
            assertThat(along(3 / ray.direction.z).distance(-0.3f, 0.9f, 3)).isLessThan(1e-5f);
            parallel.ray(20, 5, random.nextFloat(), random.nextFloat(), ray);
            assertThat(along(3 / ray.direction.z).distance(-0.1f, 0.3f, 3)).isLessThan(1e-5f);
        }
    }

    @ParameterizedTest
    @MethodSource("perspectives")
    void sightingUndoesARayAndMeasuresItsPixel(Camera camera) {
        PerspectiveSensor sensor = (PerspectiveSensor) sensor(camera);
        Sighting seen = new Sighting();
        for (int i = 0; i < 200; i++) {
            float x = random.nextFloat(50);
            float y = random.nextFloat(40);
            float u = random.nextFloat();
            float v = random.nextFloat();
            sensor.ray(x, y, u, v, ray);
            assertThat(sensor.sight(along(-4), u, v, seen)).as("behind").isFalse();
            assertThat(sensor.sight(along(4), u, v, seen)).isTrue();
            assertThat(Math.hypot(seen.x - x, seen.y - y)).isLessThan(1e-3);
            assertThat(seen.direction.add(ray.direction).length()).isLessThan(1e-5f);
            Vector3f across = spread(sensor, x, y, 0.5f, 0, u, v);
            assertThat(seen.pixelArea)
                    .isCloseTo(across.cross(spread(sensor, x, y, 0, 0.5f, u, v)).length(), withinPercentage(0.2));
            sensor.ray(-2, y, u, v, ray);
            assertThat(sensor.sight(along(4), u, v, seen))
                    .as("outside the crop")
                    .isFalse();
        }
    }

    @Test
    void lookingDownMinusZPutsXOnTheRightAndYOnTop() {
        Camera camera =
                Camera.lookAt(new Vector3f(), new Vector3f(0, 0, -1), new Vector3f(0, 1, 0), (float) Math.PI / 2, 2);
        Sensor.of(new View(camera, 20, 10)).ray(20, 0, 0.5f, 0.5f, ray);
        assertThat(ray.direction.distance(new Vector3f(2, 1, -1).normalize())).isLessThan(1e-6f);
    }

    @Test
    void anEqualAreaCameraSeesEveryDirectionAlike() {
        Sensor sensor = Sensor.of(new View(new Camera.Spherical(new Matrix4f(), Panorama.EQUAL_AREA), 1, 1));
        ChiSquare.checkDirections(
                (sampler, to) -> {
                    sensor.ray(sampler.next(), sampler.next(), 0, 0, ray);
                    return to.set(ray.direction).isFinite();
                },
                to -> 1 / sensor.pixelAreaNear(to));
    }

    private Vector3f spread(Sensor sensor, float x, float y, float dx, float dy, float u, float v) {
        sensor.ray(x + dx, y + dy, u, v, ray);
        Vector3f end = along(4);
        sensor.ray(x - dx, y - dy, u, v, ray);
        return end.sub(along(4));
    }

    private Vector3f along(float distance) {
        return ray.origin.fma(distance, ray.direction, new Vector3f());
    }

    private static Sensor sensor(Camera camera) {
        return Sensor.of(new View(camera, 100, 60, CROP, PixelFilter.DEFAULT));
    }
}
