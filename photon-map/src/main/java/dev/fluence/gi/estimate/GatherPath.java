package dev.fluence.gi.estimate;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Parts;
import dev.fluence.light.Lights;
import dev.fluence.light.SkyEmitter;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.shading.Scatter;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import org.joml.Vector3f;

/**
 * The second of Jensen's passes (1996), for one path. On the first matte surface it samples the lights, reads the caustic
 * map and bounces on. That bounce is the final gather: on the next matte surface the global map answers for everything.
 * Mirrors, glass and gloss are followed, and so is a matte surface that the map cannot vouch for. Each thread has its own.
 */
final class GatherPath {
    private static final float ROULETTE_BELOW = 0.25f;
    // Sites hold the light for a path's second vertex. At a later one that is too much, by the bounces beyond these.
    private static final int AMPLE_DEPTH = 5;

    final Walker walker;
    final Illuminator illuminator;
    final Lookup lookup;
    final Caustics caustics;

    private final World world;
    private final Lights lights;
    private final int maxDepth;
    private final Scatter toLight = new Scatter();
    private final Vector3f lastRough = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private final Rgb irradiance = new Rgb();
    private final Rgb term = new Rgb();
    private final Rgb sum = new Rgb();
    private int roughBounces;
    private int lastRoughDepth;
    // Whether the path has bounced off a matte lobe.
    private boolean gathering;
    // Whether the caustic map has given the light that the path might now find by way of mirrors and glass.
    private boolean covered;

    GatherPath(World world, Maps maps, int neighbours, Kernel kernel) {
        this.world = world;
        lights = world.lights();
        maxDepth = maps.maxDepth();
        walker = new Walker(world, Transport.RADIANCE);
        illuminator = new Illuminator(world, walker);
        lookup = new Lookup(world, maps, neighbours, kernel);
        caustics = new Caustics(world, maps, neighbours, kernel);
    }

    /** Returns the radiance that comes back along the walker's ray, to an eye. The result holds until the next call. */
    Rgb fromEye(Request request) {
        walker.start();
        roughBounces = 0;
        gathering = false;
        covered = false;
        return follow(request);
    }

    /** The same for a matte receiver, which has sampled the lights itself and picked the ray with density {@code pdf}. */
    Rgb fromReceiver(Request request, float pdf, boolean hasCaustics) {
        walker.start();
        walker.depth = 1;
        walker.scatter.pdf = pdf;
        lastRough.set(walker.ray.origin);
        lastRoughDepth = 1;
        roughBounces = 1;
        gathering = true;
        covered = hasCaustics;
        return follow(request);
    }

    private Rgb follow(Request request) {
        sum.set(0);
        boolean going = true;
        while (going && advance(request)) {
            walker.shade();
            going = scatter(request) && walker.survives(ROULETTE_BELOW);
        }
        return sum;
    }

    // Moves to the next vertex, and adds the light hit. Returns whether the path may scatter there.
    private boolean advance(Request request) {
        boolean straight = walker.depth == lastRoughDepth;
        boolean hit = walker.advance();
        if (hit && lights.glowAt(walker.point, walker.back, illuminator.light)) {
            addHit(request, straight);
        }
        for (int far = lights.localCount(); !hit && far < lights.count(); far++) {
            if (lights.glowFrom(far, walker.back, illuminator.light)) {
                addHit(request, straight);
            }
        }
        return hit && walker.depth <= maxDepth;
    }

    private void addHit(Request request, boolean straight) {
        term.set(illuminator.light.radiance);
        if (roughBounces == 0) {
            addIf(request.wants(Parts.DIRECT), term);
        } else if (straight) {
            term.mul(illuminator.hitWeight(lastRough, walker.scatter.pdf));
            addIf(request.wants(roughBounces == 1 ? Parts.DIRECT : Parts.INDIRECT), term);
        } else if (!covered || lights.get(illuminator.light.emitter) instanceof SkyEmitter) {
            addIf(request.wants(roughBounces == 1 ? Parts.CAUSTIC : Parts.INDIRECT), term);
        }
    }

    // Adds the light that the vertex reflects, and picks the way onward. Returns whether there is one.
    private boolean scatter(Request request) {
        if (!walker.bsdf.isRough()) {
            return bounce(request, false);
        }
        boolean first = roughBounces == 0;
        boolean served = walker.bsdf.isMatte() && readGlobalMap(request);
        if (served && isOnlyDiffuse()) {
            addIf(true, walker.bsdf.albedo(term).mul(irradiance).mul(1 / Floats.PI));
            return false;
        }
        sampleLights(request.wants(first ? Parts.DIRECT : Parts.INDIRECT), served);
        if (!served && !caustics.isEmpty() && request.wants(first ? Parts.CAUSTIC : Parts.INDIRECT)) {
            addIf(true, caustics.radiance(walker, first, term));
        }
        return bounce(request, served);
    }

    // Finds the irradiance on the side of the eye, and returns whether the matte lobes are to make do with that.
    private boolean readGlobalMap(Request request) {
        int parts = roughBounces == 0 ? request.parts() : request.wants(Parts.INDIRECT) ? Parts.ALL : 0;
        if ((request.method() == Method.FINAL_GATHER && !gathering) || isTranslucent()) {
            return false;
        }
        Vector3f position = walker.point.position;
        Vector3f normal = walker.point.normal.mul(Math.copySign(1f, walker.point.normal.dot(walker.back)), scratch);
        if (parts == 0) {
            irradiance.set(0);
        } else if (request.method() == Method.NEAREST_PHOTONS) {
            lookup.fromPhotons(position, normal, parts, irradiance);
        } else if (request.method() == Method.PRECOMPUTED) {
            lookup.fromSite(position, normal, parts, irradiance);
        } else {
            boolean deepEnough = walker.depth == 2 || maxDepth - walker.depth >= AMPLE_DEPTH;
            return deepEnough && lookup.relay(position, normal, irradiance);
        }
        return true;
    }

    private void sampleLights(boolean wanted, boolean served) {
        for (int group = 0; group < lights.groupCount(); group++) {
            if (illuminator.sample(group, walker.point.position, wanted)
                    && walker.bsdf.evaluate(illuminator.toLight, toLight)
                    && !term.set(toLight.value)
                            .addScaled(toLight.matteValue, served ? -1 : 0)
                            .isBlack()
                    && !illuminator.isShadowed(walker.point.offsetToward(illuminator.toLight, scratch))) {
                addIf(true, term.mul(illuminator.light.radiance).mul(illuminator.sampledWeight(toLight.pdf)));
            }
        }
    }

    private boolean bounce(Request request, boolean served) {
        walker.sampler.endBlock();
        if (!walker.bounce()) {
            return false;
        }
        if (walker.scatter.specular) {
            return roughBounces == 0 || request.wants(Parts.INDIRECT | Parts.CAUSTIC);
        }
        boolean matte = keepMatteOrGloss();
        if (matte && served) {
            addIf(true, term.set(irradiance).mul(1 / Floats.PI));
            return false;
        }
        gathering |= matte;
        covered = matte && !caustics.isEmpty();
        lastRough.set(walker.point.position);
        lastRoughDepth = walker.depth;
        return ++roughBounces == 1 || request.wants(Parts.INDIRECT);
    }

    // A rough bounce is by all rough lobes at once. This goes on with one kind, and returns whether it is the matte.
    private boolean keepMatteOrGloss() {
        Rgb all = walker.scatter.value;
        Rgb matte = walker.scatter.matteValue;
        float chance = matte.mean() / all.mean();
        if (chance <= 0 || chance >= 1) {
            return chance > 0;
        }
        boolean isMatte = walker.sampler.next() < chance;
        term.set(matte).addScaled(all, isMatte ? 0 : -1).mul(isMatte ? 1 / chance : 1 / (chance - 1));
        walker.throughput.mul(term.set(ratio(term.r, all.r), ratio(term.g, all.g), ratio(term.b, all.b)));
        return isMatte;
    }

    private void addIf(boolean wanted, Rgb radiance) {
        if (wanted) {
            sum.add(radiance.mul(walker.throughput));
        }
    }

    private boolean isOnlyDiffuse() {
        Material.Term[] terms = world.finish(walker.point.hit.surface).terms();
        return terms.length == 1 && terms[0].lobe() instanceof Lobe.Diffuse;
    }

    private boolean isTranslucent() {
        for (Material.Term each : world.finish(walker.point.hit.surface).terms()) {
            if (each.lobe() instanceof Lobe.Translucent) {
                return true;
            }
        }
        return false;
    }

    private static float ratio(float part, float whole) {
        return whole > 0 ? part / whole : 0;
    }
}
