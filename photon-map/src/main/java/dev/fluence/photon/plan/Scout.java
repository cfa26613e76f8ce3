package dev.fluence.photon.plan;

import dev.fluence.camera.Sensor;
import dev.fluence.geometry.Ray;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.light.Emitter;
import dev.fluence.light.FarEmitter;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.light.LocalEmitter;
import dev.fluence.light.SkyEmitter;
import dev.fluence.math.Floats;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.UsefulRay;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Hash;
import dev.fluence.sampling.Sampler;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * A path from the camera that asks, at each vertex, whether a photon that came there straight from a light would matter.
 * It treats glass and mirrors as if they were matte, and so finds the caustics that no camera path can complete.
 */
final class Scout {
    private static final float ROULETTE_BELOW = 0.25f;
    private static final int MAX_DEPTH = 12;

    private final Walker walker;
    private final Lights lights;
    private final Sensor sensor;
    private final Aim unaimed;
    private final int maxDepth;
    private final int key;
    private final LightRay light;
    private final Ray shadow = new Ray();
    private final Vector3f toLight = new Vector3f();
    private final List<Report.Find> finds = new ArrayList<>();
    private final List<UsefulRay> skylight = new ArrayList<>();
    private @Nullable UsefulRay sight;
    private float totalRadiance;
    private boolean pastRough;
    private int bluntBounces;
    private boolean blunt;
    // The length of the path since its last rough bounce, in pixels there.
    private float pixelsSinceRough;
    private float pixelWidth;

    Scout(RenderContext context, Aim unaimed) {
        this.unaimed = unaimed;
        walker = new Walker(context.world(), Transport.RADIANCE);
        lights = context.world().lights();
        sensor = context.sensor();
        maxDepth = Math.min(context.settings().maxDepth(), MAX_DEPTH);
        key = Hash.stream(context.settings().seed(), 2);
        light = new LightRay(context.world().geometry());
    }

    Report explore(int index) {
        Sampler sampler = walker.sampler;
        sampler.start(key, index);
        float x = sampler.next();
        float y = sampler.next();
        sensor.ray(x * sensor.width(), y * sensor.height(), sampler.next(), sampler.next(), walker.ray);
        walker.start();
        finds.clear();
        skylight.clear();
        sight = null;
        totalRadiance = 0;
        pastRough = false;
        bluntBounces = 0;
        float pixelArea = 0;
        float softPixels = 0;
        boolean indirectView = false;
        while (walker.depth < maxDepth && walker.advance()) {
            walker.shade();
            pixelsSinceRough += walker.point.hit.distance / pixelWidth;
            if (walker.bsdf.isRough() && pixelArea == 0) {
                pixelArea = sensor.pixelAreaNear(walker.point.position);
                softPixels = GatherDisc.pixels(walker.point, pixelArea, GatherDisc.SOFT_PIXELS);
            }
            indirectView |= walker.bsdf.isRough() && walker.depth > 1 && bluntBounces == 0;
            if (!walker.bounce()) {
                break;
            }
            blunt = walker.scatter.isBlunt(walker.bsdf.reverseProjectedPdf(walker.scatter));
            if (pastRough || !walker.scatter.specular) {
                lookForLights();
            }
            if (!walker.scatter.specular && bluntBounces == 0) {
                pixelsSinceRough = 0;
                pixelWidth = Floats.sqrt(sensor.pixelAreaNear(walker.point.position));
            }
            if (blunt && bluntBounces == 0) {
                sight = sightAlong(walker.scatter.direction, walker.scatter.pdf);
            }
            pastRough |= !walker.scatter.specular;
            bluntBounces += blunt ? 1 : 0;
            if (!walker.survives(ROULETTE_BELOW)) {
                break;
            }
        }
        int cell = (int) (y * Report.GRID) * Report.GRID + (int) (x * Report.GRID);
        return new Report(
                List.copyOf(finds), List.copyOf(skylight), cell, totalRadiance, pixelArea, softPixels, indirectView);
    }

    private void lookForLights() {
        Sampler sampler = walker.sampler;
        for (int group = 0; group < lights.groupCount(); group++) {
            if (lights.illuminate(group, walker.point.position, sampler.next(), sampler.next(), light)) {
                record();
            }
        }
        for (int far = lights.localCount(); far < lights.count(); far++) {
            if (lights.get(far) instanceof SkyEmitter sky) {
                light.emitter = far;
                sky.sampleDirection(sampler.next(), sampler.next(), light);
                light.pdf = light.originPdf;
                record();
            }
        }
    }

    private void record() {
        SurfacePoint point = walker.point;
        float cosine = light.direction.negate(toLight).dot(point.normal);
        // The light must be on the side that the bounce just taken leads to.
        if (cosine * walker.scatter.direction.dot(point.normal) <= 0 || isShadowed()) {
            return;
        }
        Emitter emitter = lights.get(light.emitter);
        float unscattered = walker.throughput.mean() * light.radiance.mean();
        float radiance = unscattered * Math.abs(cosine) / (Floats.PI * light.pdf);
        float spike = blunt ? radiance : emitter.isSingular() ? Floats.INFINITY : unscattered;
        float unaimedPdf = emitter instanceof LocalEmitter local
                ? local.directionPdf(light)
                : unaimed.targets().get(0).discPdf();
        if (!(radiance > 0 && radiance < Floats.INFINITY && unaimedPdf > 0)) {
            return;
        }
        totalRadiance += radiance;
        if (blunt && bluntBounces == 0 && emitter instanceof FarEmitter && !emitter.isSingular()) {
            // Sampling the light takes care of the bright spots of an environment.
            float pdf = Math.abs(cosine) / Floats.PI;
            skylight.add(sightAlong(light.direction.negate(toLight), pdf).times(radiance * pdf / (pdf + light.pdf)));
        }
        if (pastRough) {
            float flux =
                    unscattered * (emitter instanceof LocalEmitter lamp ? lamp.profile(light) : 1) / light.originPdf;
            Vector3f origin = emitter instanceof LocalEmitter ? new Vector3f(light.origin.position) : null;
            UsefulRay ray = new UsefulRay(
                    light.emitter,
                    origin,
                    new Vector3f(light.direction),
                    new Vector3f(point.position),
                    unaimedPdf,
                    radiance);
            finds.add(new Report.Find(ray, sight, spike, flux, blunt || bluntBounces > 1, penumbra()));
        }
    }

    // It is taken to land two picture widths away, about as far as the walls of a room are.
    private UsefulRay sightAlong(Vector3f direction, float pdf) {
        Vector3f origin = new Vector3f(walker.point.position);
        float reach = Floats.sqrt(sensor.pixelAreaNear(origin) * sensor.width() * sensor.height());
        return new UsefulRay(
                -1, origin, new Vector3f(direction), origin.fma(2 * reach, direction, new Vector3f()), pdf, 1);
    }

    private float penumbra() {
        Emitter emitter = lights.get(light.emitter);
        float solidAngle = emitter.isSingular() ? 0 : 1 / emitter.illuminationPdf(walker.point.position, light);
        return Floats.sqrt(solidAngle) * pixelsSinceRough;
    }

    private boolean isShadowed() {
        walker.point.spawn(toLight, shadow);
        if (light.emitter < lights.localCount()) {
            shadow.aimAt(light.origin.offsetToward(light.direction, toLight));
        }
        return walker.caster.isBlocked(shadow);
    }
}
