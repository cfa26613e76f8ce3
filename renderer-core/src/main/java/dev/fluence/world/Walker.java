package dev.fluence.world;

import dev.fluence.geometry.Ray;
import dev.fluence.geometry.RayCaster;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Color;
import dev.fluence.shading.Bsdf;
import dev.fluence.shading.Scatter;
import dev.fluence.shading.Shader;
import dev.fluence.shading.Transport;
import org.joml.Vector3f;

/** The moving end of a path, from the camera or from a light. Integrators drive it from vertex to vertex. */
public final class Walker {
    public final Sampler sampler = new Sampler();
    public final RayCaster caster;
    /** The ray that leads to the current vertex or, after {@link #bounce}, to the next. */
    public final Ray ray = new Ray();
    /** The product of the path's scattering so far, over the density of having chosen it. */
    public final Rgb throughput = new Rgb();
    /** The number of surfaces that the path has reached, the current one included. */
    public int depth;

    public final SurfacePoint point;
    /** The unit direction to the previous vertex. */
    public final Vector3f back = new Vector3f();

    public final Bsdf bsdf;
    /** The last way onward that was picked. */
    public final Scatter scatter = new Scatter();
    /** How many times likelier it was than the BSDF makes it. */
    public float steering;

    private final World world;
    private final Transport transport;
    private final Shader shader = new Shader();
    // Keeps roulette from being misled by steering, or by refraction's scaling of radiance, which the way out undoes.
    private float rouletteScale;

    public Walker(World world, Transport transport) {
        this.world = world;
        this.transport = transport;
        caster = world.newCaster();
        point = new SurfacePoint(world.geometry());
        bsdf = new Bsdf(transport);
    }

    /** Starts a path along {@link #ray}. */
    public void start() {
        depth = 0;
        throughput.set(1);
        rouletteScale = 1;
        scatter.specular = true;
    }

    /** Follows the ray to the next surface, or returns false if it leaves the scene. */
    public boolean advance() {
        ray.direction.negate(back);
        if (!caster.intersect(ray, point.hit)) {
            return false;
        }
        depth++;
        point.locate();
        Color absorption = world.finish(point.hit.surface).material().absorption();
        if (!absorption.isBlack() && back.dot(point.normal) < 0) {
            absorb(absorption, point.hit.distance);
        }
        return true;
    }

    /** Sets {@link #bsdf} up for the current vertex. */
    public void shade() {
        shader.shade(world.finish(point.hit.surface), point, back, bsdf);
    }

    /** Picks a way onward from the BSDF and turns the ray to it, or returns false if the path ends. */
    public boolean bounce() {
        return bsdf.sample(sampler, scatter) && turn();
    }

    /** Takes a given way onward as if the BSDF had picked it, or returns false if it could not have. */
    public boolean bounceToward(Vector3f direction) {
        scatter.iorRatio = 1;
        return bsdf.evaluate(direction, scatter) && scatter.pdf > 0 && turn();
    }

    /** Makes up for the last bounce having been this many times likelier than the BSDF makes it. */
    public void steer(float factor) {
        steering = factor;
        throughput.mul(1 / factor);
        rouletteScale *= factor;
    }

    private boolean turn() {
        steering = 1;
        throughput.mul(scatter.value).mul(1 / scatter.pdf);
        if (transport == Transport.RADIANCE) {
            rouletteScale *= Floats.square(scatter.iorRatio);
        }
        point.spawn(scatter.direction, ray);
        return true;
    }

    /** Plays Russian roulette: a path dimmer than {@code threshold} either ends, or goes on at that brightness. */
    public boolean survives(float threshold) {
        float chance = throughput.max() * rouletteScale / threshold;
        if (chance >= 1) {
            return true;
        }
        if (sampler.next() >= chance) {
            return false;
        }
        throughput.mul(1 / chance);
        return true;
    }

    private void absorb(Color absorption, float distance) {
        throughput.r *= (float) Math.exp(-absorption.r() * distance);
        throughput.g *= (float) Math.exp(-absorption.g() * distance);
        throughput.b *= (float) Math.exp(-absorption.b() * distance);
    }
}
