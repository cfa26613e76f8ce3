package dev.fluence.render;

import dev.fluence.camera.Sensor;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.parallel.Workers;
import dev.fluence.sampling.Hash;
import dev.fluence.shading.Transport;
import dev.fluence.world.Tiles;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Vector3fc;

/** Renders the layers that describe surfaces and not light. They need few samples, so it is done once. */
final class Guides {
    private static final int SAMPLES = 16;

    private final Sensor sensor;
    private final float[] albedo;
    private final float[] normal;
    private final float[] depth;

    private Guides(Sensor sensor) {
        this.sensor = sensor;
        albedo = new float[3 * sensor.width() * sensor.height()];
        normal = albedo.clone();
        depth = albedo.clone();
    }

    static Map<Layer, float[]> render(World world, Sensor sensor, Workers workers) {
        Guides guides = new Guides(sensor);
        List<Walker> walkers = workers.eachWith(() -> new Walker(world, Transport.RADIANCE));
        Tiles.forEachPixel(
                workers, sensor.width(), sensor.height(), (worker, x, y) -> guides.pixel(walkers.get(worker), x, y));
        return Map.of(Layer.ALBEDO, guides.albedo, Layer.NORMAL, guides.normal, Layer.DEPTH, guides.depth);
    }

    private void pixel(Walker walker, int x, int y) {
        int pixel = y * sensor.width() + x;
        // Depth is not filtered: the mean of two surfaces' depths is on neither.
        sensor.ray(x + 0.5f, y + 0.5f, 0.5f, 0.5f, walker.ray);
        Arrays.fill(depth, 3 * pixel, 3 * pixel + 3, walker.advance() ? walker.point.hit.distance : Floats.INFINITY);
        Rgb value = new Rgb();
        for (int sample = 0; sample < SAMPLES; sample++) {
            walker.sampler.start(Hash.mix(pixel), sample);
            sensor.sampleRay(x, y, walker.sampler, walker.ray);
            if (walker.advance()) {
                walker.shade();
                walker.bsdf.albedo(value).addTo(albedo, pixel, 1f / SAMPLES);
                Vector3fc shading = walker.bsdf.shadingNormal();
                float facing = Math.copySign(1f / SAMPLES, walker.back.dot(walker.point.normal));
                value.set(shading.x(), shading.y(), shading.z()).addTo(normal, pixel, facing);
            }
        }
    }
}
