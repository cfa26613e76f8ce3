package dev.fluence.path;

import dev.fluence.camera.Sensor;
import dev.fluence.geometry.Ray;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.render.Frame;
import dev.fluence.render.Layer;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Hash;
import dev.fluence.shading.Scatter;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import org.joml.Vector3f;

/**
 * A path from the camera that finds light in two ways at every vertex: by sampling the lights, and by hitting them.
 * Subclasses say how much each way counts, and may add ways of their own. Each thread has its own.
 */
public abstract class CameraPath {
    private static final float FAINT_WEIGHT = 0.1f;

    protected final Walker walker;
    protected final Lights lights;
    protected final Sensor sensor;
    protected final int maxDepth;
    /** The ray from the light that was last sampled or hit. */
    protected final LightRay light;
    /** What the BSDF does with the ray that was last sampled. */
    protected final Scatter toLight = new Scatter();
    /** The vertex before the current one. */
    protected final Vector3f previous = new Vector3f();

    private final int key;
    private final Ray shadow = new Ray();
    private final Vector3f scratch = new Vector3f();
    private final Rgb contribution = new Rgb();
    private final Rgb direct = new Rgb();
    private final Rgb indirect = new Rgb();
    private final Rgb caustic = new Rgb();
    private int roughBounces;
    private int firstRoughDepth;

    protected CameraPath(RenderContext context) {
        walker = new Walker(context.world(), Transport.RADIANCE);
        lights = context.world().lights();
        sensor = context.sensor();
        maxDepth = context.settings().maxDepth();
        light = new LightRay(context.world().geometry());
        key = Hash.stream(context.settings().seed(), 0);
    }

    /** Follows the walker's ray to the path's end, adding the light that it finds. */
    protected abstract void trace();

    /** Has the walker pick a way onward, and returns whether it found one. */
    protected boolean scatter() {
        return walker.bounce();
    }

    /** Returns how many times likelier {@link #scatter} makes a way onward than the BSDF alone would. */
    protected float steering(Scatter scatter) {
        return 1;
    }

    /** Returns the share of the light just sampled that is to count. */
    protected float sampledWeight() {
        return lights.get(light.emitter).isSingular() ? 1 : powerHeuristic(light.pdf, toLight.pdf * steering(toLight));
    }

    /** Returns the share of the light just hit that is to count. */
    protected float hitWeight() {
        return walker.scatter.specular
                ? 1
                : powerHeuristic(walker.scatter.pdf * walker.steering, lights.illuminationPdf(previous, light));
    }

    /** Adds the mean of one pass's samples of a pixel to the frame. */
    public final void renderPixel(int x, int y, long pass, int samples, Frame frame) {
        int pixel = y * sensor.width() + x;
        direct.set(0);
        indirect.set(0);
        caustic.set(0);
        for (int sample = 0; sample < samples; sample++) {
            walker.sampler.start(Hash.combine(key, pixel), pass * samples + sample);
            sensor.sampleRay(x, y, walker.sampler, walker.ray);
            walker.start();
            roughBounces = 0;
            trace();
        }
        direct.addTo(frame.pixels(Layer.DIRECT), pixel, 1f / samples);
        indirect.addTo(frame.pixels(Layer.INDIRECT), pixel, 1f / samples);
        caustic.addTo(frame.pixels(Layer.CAUSTIC), pixel, 1f / samples);
    }

    public final long takeRayCount() {
        return walker.caster.takeRayCount();
    }

    /** Moves to the next vertex and adds the light hit. Returns whether the path may scatter there. */
    protected final boolean advance() {
        int scatterings = walker.depth;
        boolean hit = walker.advance();
        if (hit && lights.glowAt(walker.point, walker.back, light)) {
            addHit(scatterings);
        }
        for (int far = lights.localCount(); !hit && far < lights.count(); far++) {
            if (lights.glowFrom(far, walker.back, light)) {
                addHit(scatterings);
            }
        }
        return hit && walker.depth <= maxDepth;
    }

    /** Adds the light that reaches the current vertex straight from the lights. */
    protected final void sampleLights() {
        for (int group = 0; group < lights.groupCount(); group++) {
            walker.sampler.endBlock();
            if (lights.illuminate(group, walker.point.position, walker.sampler.next(), walker.sampler.next(), light)
                    && walker.bsdf.evaluate(light.direction.negate(scratch), toLight)) {
                addSample(sampledWeight());
            }
        }
    }

    /** Picks the way onward, or returns false if the path ends. */
    protected final boolean bounce() {
        // Glass in view goes on with the pixel's block, so that its choices are stratified with the place in the pixel.
        if (walker.bsdf.isRough() || roughBounces > 0) {
            walker.sampler.endBlock();
        }
        walker.bsdf.favourFaintBranch(roughBounces == 0);
        previous.set(walker.point.position);
        if (!scatter()) {
            return false;
        }
        if (!walker.scatter.specular && roughBounces++ == 0) {
            firstRoughDepth = walker.depth;
        }
        return true;
    }

    /** Returns whether the path has only passed mirrors and smooth glass so far. */
    protected final boolean isSpecularSoFar() {
        return roughBounces == 0;
    }

    /** Adds radiance that leaves the current vertex toward the previous one. */
    protected final void add(Rgb radiance, Layer layer) {
        Rgb sum = layer == Layer.DIRECT ? direct : layer == Layer.CAUSTIC ? caustic : indirect;
        sum.add(contribution.set(radiance).mul(walker.throughput));
    }

    // Russian roulette spares most of the shadow rays whose light would hardly count.
    private void addSample(float weight) {
        if ((weight >= FAINT_WEIGHT || walker.sampler.next() * FAINT_WEIGHT < weight) && !isShadowed()) {
            contribution.set(light.radiance).mul(toLight.value).mul(Floats.max(weight, FAINT_WEIGHT) / light.pdf);
            add(contribution, roughBounces == 0 ? Layer.DIRECT : Layer.INDIRECT);
        }
    }

    private void addHit(int scatterings) {
        boolean isDirect = roughBounces == 0 || (roughBounces == 1 && firstRoughDepth == scatterings);
        Layer layer = isDirect ? Layer.DIRECT : roughBounces == 1 ? Layer.CAUSTIC : Layer.INDIRECT;
        add(contribution.set(light.radiance).mul(hitWeight()), layer);
    }

    private boolean isShadowed() {
        walker.point.spawn(toLight.direction, shadow);
        if (light.emitter < lights.localCount()) {
            shadow.aimAt(light.origin.offsetToward(light.direction, scratch));
        }
        return walker.caster.isBlocked(shadow);
    }

    // Veach and Guibas 1995. Written as a ratio, so that no square overflows.
    private static float powerHeuristic(float used, float other) {
        return 1 / (1 + Floats.square(other / used));
    }
}
