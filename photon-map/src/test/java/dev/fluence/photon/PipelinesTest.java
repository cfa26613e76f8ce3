package dev.fluence.photon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceCounters;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Devices;
import dev.fluence.kernels.testing.Pocl;
import dev.fluence.photon.device.Gallery;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.sppm.Sppm;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderContext;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class PipelinesTest {
    private static final Scene ROOM = Gallery.room();
    private static final RenderSettings SETTINGS = RenderSettings.DEFAULT.withMaxDepth(3);
    private static final long MEGABYTE = 1 << 20;

    /** Runs sppm on a device that the test has opened, as if {@code auto} had chosen it or the user had named it. */
    private record SppmOn(Device device, boolean chosenByAuto, long photons) implements Integrator {
        @Override
        public String name() {
            return "sppm";
        }

        @Override
        public PassRenderer prepare(RenderContext context) {
            Sppm method = new Sppm();
            Survey survey = new Survey(context);
            Budget budget = new Budget(OptionalLong.of(photons), OptionalInt.empty());
            Supplier<Plan> pilot = () -> budget.plan(context, survey, method.wish(survey, context.sensor()));
            return Pipelines.on(
                    new Devices.Selection(Optional.of(device), "the device"),
                    chosenByAuto,
                    context,
                    name(),
                    method,
                    pilot);
        }
    }

    @Test
    void saysWhereItRunsAndWhy() {
        assertThat(deviceOf(ROOM, "cpu")).isEqualTo("cpu: as asked");
        assertThat(deviceOf(ROOM, Pocl.id())).startsWith(Pocl.id()).endsWith("as asked");
        assertThat(deviceOf(ROOM, "auto")).doesNotStartWith(Pocl.id()).contains("GPU");
    }

    @Test
    void aNamedDeviceThatCannotBeHadIsAnError() {
        assertThatThrownBy(() -> deviceOf(ROOM, "cuda:99"))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("cuda");
        assertThatThrownBy(() -> deviceOf(ROOM, "gpu"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("opencl:N");
    }

    @Test
    void aHostsOwnCodeRunsOnTheCpu() {
        Lobe.Custom lobe = (toEye, toLight, dest) -> dest.set(0.1f);
        Scene custom = new Scene(
                List.of(new Surface(new Sphere(new Vector3f(), 1), Material.of(Texture.ONE, lobe))),
                List.of(),
                ROOM.lights());
        assertThat(deviceOf(custom, "auto")).startsWith("cpu: ").contains("in Java");
        String named = Pocl.id();
        assertThatThrownBy(() -> deviceOf(custom, named))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("in Java");
    }

    @Test
    void photonsNeverLeaveTheDevice() {
        Device device = Pocl.open();
        try (Render render = Render.prepare(ROOM, Gallery.view(8, 8), new SppmOn(device, false, 100_000), SETTINGS)) {
            render.run(1);
            DeviceCounters before = device.counters();
            render.run(2);
            DeviceCounters after = device.counters();
            assertThat(render.statistics().counts().get("gathers")).isGreaterThan(1000);
            // The picture takes 768 bytes and each launch's counts 16; the photons would take hundreds of thousands.
            assertThat(after.bytesDownloaded() - before.bytesDownloaded()).isBetween(768L, 3000L);
            assertThat(after.bytesUploaded() - before.bytesUploaded()).isLessThan(200);
        }
        assertThat(device.counters().bytesHeld()).isZero();
    }

    @Test
    void tooManyPhotonsAreRefusedWithACountThatFits() {
        Device device = limitedTo(MEGABYTE);
        String message = catchThrowable(
                        () -> Render.prepare(ROOM, Gallery.view(4, 4), new SppmOn(device, false, 1L << 40), SETTINGS))
                .getMessage();
        assertThat(device.counters().bytesHeld()).isZero();
        Matcher advice = Pattern.compile("1099511627776 photons .* does not fit; about (\\d+) would")
                .matcher(message);
        assertThat(advice.find()).as(message).isTrue();

        Device again = limitedTo(MEGABYTE);
        try (Render render = Render.prepare(
                ROOM, Gallery.view(4, 4), new SppmOn(again, false, Long.parseLong(advice.group(1))), SETTINGS)) {
            render.run(2);
            assertThat(again.counters().peakBytesHeld()).isBetween(MEGABYTE / 2, MEGABYTE);
        }
    }

    @Test
    void aSceneOrAPictureThatDoesNotFitSaysWhatWould() {
        Integrator tiny = new SppmOn(limitedTo(1000), false, 100);
        assertThatThrownBy(() -> Render.prepare(ROOM, Gallery.view(4, 4), tiny, SETTINGS))
                .hasMessageContainingAll("the scene needs", "1,000 would");
        Integrator small = new SppmOn(limitedTo(MEGABYTE), false, 100);
        assertThatThrownBy(() -> Render.prepare(ROOM, Gallery.view(400, 300), small, SETTINGS))
                .hasMessageContainingAll("400x300", "pixels would");
    }

    @Test
    void autoGivesWayToTheCpuAndSaysWhy() {
        Device device = limitedTo(1000);
        try (Render render = Render.prepare(ROOM, Gallery.view(4, 4), new SppmOn(device, true, 100), SETTINGS)) {
            assertThat(render.device()).startsWith("cpu: the scene needs");
            assertThatThrownBy(device::finish).hasMessageContaining("closed");
            render.run(1);
        }
    }

    private static Device limitedTo(long bytes) {
        Device device = Pocl.open();
        device.limitMemory(bytes);
        return device;
    }

    private static String deviceOf(Scene scene, String request) {
        try (Render render = Render.prepare(
                scene, Gallery.view(4, 4), new SppmIntegrator(), SETTINGS.withOption("device", request))) {
            return render.device();
        }
    }
}
