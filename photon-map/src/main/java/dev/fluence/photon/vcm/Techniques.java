package dev.fluence.photon.vcm;

import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.map.History;
import dev.fluence.photon.plan.Plan;
import dev.fluence.camera.Sensor;
import dev.fluence.photon.plan.Tune;
import org.joml.Vector3f;
/** Weights. */
final class Techniques {
    static final float WIDE = Tune.f("wide", 0);
    static final float WIDE_MIS = Tune.f("wideMis", WIDE);
    static final boolean POWER = Tune.f("power", 2) == 2;

    private final Plan plan;
    private final GatherDisc disc;
    private final float perUnit;

    Techniques(Sensor sensor, Plan plan, GatherDisc disc) {
        this.plan = plan;
        this.disc = disc;
        perUnit = plan.leastPixelArea() > 0 ? 1 / (plan.leastPixelArea() * sensor.width() * sensor.height()) : 1;
    }

    static float favour(float x) {
        return POWER ? x * x : x;
    }

    float ofArea(float area) {
        return favour(area * perUnit);
    }

    float ofDensity(float rayDensity) {
        return favour(rayDensity * plan.photons() / perUnit);
    }

    float merging(Vector3f point) {
        return ofArea(disc.area(point) * plan.mergedPhotons() / plan.photons());
    }

    float splatting(float pixelArea, float cosine) {
        return ofArea(pixelArea / (cosine * plan.samples()));
    }

    static float widening(int bluntBounces) {
        return bluntBounces == 0 ? 1 : bluntBounces == 1 ? favour(WIDE_MIS) : 0;
    }

    static float shorter(History history, float pdf, int bluntBefore) {
        int blunt = bluntBefore + (pdf < 1 ? 1 : 0);
        return favour(pdf) * (history.unmerged + history.narrow * widening(blunt) + history.wide * widening(blunt + 1));
    }

    static float share(float own, float others) {
        float share = own / (own + others);
        return share > 0 ? share : 0;
    }
}
