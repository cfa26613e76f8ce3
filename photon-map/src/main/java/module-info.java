/** Photon maps: global illumination for other programs, and the integrators that use them. */
module dev.fluence.photon {
    requires transitive dev.fluence.core;
    requires transitive dev.fluence.kernels;
    requires dev.fluence.kdtree;
    requires static org.jspecify;

    exports dev.fluence.gi;

    provides dev.fluence.render.Integrator with
            dev.fluence.photon.classic.PhotonMapIntegrator,
            dev.fluence.photon.SppmIntegrator,
            dev.fluence.photon.VcmIntegrator;
}
