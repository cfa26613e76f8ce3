package dev.fluence.photon.plan;

import dev.fluence.photon.aim.Aim;
import java.util.ArrayList;
import dev.fluence.light.Emitter;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Hash;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import java.util.List;
import dev.fluence.light.LocalEmitter;
import org.jspecify.annotations.Nullable;
import dev.fluence.geometry.Ray;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Sampler;
import dev.fluence.camera.Sensor;
import dev.fluence.light.SkyEmitter;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.shading.Transport;
import dev.fluence.photon.aim.UsefulRay;
import org.joml.Vector3f;
import dev.fluence.world.Walker;
/**
 * A path from the camera that asks, at each vertex, whether a photon that came there straight from a light would matter.
 * It treats glass and mirrors as if they were matte, and so finds the caustics that no camera path can complete.
 */
final class Scout {
    private static final float ROULETTE_BELOW = 0.25f;
    private static final int MAX_DEPTH = 12;

    /**
     * Light that reached the camera.
     *
     * @param ray its first leg, if a photon could have carried it
     * @param radiance what it adds to its pixel
     * @param spike what it adds when a camera path finds it unaided; far more than the radiance, in a caustic
     */
    record Find(@Nullable UsefulRay ray, float radiance, float spike, boolean caustic) {}

    /**
     * What one path found.
     *
     * @param pixelArea what a pixel covers at the first rough surface, or 0 if there was none
     * @param indirectView whether that surface was seen by way of glass, a mirror or a gloss
     */
    record Report(List<Find> finds, float pixelArea, boolean indirectView) {}

    private final Walker walker;
    private final Lights lights;
    private final Sensor sensor;
    private final Aim unaimed;
    private final int maxDepth;
    private final int key;
    private final LightRay light;
    private final Ray shadow = new Ray();
    private final Vector3f toLight = new Vector3f();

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
        sensor.ray(sampler.next() * sensor.width(), sampler.next() * sensor.height(), sampler.next(), sampler.next(), walker.ray);
        walker.start();
        List<Find> finds = new ArrayList<>();
        float pixelArea = 0;
        boolean indirectView = false;
        boolean pastRough = false;
        boolean pastBlunt = false;
        while (walker.depth < maxDepth && walker.advance()) {
            walker.shade();
            if (walker.bsdf.isRough() && pixelArea == 0) {
                pixelArea = sensor.pixelAreaNear(walker.point.position);
            }
            indirectView |= walker.bsdf.isRough() && walker.depth > 1 && !pastBlunt;
            if (!walker.bounce()) {
                break;
            }
            if (pastRough || !walker.scatter.specular) {
                lookForLights(pastRough, finds);
            }
            pastRough |= !walker.scatter.specular;
            pastBlunt |= walker.scatter.isBlunt();
            if (!walker.survives(ROULETTE_BELOW)) {
                break;
            }
        }
        return new Report(finds, pixelArea, indirectView);
    }

    private void lookForLights(boolean photonsHelp, List<Find> finds) {
        Sampler sampler = walker.sampler;
        for (int group = 0; group < lights.groupCount(); group++) {
            if (lights.illuminate(group, walker.point.position, sampler.next(), sampler.next(), light)) {
                record(photonsHelp, finds);
            }
        }
        for (int far = lights.localCount(); far < lights.count(); far++) {
            if (lights.get(far) instanceof SkyEmitter sky) {
                light.emitter = far;
                sky.sampleDirection(sampler.next(), sampler.next(), light);
                light.pdf = light.originPdf;
                record(photonsHelp, finds);
            }
        }
    }

    private void record(boolean photonsHelp, List<Find> finds) {
        SurfacePoint point = walker.point;
        float cosine = light.direction.negate(toLight).dot(point.normal);
        // The light must be on the side that the bounce just taken leads to.
        if (cosine * walker.scatter.direction.dot(point.normal) <= 0 || isShadowed()) {
            return;
        }
        Emitter emitter = lights.get(light.emitter);
        float unscattered = walker.throughput.mean() * light.radiance.mean();
        float radiance = unscattered * Math.abs(cosine) / (Floats.PI * light.pdf);
        boolean caustic = photonsHelp && !walker.scatter.isBlunt();
        float spike = !caustic ? radiance : emitter.isSingular() ? Floats.INFINITY : unscattered;
        float unaimedPdf = emitter instanceof LocalEmitter local ? local.directionPdf(light) : unaimed.targets().get(0).discPdf();
        if (radiance > 0 && radiance < Floats.INFINITY && unaimedPdf > 0) {
            Vector3f origin = emitter instanceof LocalEmitter ? new Vector3f(light.origin.position) : null;
            UsefulRay ray = new UsefulRay(light.emitter, origin, new Vector3f(light.direction), new Vector3f(point.position), unaimedPdf, radiance);
            finds.add(new Find(photonsHelp ? ray : null, radiance, spike, caustic));
        }
    }

    private boolean isShadowed() {
        walker.point.spawn(toLight, shadow);
        if (light.emitter < lights.localCount()) {
            shadow.aimAt(light.origin.offsetToward(light.direction, toLight));
        }
        return walker.caster.isBlocked(shadow);
    }
}
