package dev.fluence.course.solution;

import dev.fluence.course.api.Emission;
import dev.fluence.course.api.Light;
import dev.fluence.course.api.Photon;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Sends photons from lights. */
public final class Emitter implements Emission {
    @Override
    public Rgb power(Light light) {
        // BEGIN power: the flux of a bulb, a spot and a panel
        if (light instanceof Light.Bulb bulb) {
            return bulb.intensity().times(4 * Math.PI);
        }
        if (light instanceof Light.Spot spot) {
            return spot.intensity().times(2 * Math.PI * (1 - spot.cosCutoff()));
        }
        Light.Panel panel = (Light.Panel) light;
        return panel.radiance().times(Math.PI * panel.area());
        // END
    }

    @Override
    public Vec inCone(double cosCutoff, double u, double v) {
        // BEGIN cone: an even direction in the cone round +z
        double z = 1 - u * (1 - cosCutoff);
        double ring = Math.sqrt(1 - z * z);
        return new Vec(ring * Math.cos(2 * Math.PI * v), ring * Math.sin(2 * Math.PI * v), z);
        // END
    }

    @Override
    public Vec cosineWeighted(double u, double v) {
        // BEGIN cosine: a cosine-weighted direction round +z
        double height = Math.sqrt(1 - u);
        double ring = Math.sqrt(1 - height * height);
        return new Vec(ring * Math.cos(2 * Math.PI * v), ring * Math.sin(2 * Math.PI * v), height);
        // END
    }

    @Override
    public Photon emit(Light light, RandomGenerator random) {
        // BEGIN photon: one photon with the whole power of the light
        double u = random.nextDouble();
        double v = random.nextDouble();
        if (light instanceof Light.Bulb bulb) {
            return new Photon(bulb.position(), inCone(-1, u, v), power(bulb));
        }
        if (light instanceof Light.Spot spot) {
            return new Photon(spot.position(), inCone(spot.cosCutoff(), u, v).around(spot.axis()), power(spot));
        }
        Light.Panel panel = (Light.Panel) light;
        Vec along = panel.edge1().times(random.nextDouble());
        Vec across = panel.edge2().times(random.nextDouble());
        Vec direction = cosineWeighted(u, v).around(panel.normal());
        return new Photon(panel.corner().plus(along).plus(across), direction, power(panel));
        // END
    }

    @Override
    public List<Photon> emitAll(List<Light> lights, int count, RandomGenerator random) {
        // BEGIN lights: choose lights by power, and share out their flux
        double[] weights =
                lights.stream().mapToDouble(light -> power(light).mean()).toArray();
        double total = Arrays.stream(weights).sum();
        List<Photon> photons = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int chosen = 0;
            double rest = random.nextDouble() * total;
            while (chosen < weights.length - 1 && rest >= weights[chosen]) {
                rest -= weights[chosen++];
            }
            double probability = weights[chosen] / total;
            Photon whole = emit(lights.get(chosen), random);
            Rgb flux = whole.flux().times(1 / (probability * count));
            photons.add(new Photon(whole.position(), whole.direction(), flux));
        }
        return photons;
        // END
    }
}
