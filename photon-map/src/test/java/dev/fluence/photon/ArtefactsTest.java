package dev.fluence.photon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fluence.render.Film;
import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that photon mappers are known for, in scenes whose true image is known exactly. */
class ArtefactsTest {
    private static final View INTO_CORNER = Sets.view(new Vector3f(0.7f, 1.2f, 0.7f), new Vector3f(-1, 0, -1), 60, 32);

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void furnaceIsEvenRightIntoItsCorners(String integrator) {
        List<Surface> walls = Sets.room().stream()
                .map(side -> new Surface(side, Sets.GRAY, Emission.of(Color.gray(1))))
                .toList();
        // Emission and direct light come to 1.6. Photons bring the five further terms of the geometric series.
        double indirect = (1 - Math.pow(0.6, 7)) / 0.4 - 1.6;
        RenderSettings settings = Sets.settings(integrator).withLayers(true);
        float[] image = Sets.render(new Scene(walls, List.of(), List.of()), INTO_CORNER, integrator, settings, 24)
                .pixels(Layer.INDIRECT);
        assertEquals(indirect, Sets.cells(image, 1)[0], 0.01 * indirect);
        for (double pixel : Sets.cells(image, 32)) {
            assertEquals(indirect, pixel, 0.15 * indirect);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void noLightPassesThroughAThinWallOrUnderIt(String integrator) {
        List<Surface> surfaces = new ArrayList<>();
        Sets.room().forEach(side -> surfaces.add(new Surface(side, Sets.GRAY)));
        surfaces.add(new Surface(Sets.quad(-0.2f, -1, -2, 0, 4, 0, 0, 0, 4), Sets.GRAY));
        Scene scene =
                new Scene(surfaces, List.of(), List.of(new Light.Point(new Vector3f(-0.6f, 1, 0), Color.gray(100))));
        RenderSettings many = Sets.settings(integrator).withOption("photons", "50000");
        assertEquals(
                0,
                Sets.cells(Sets.render(scene, INTO_CORNER, integrator, many, 4).pixels(Layer.IMAGE), 1)[0]);
    }

    /** A mirror doubles a point light, which no path tracer can see. */
    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void mirroredPointLightFollowsTheInverseSquareLaw(String integrator) {
        Material mirror = Material.of(Texture.ONE, new Lobe.Glossy(Texture.ONE, Roughness.SMOOTH));
        Scene scene = new Scene(
                List.of(Sets.floor(1), new Surface(Sets.room().get(1), mirror)),
                List.of(),
                List.of(new Light.Point(new Vector3f(0, 1.5f, 0), Color.gray(1))));
        View view = Sets.view(new Vector3f(0, 1, 0.01f), new Vector3f(), 40, 32);
        Film film = Sets.render(
                scene,
                view,
                integrator,
                Sets.settings(integrator).withMaxDepth(2).withLayers(true),
                8);
        // The square in view takes the light of the solid angle that it fills from the lamp's image, 2.5 above it.
        double halfSide = Math.tan(Math.toRadians(20));
        double solidAngle = 4 * Math.asin(halfSide * halfSide / (halfSide * halfSide + 2.5 * 2.5));
        double caustic = 0.6 / Math.PI * solidAngle / (4 * halfSide * halfSide);
        assertEquals(caustic, Sets.cells(film.pixels(Layer.CAUSTIC), 1)[0], 0.01 * caustic);
        assertEquals(0, Sets.cells(film.pixels(Layer.INDIRECT), 1)[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void errorKeepsFalling(String integrator) {
        List<Surface> props = new ArrayList<>(Sets.corner().subList(0, 3));
        props.add(new Surface(new Sphere(new Vector3f(0, 0.6f, 0), 0.4f), Material.glass(1.5f)));
        Scene scene = Sets.Lamp.PANEL.over(props);
        double early = disagreement(scene, integrator, 2);
        assertTrue(disagreement(scene, integrator, 32) < early / 6);
    }

    // The relative squared difference between two seeds.
    private static double disagreement(Scene scene, String integrator, int passes) {
        float[][] images = LongStream.of(1, 2)
                .mapToObj(seed -> Sets.render(
                        scene,
                        Sets.cornerView(64),
                        integrator,
                        Sets.settings(integrator).withSeed(seed),
                        passes))
                .map(film -> film.pixels(Layer.IMAGE))
                .toArray(float[][]::new);
        return IntStream.range(0, images[0].length)
                .mapToDouble(i -> Math.pow((images[0][i] - images[1][i]) / (images[0][i] + images[1][i] + 0.1), 2))
                .sum();
    }
}
