package dev.fluence.photon;

import dev.fluence.photon.sppm.Sppm;

/** Offers {@link Sppm} to the service loader. */
public final class SppmIntegrator extends PhotonIntegrator {
    public SppmIntegrator() {
        super("sppm", new Sppm());
    }
}
