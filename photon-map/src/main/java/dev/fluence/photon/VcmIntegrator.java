package dev.fluence.photon;

import dev.fluence.photon.vcm.Vcm;

/** Offers {@link Vcm} to the service loader. */
public final class VcmIntegrator extends PhotonIntegrator {
    public VcmIntegrator() {
        super("vcm", new Vcm());
    }
}
