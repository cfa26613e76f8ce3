package dev.fluence.cli;

import dev.fluence.cli.console.Units;
import dev.fluence.io.Picture;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.View;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3f;

/** Checks a device against the CPU on a small scene: a glass ball and its caustic, in a corner, under a spotlight. */
final class TrialRender {
    private static final int SIZE = 48;
    private static final int PASSES = 8;
    private static final double MAX_ENERGY_ERROR = 0.02;
    /** A device may be this much further from the CPU than the CPU is from itself with another seed. */
    private static final double MAX_NOISE_RATIO = 2;

    private final Integrator integrator;
    private final Timed reference;
    private final double noise;

    private record Timed(Picture picture, Duration perPass, String device) {}

    TrialRender(Integrator integrator) {
        this.integrator = integrator;
        Timed otherSeed = render("cpu", 1);
        reference = render("cpu", 0);
        noise = Difference.between(otherSeed.picture, reference.picture).relativeMse();
    }

    Verdict check(String device) {
        Timed result = render(device, 0);
        if (!result.device.startsWith(device)) {
            return Verdict.skipped("it ran on " + result.device);
        }
        Difference difference = Difference.between(result.picture, reference.picture);
        double energy = difference.imageMean() / difference.referenceMean() - 1;
        boolean agrees = Math.abs(energy) <= MAX_ENERGY_ERROR && difference.relativeMse() <= MAX_NOISE_RATIO * noise;
        return new Verdict(
                agrees,
                String.format(
                        Locale.ROOT,
                        "energy %+.2f%%, error %.1e (noise %.1e), %.1f ms a pass (cpu %.1f ms)",
                        100 * energy,
                        difference.relativeMse(),
                        noise,
                        1000 * Units.seconds(result.perPass),
                        1000 * Units.seconds(reference.perPass)));
    }

    private Timed render(String device, long seed) {
        Camera camera = Camera.lookAt(new Vector3f(0, 3, 4), new Vector3f(), new Vector3f(0, 1, 0), 0.7f, 1);
        RenderSettings settings = RenderSettings.DEFAULT.withSeed(seed).withOption("device", device);
        try (Render render = Render.prepare(scene(), new View(camera, SIZE, SIZE), integrator, settings)) {
            render.run(1); // Compiles the kernels, so it is not timed.
            long start = System.nanoTime();
            render.run(PASSES);
            Duration perPass = Duration.ofNanos(System.nanoTime() - start).dividedBy(PASSES - 1);
            return new Timed(new Picture(SIZE, SIZE, render.film().pixels(Layer.IMAGE)), perPass, render.device());
        }
    }

    private static Scene scene() {
        float[] corners = {-4, 0, 4, 4, 0, 4, -4, 0, -1, 4, 0, -1, -4, 4, -1, 4, 4, -1};
        Mesh floorAndWall = Mesh.of(corners, new int[] {0, 1, 3, 0, 3, 2, 2, 3, 5, 2, 5, 4});
        List<Surface> surfaces = List.of(
                new Surface(floorAndWall, Material.diffuse(new Color(0.7f, 0.5f, 0.3f))),
                new Surface(new Sphere(new Vector3f(-0.4f, 0.8f, 0), 0.5f), Material.glass(1.5f)));
        Light lamp = new Light.Spot(new Vector3f(-3, 4, 0), new Vector3f(3, -4, 0), Color.gray(50), 0.3f, 0.5f);
        return new Scene(surfaces, List.of(), List.of(lamp));
    }
}
