package student;

import dev.fluence.course.api.*;
import java.util.*;
import java.util.random.RandomGenerator;

/** Works in floats and angles, swaps u and v, lifts photons off the panel, and deals photons out by stratification. */
public class Emitter implements Emission {
    public Rgb power(Light light) {
        if (light instanceof Light.Panel p) return p.radiance().times((float) (p.area() * 3.1415927f));
        if (light instanceof Light.Spot s) return s.intensity().times(cap(s.cosCutoff()));
        return ((Light.Bulb) light).intensity().times(cap(-1));
    }

    private static float cap(double cosine) {
        return (float) (4 * Math.PI * Math.pow(Math.sin(Math.acos(cosine) / 2), 2));
    }

    public Vec inCone(double cosCutoff, double u, double v) {
        double polar = Math.acos(cosCutoff + v * (1 - cosCutoff));
        double turn = Math.PI * (2 * u - 1);
        return new Vec((float) (Math.sin(polar) * Math.sin(turn)), (float) (Math.sin(polar) * Math.cos(turn)), (float) Math.cos(polar));
    }

    public Vec cosineWeighted(double u, double v) {
        return inCone(-1, u, v).plus(new Vec(0, 0, 1.000001)).unit();
    }

    public Photon emit(Light light, RandomGenerator random) {
        if (light instanceof Light.Panel p) {
            Vec at = p.corner().plus(p.edge2().times(random.nextFloat())).plus(p.edge1().times(random.nextFloat()));
            Vec way = cosineWeighted(random.nextDouble(), random.nextDouble()).around(p.normal());
            return new Photon(at.plus(p.normal().times(1e-4)), way, power(p));
        }
        while (true) {
            Vec way = new Vec(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            if (light instanceof Light.Bulb b) return new Photon(b.position(), way, power(b));
            Light.Spot s = (Light.Spot) light;
            if (way.dot(s.axis()) >= s.cosCutoff()) return new Photon(s.position(), way, power(s));
        }
    }

    public List<Photon> emitAll(List<Light> lights, int count, RandomGenerator random) {
        double total = 0;
        for (Light light : lights) total += power(light).mean();
        List<Photon> all = new LinkedList<>();
        double sum = 0;
        for (Light light : lights) {
            sum += power(light).mean();
            long share = Math.round(count * sum / total) - all.size();
            for (int i = 0; i < share; i++) {
                Photon p = emit(light, random);
                all.add(new Photon(p.position(), p.direction(), p.flux().times(1.0 / share)));
            }
        }
        return all;
    }
}
