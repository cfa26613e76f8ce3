package dev.fluence.benchmarks.kdtree;

import dev.fluence.io.FileException;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.kdtree.Points;
import dev.fluence.photon.trace.CpuPipeline;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderContext;
import dev.fluence.render.RenderSettings;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The photons of a real render, and the places where its camera would gather them. */
final class PhotonCloud {
    private static final int PATHS_IN_A_PASS = 1 << 18;

    private PhotonCloud() {}

    /** The sppm integrator, with a note of what it was given and what it made. */
    private static final class Tap implements Integrator {
        private final Integrator sppm = Integrator.named("sppm");
        private @Nullable RenderContext context;
        private @Nullable CpuPipeline pipeline;

        @Override
        public String name() {
            return sppm.name();
        }

        @Override
        public Set<String> options() {
            return sppm.options();
        }

        @Override
        public PassRenderer prepare(RenderContext context) {
            this.context = context;
            pipeline = (CpuPipeline) sppm.prepare(context);
            return pipeline;
        }
    }

    /** Renders one of the scenes in {@code scenes/} until it has stored enough photons. */
    static Cloud trace(String scene, int count) throws FileException {
        LoadOptions size = LoadOptions.DEFAULT.withResolution(Cloud.IMAGE_SIDE, Cloud.IMAGE_SIDE);
        LoadedScene file = SceneFiles.load(Path.of("scenes", scene + ".pbrt"), size);
        RenderSettings settings = RenderSettings.DEFAULT
                .withMaxDepth(file.maxDepth().orElse(5))
                .withOption("device", "cpu")
                .withOption("photons", String.valueOf(PATHS_IN_A_PASS));
        Tap tap = new Tap();
        try (Render render = Render.prepare(file.scene(), file.view(), tap, settings)) {
            FloatBuffer photons = FloatBuffer.allocate(3 * (count + Cloud.SCATTERED));
            for (int pass = 1; photons.hasRemaining(); pass++) {
                render.run(pass);
                Objects.requireNonNull(tap.pipeline)
                        .maps()
                        .forEach(map -> addShuffled(map.tree().points(), photons));
            }
            return new Cloud(
                    "photons of " + scene + ".pbrt",
                    Arrays.copyOf(photons.array(), 3 * count),
                    firstRoughHits(Objects.requireNonNull(tap.context)),
                    Arrays.copyOfRange(photons.array(), 3 * count, photons.capacity()));
        }
    }

    /** The pass has made a tree of its photons, which would give a builder a head start. */
    private static void addShuffled(Points pass, FloatBuffer photons) {
        SplittableRandom random = new SplittableRandom(photons.position());
        int[] left = new int[pass.count()];
        Arrays.setAll(left, point -> point);
        for (int count = left.length; count > 0 && photons.hasRemaining(); count--) {
            int pick = random.nextInt(count);
            for (int axis = 0; axis < 3; axis++) {
                photons.put((float) pass.coordinate(left[pick], axis));
            }
            left[pick] = left[count - 1];
        }
    }

    private static float[] firstRoughHits(RenderContext context) {
        Walker walker = new Walker(context.world(), Transport.RADIANCE);
        FloatBuffer hits = FloatBuffer.allocate(3 * Cloud.IMAGE_SIDE * Cloud.IMAGE_SIDE);
        for (int pixel = 0; pixel < Cloud.IMAGE_SIDE * Cloud.IMAGE_SIDE; pixel++) {
            walker.sampler.start(pixel, 0);
            context.sensor().sampleRay(pixel % Cloud.IMAGE_SIDE, pixel / Cloud.IMAGE_SIDE, walker.sampler, walker.ray);
            if (reachRoughSurface(walker, context.settings().maxDepth())) {
                hits.put(walker.point.position.x).put(walker.point.position.y).put(walker.point.position.z);
            }
        }
        return Arrays.copyOf(hits.array(), hits.position());
    }

    private static boolean reachRoughSurface(Walker walker, int maxDepth) {
        walker.start();
        while (walker.depth < maxDepth && walker.advance()) {
            walker.shade();
            if (walker.bsdf.isRough()) {
                return true;
            }
            if (!walker.bounce()) {
                break;
            }
        }
        return false;
    }
}
