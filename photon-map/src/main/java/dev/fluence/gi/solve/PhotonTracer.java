package dev.fluence.gi.solve;

import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.light.Emitter;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.light.SkyEmitter;
import dev.fluence.math.Rgb;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.map.RecordList;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import java.util.Arrays;
import org.joml.Vector3f;

/** The first of Jensen's passes: follows light, and leaves a photon on each rough surface. Each thread has its own. */
final class PhotonTracer {
    private final Shot shot;
    private final Lights lights;
    private final Walker walker;
    private final PhotonSource source;
    private final LightRay light;
    private final RecordList photons = new RecordList(StoredPhotons.SIZE);
    private final Rgb emitted = new Rgb();
    private final Rgb flux = new Rgb();
    private final Vector3f normal = new Vector3f();

    PhotonTracer(World world, Shot shot) {
        this.shot = shot;
        lights = world.lights();
        walker = new Walker(world, Transport.FLUX);
        source = new PhotonSource(lights, shot.aim());
        light = new LightRay(world.geometry());
    }

    /** Traces a range of the shot's paths, and returns the records of their photons. */
    float[] trace(long begin, long end) {
        photons.clear();
        for (long path = begin; path < end; path++) {
            walker.sampler.start(shot.key(), path);
            if (source.emit(walker.sampler, light, walker.ray, emitted)) {
                follow(lights.get(light.emitter));
            }
        }
        return Arrays.copyOf(photons.floats(), photons.length());
    }

    private void follow(Emitter emitter) {
        // A gather finds a uniform sky through glass far better than photons do.
        if (shot.causticOnly() && emitter instanceof SkyEmitter) {
            return;
        }
        emitted.mul(1f / shot.paths());
        walker.start();
        boolean specularSoFar = true;
        while (walker.advance()) {
            walker.shade();
            boolean caustic = specularSoFar && walker.depth > 1;
            if (walker.bsdf.isRough() && (caustic || !shot.causticOnly())) {
                store((caustic ? StoredPhotons.CAUSTIC : 0) | (emitter.isSingular() ? StoredPhotons.FROM_SINGULAR : 0));
            }
            walker.sampler.endBlock();
            // Roulette at full brightness keeps all photons equally strong, which is what a density estimate likes.
            if (walker.depth >= shot.maxDepth() || !walker.bounce() || !walker.survives(1)) {
                return;
            }
            specularSoFar &= walker.scatter.specular;
            if (shot.causticOnly() && !specularSoFar) {
                return;
            }
        }
    }

    private void store(int flags) {
        walker.point.normal.mul(Math.copySign(1f, walker.back.dot(walker.point.normal)), normal);
        int at = photons.append();
        StoredPhotons.write(
                photons.floats(), at, walker.point.position, flux.set(emitted).mul(walker.throughput));
        StoredPhotons.writeArrival(photons.floats(), at, walker.back, normal, walker.depth, flags);
    }
}
