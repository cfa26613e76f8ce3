package dev.fluence.gi.estimate;

import dev.fluence.geometry.Ray;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.math.Floats;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import org.joml.Vector3f;

/** Samples the lights from a point, and weighs that against hitting them (Veach and Guibas 1995). */
final class Illuminator {
    /** The ray from the light that was last sampled or hit. */
    final LightRay light;
    /** The unit direction to the light that was last sampled. */
    final Vector3f toLight = new Vector3f();

    private final Lights lights;
    private final Walker walker;
    private final Ray shadow = new Ray();
    private final Vector3f end = new Vector3f();

    Illuminator(World world, Walker walker) {
        this.lights = world.lights();
        this.walker = walker;
        light = new LightRay(world.geometry());
    }

    /** Picks a ray from one group of lights. It draws its numbers even if not {@code wanted}, so that parts add up. */
    boolean sample(int group, Vector3f point, boolean wanted) {
        walker.sampler.endBlock();
        float u = walker.sampler.next();
        float v = walker.sampler.next();
        if (!wanted || !lights.illuminate(group, point, u, v, light)) {
            return false;
        }
        light.direction.negate(toLight);
        return true;
    }

    boolean isSingular() {
        return lights.get(light.emitter).isSingular();
    }

    /** Returns the distance to the light sampled. */
    float distance() {
        return light.emitter < lights.localCount() ? light.distance : Floats.INFINITY;
    }

    boolean isShadowed(Vector3f origin) {
        shadow.origin.set(origin);
        shadow.direction.set(toLight);
        shadow.reach = Floats.INFINITY;
        if (light.emitter < lights.localCount()) {
            shadow.aimAt(light.origin.offsetToward(light.direction, end));
        }
        return walker.caster.isBlocked(shadow);
    }

    /** Returns the share of the light sampled that counts, over its density, given that of bouncing toward it. */
    float sampledWeight(float bouncePdf) {
        return (isSingular() ? 1 : powerHeuristic(light.pdf, bouncePdf)) / light.pdf;
    }

    /** Returns the share of the light hit that counts, after a rough bounce at {@code from}. */
    float hitWeight(Vector3f from, float bouncePdf) {
        return powerHeuristic(bouncePdf, lights.illuminationPdf(from, light));
    }

    private static float powerHeuristic(float used, float other) {
        return 1 / (1 + Floats.square(other / used));
    }
}
