package dev.fluence.course.api;

import java.util.List;
import java.util.random.RandomGenerator;

/** The assignment {@code emit}. The numbers {@code u} and {@code v} are random, in [0, 1). */
public interface Emission {
    /** Returns all the flux that leaves a light, in watts. */
    Rgb power(Light light);

    /** Returns a unit direction, spread evenly over those whose z is at least {@code cosCutoff}. */
    Vec inCone(double cosCutoff, double u, double v);

    /** Returns a unit direction with positive z, at a density of z / pi per steradian. */
    Vec cosineWeighted(double u, double v);

    /** Returns one random photon that carries the light's whole power. */
    Photon emit(Light light, RandomGenerator random);

    /** Returns {@code count} photons that share the lights' power. Brighter lights send more of them. */
    List<Photon> emitAll(List<Light> lights, int count, RandomGenerator random);
}
