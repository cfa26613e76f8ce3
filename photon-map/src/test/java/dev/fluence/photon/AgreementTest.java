package dev.fluence.photon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fluence.photon.plan.Survey;
import dev.fluence.render.Layer;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.View;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The photon integrators against the path tracer, with rough glass, shading normals and depth of field. */
class AgreementTest {
    @ParameterizedTest
    @EnumSource
    void everyKindOfLight(Sets.Lamp lamp) {
        assertAgree(lamp.over(Sets.corner()), Sets.cornerView(64), 40);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lightThatPassesSmoothGlass(boolean orthographic) {
        List<Surface> props = new ArrayList<>(Sets.corner().subList(0, 3));
        props.add(new Surface(new Sphere(new Vector3f(0, 0.6f, 0), 0.45f), Material.glass(1.5f)));
        View view = Sets.cornerView(64);
        Camera parallel = new Camera.Orthographic(
                view.camera().toWorld(), new Camera.Window(-0.8f, 0.8f, -0.8f, 0.8f), Camera.Lens.PINHOLE);
        assertAgree(Sets.Lamp.PANEL.over(props), orthographic ? new View(parallel, 64, 64) : view, 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void depthMeansTheSameToAll(int maxDepth) {
        Scene scene = Sets.Lamp.PANEL.over(
                Sets.room().stream().map(side -> new Surface(side, Sets.GRAY)).toList());
        View view = Sets.view(new Vector3f(0, 1, 0.9f), new Vector3f(0, 0.5f, 0), 60, 64);
        double[] means = Stream.of("path", "sppm", "vcm")
                .map(name -> Sets.render(scene, view, name, Sets.settings(name).withMaxDepth(maxDepth), 4))
                .mapToDouble(film -> Sets.cells(film.pixels(Layer.IMAGE), 1)[0])
                .toArray();
        assertEquals(1, means[1] / means[0], 0.01, "sppm");
        assertEquals(1, means[2] / means[0], 0.01, "vcm");
    }

    @ParameterizedTest
    @EnumSource(names = {"SKY", "ENVIRONMENT"})
    void lightThatCameraPathsAreSteeredTo(Sets.Lamp lamp) {
        Scene scene = lamp.over(Sets.roomWithSkylight(0.7f));
        View view = Sets.view(new Vector3f(0, 1, 0.9f), new Vector3f(0, 0.3f, 0), 70, 64);
        Sets.inContext(
                scene,
                view,
                context -> assertTrue(new Survey(context).portals().targets().size() > 1));
        // The path tracer seldom finds the hole, and needs longer.
        assertAgree(scene, view, 160);
    }

    private static void assertAgree(Scene scene, View view, int pathPasses) {
        float[] truth = Sets.image(scene, view, "path", pathPasses);
        double mean = Sets.cells(truth, 1)[0];
        double[] expected = Sets.cells(truth, 4);
        for (String integrator : List.of("sppm", "vcm")) {
            float[] image = Sets.image(scene, view, integrator, 12);
            assertEquals(1, Sets.cells(image, 1)[0] / mean, 0.01, integrator);
            double[] cells = Sets.cells(image, 4);
            for (int i = 0; i < cells.length; i++) {
                assertEquals(expected[i], cells[i], 0.04 * Math.max(expected[i], mean / 2), integrator + ", cell " + i);
            }
        }
    }
}
