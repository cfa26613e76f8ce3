package dev.fluence.photon;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotonIntegratorTest {
    private static final Scene SCENE = Sets.Lamp.BALL.over(Sets.corner());
    private static final View VIEW = Sets.cornerView(48);

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void threadsLeaveNoTrace(String integrator) {
        RenderSettings settings = Sets.settings(integrator);
        float[] one = image(integrator, settings.withThreads(1));
        assertArrayEquals(one, image(integrator, settings.withThreads(2)));
        assertArrayEquals(one, image(integrator, settings.withThreads(7)));
        assertFalse(Arrays.equals(one, image(integrator, settings.withSeed(1))));
    }

    @ParameterizedTest
    @CsvSource({"sppm, 30001, 5", "vcm, 1000, 200", "vcm, 1, 2"})
    void usersCountsChangeOnlyTheNoise(String integrator, String photons, String neighbours) {
        RenderSettings settings =
                Sets.settings(integrator).withOption("photons", photons).withOption("neighbours", neighbours);
        double truth = Sets.cells(Sets.image(SCENE, VIEW, "path", 16), 1)[0];
        float[] image = Sets.render(SCENE, VIEW, integrator, settings, 8).pixels(Layer.IMAGE);
        assertEquals(truth, Sets.cells(image, 1)[0], 0.02 * truth);
    }

    @Test
    void tooManyPhotonsAreRefusedWithACountThatWouldFit() {
        RenderSettings settings = Sets.settings("sppm").withOption("photons", "100000000000");
        String message = assertThrows(IllegalArgumentException.class, () -> image("sppm", settings))
                .getMessage();
        assertTrue(message.matches("100000000000 photons .* does not fit; about [1-9][0-9]+ would.*"), message);
    }

    @ParameterizedTest
    @CsvSource({"photons, 0", "photons, many", "photons, -5", "neighbours, 1", "neighbours, 1.5"})
    void badCountsAreNamed(String option, String value) {
        RenderSettings settings = Sets.settings("vcm").withOption(option, value);
        String message = assertThrows(IllegalArgumentException.class, () -> image("vcm", settings))
                .getMessage();
        assertTrue(message.startsWith(option) && message.contains(value), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void scenesWithoutLightOrWithoutSurfacesRender(String integrator) {
        assertEquals(
                0, Sets.cells(Sets.image(new Scene(Sets.corner(), List.of(), List.of()), VIEW, integrator, 1), 1)[0]);
        assertEquals(1, Sets.cells(Sets.image(Sets.Lamp.SKY.over(List.of()), VIEW, integrator, 1), 1)[0], 1e-6);
    }

    private static float[] image(String integrator, RenderSettings settings) {
        return Sets.render(SCENE, VIEW, integrator, settings, 2).pixels(Layer.IMAGE);
    }
}
