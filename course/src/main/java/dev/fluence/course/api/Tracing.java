package dev.fluence.course.api;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * The assignment {@code trace}. Directions and normals have length 1. {@code eta} is the index of refraction beyond the
 * surface over the index before it.
 */
public interface Tracing {
    /** Returns the way that light goes on from a mirror. */
    Vec reflect(Vec direction, Vec normal);

    /** Returns the way that light goes on through a surface whose normal faces it, or nothing if it cannot pass. */
    Optional<Vec> refract(Vec direction, Vec normal, double eta);

    /** Returns the share of light that glass reflects, given the positive cosine of its angle to the normal. */
    double fresnel(double cosine, double eta);

    /** Returns the photon as it leaves the hit. */
    Photon scatter(Photon photon, Hit hit, RandomGenerator random);

    /** Lets the photon live with the probability {@code survival}, and keeps the expected flux as it was. */
    Optional<Photon> roulette(Photon photon, double survival, RandomGenerator random);

    /** Follows a photon to its end, and hands it to {@code store} each time that it arrives on a matte surface. */
    void trace(Scene scene, Photon photon, RandomGenerator random, Consumer<Photon> store);
}
