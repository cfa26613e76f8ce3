package dev.fluence.path;

import dev.fluence.camera.Sensor;
import dev.fluence.render.RenderContext;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3f;

/**
 * How many camera paths each pixel gets in a pass. Most of a picture's noise is in a few pixels: those on an edge, and
 * those that show glass or metal. One ray through each pixel's corner finds them, and they get several paths. The counts
 * never depend on what the paths themselves find, so they add no bias.
 */
public final class SampleCounts {
    // Fewer paths than this do not repay the handing of a pass to the threads.
    private static final int LEAST_PATHS = 1 << 14;
    private static final int MOST_SAMPLES = 16;
    private static final int MOST_BOOST = 8;
    private static final int SKY = -1;
    private static final int SHINY = -2;

    private final BitSet busy;
    private final int least;
    private final int most;

    private SampleCounts(BitSet busy, int least, int most) {
        this.busy = busy;
        this.least = least;
        this.most = most;
    }

    /** Gives every pixel the same count. */
    public static SampleCounts uniform(int samples) {
        return new SampleCounts(new BitSet(), samples, samples);
    }

    /** Gives the busy pixels, together, at most half as many paths again as the picture had. Counts are powers of two. */
    public static SampleCounts of(RenderContext context) {
        int width = context.sensor().width();
        int pixels = width * context.sensor().height();
        int[] corners = corners(context);
        BitSet busy = new BitSet(pixels);
        for (int pixel = 0; pixel < pixels; pixel++) {
            int top = pixel + pixel / width;
            int bottom = top + width + 1;
            int seen = corners[top];
            busy.set(
                    pixel,
                    seen == SHINY
                            || seen != corners[top + 1]
                            || seen != corners[bottom]
                            || seen != corners[bottom + 1]);
        }
        int least = Integer.highestOneBit(Math.max(1, Math.min(LEAST_PATHS / pixels, MOST_SAMPLES)));
        int boost = Integer.highestOneBit(Math.min(1 + pixels / 2 / Math.max(busy.cardinality(), 1), MOST_BOOST));
        return new SampleCounts(busy, least, least * boost);
    }

    /** Returns the count of a plain pixel. */
    public int least() {
        return least;
    }

    /** Returns the count of a pixel, numbered in rows from the top. */
    public int at(int pixel) {
        return busy.get(pixel) ? most : least;
    }

    private static int[] corners(RenderContext context) {
        Sensor sensor = context.sensor();
        int across = sensor.width() + 1;
        int[] corners = new int[across * (sensor.height() + 1)];
        List<Walker> walkers = context.workers().eachWith(() -> new Walker(context.world(), Transport.RADIANCE));
        context.workers().forEach(sensor.height() + 1, (worker, y) -> {
            Walker walker = walkers.get(worker);
            for (int x = 0; x < across; x++) {
                sensor.ray(x, y, 0.5f, 0.5f, walker.ray);
                corners[y * across + x] = look(walker);
            }
        });
        return corners;
    }

    // Names the surface that a ray meets, and roughly the way it faces.
    private static int look(Walker walker) {
        walker.start();
        if (!walker.advance()) {
            return SKY;
        }
        walker.shade();
        if (!walker.bsdf.isMatte() && walker.point.surface().emission().isNone()) {
            return SHINY;
        }
        Vector3f normal = walker.point.normal;
        int facing = 9 * Math.round(normal.x + 1) + 3 * Math.round(normal.y + 1) + Math.round(normal.z + 1);
        return (27 * walker.point.hit.surface + facing) & Integer.MAX_VALUE;
    }
}
