package dev.fluence.light;

import dev.fluence.math.Floats;
import dev.fluence.sampling.Distribution;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Light;
import java.util.Arrays;
import org.joml.Vector3f;

/** A point light with a host's profile. Directions are picked from a table of it, over cells of equal solid angle. */
public final class CustomEmitter implements LocalEmitter {
    private static final int SIDE = 128;
    // The share of rays that go anywhere, since the table may miss a narrow beam.
    private static final double BLIND_SHARE = 0.1;

    private final Light.Profile profile;
    private final PointEmitter bare;
    private final Distribution cells;
    private final float meanFactor;

    CustomEmitter(Light.Custom light) {
        profile = light.profile();
        bare = PointEmitter.of(new Light.Point(light.position(), light.intensity()));
        Vector3f direction = new Vector3f();
        double[] factors = new double[SIDE * SIDE];
        Arrays.setAll(factors, cell -> factor(within(cell, 0.5f, 0.5f, direction)));
        meanFactor = Floats.max((float) Arrays.stream(factors).average().orElse(0), 1e-12f);
        cells = new Distribution(Arrays.stream(factors)
                .map(factor -> factor + BLIND_SHARE * meanFactor)
                .toArray());
    }

    @Override
    public boolean isSingular() {
        return true;
    }

    @Override
    public float power() {
        return bare.power() * meanFactor;
    }

    @Override
    public LightBounds bounds() {
        LightBounds all = bare.bounds();
        return new LightBounds(all.box(), all.axis(), all.spread(), all.reach(), all.intensity() * meanFactor);
    }

    @Override
    public boolean illuminate(Vector3f point, float u, float v, LightRay dest) {
        return bare.illuminate(point, u, v, dest)
                && dest.direction.isFinite()
                && !dest.radiance.mul(profile(dest)).isBlack();
    }

    @Override
    public float illuminationPdf(Vector3f point, LightRay ray) {
        return 1;
    }

    @Override
    public void sampleOrigin(float u, float v, LightRay dest) {
        bare.sampleOrigin(u, v, dest);
    }

    @Override
    public void sampleDirection(float u, float v, LightRay dest) {
        int cell = cells.pick(u);
        // Kept off the cell's edges, so that rounding cannot carry it into a neighbour with another density.
        within(cell, inset(cells.remainder(cell, u)), inset(v), dest.direction);
    }

    @Override
    public float directionPdf(LightRay ray) {
        double turns = Math.atan2(ray.direction.y, ray.direction.x) / (2 * Math.PI);
        int row = Math.max(0, Math.min((int) ((1 - ray.direction.z) * 0.5f * SIDE), SIDE - 1));
        int column = Math.floorMod((int) Math.floor(turns * SIDE), SIDE);
        return cells.probability(row * SIDE + column) * cells.size() * Warps.SPHERE_PDF;
    }

    @Override
    public float profile(LightRay ray) {
        return factor(ray.direction);
    }

    private float factor(Vector3f direction) {
        float factor = profile.toward(direction);
        if (!(factor >= 0 && factor < Floats.INFINITY)) {
            throw new IllegalArgumentException(
                    profile.getClass().getName() + ": a profile must be finite, and zero or more, but is " + factor);
        }
        return factor;
    }

    private static float inset(float u) {
        return Floats.clamp(u, 1e-3f, 1 - 1e-3f);
    }

    private static Vector3f within(int cell, float u, float v, Vector3f dest) {
        int row = cell / SIDE;
        float z = 1 - 2 * (row + u) / SIDE;
        float radius = Floats.sqrt(1 - z * z);
        float turns = (cell % SIDE + v) / SIDE;
        return dest.set(radius * Floats.cosTurns(turns), radius * Floats.sinTurns(turns), z);
    }
}
