package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A render's layers, and how far they are from another's. */
record Picture(Map<Layer, float[]> layers, Map<String, Long> counts) {
    static Picture render(Scene scene, View view, String integrator, RenderSettings settings, int passes) {
        return render(scene, view, Integrator.named(integrator), settings, passes);
    }

    static Picture render(Scene scene, View view, Integrator integrator, RenderSettings settings, int passes) {
        try (Render render = Render.prepare(scene, view, integrator, settings)) {
            assertThat(render.device()).startsWith(settings.options().get("device"));
            render.run(passes);
            Map<Layer, float[]> layers = new HashMap<>();
            render.film()
                    .layers()
                    .forEach(layer -> layers.put(layer, render.film().pixels(layer)));
            return new Picture(layers, render.statistics().counts());
        }
    }

    double sum(Layer layer) {
        float[] values = layers.get(layer);
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum();
    }

    /**
     * Demands the picture that the CPU makes of the same random numbers, pixel by pixel. A few paths part ways, where
     * rounding decides a branch.
     */
    void assertTwinOf(Picture cpu, Layer layer) {
        float[] expected = cpu.layers.get(layer);
        float[] actual = layers.get(layer);
        long close = IntStream.range(0, actual.length)
                .filter(i -> Math.abs(actual[i] - expected[i]) <= 2e-3f * expected[i] + 1e-6f)
                .count();
        assertThat(cpu.sum(layer)).as("light in %s", layer).isPositive();
        assertThat((double) close / actual.length)
                .as("share of %s that matches", layer)
                .isGreaterThan(0.95);
        assertThat(sum(layer)).as("sum of %s", layer).isCloseTo(cpu.sum(layer), withinPercentage(2));
    }
}
