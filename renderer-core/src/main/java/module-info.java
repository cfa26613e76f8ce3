/** The scene model, and everything a renderer needs apart from photons. */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.fluence.core {
    requires transitive org.joml;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports dev.fluence.render;
    exports dev.fluence.scene;
    exports dev.fluence.camera to
            dev.fluence.photon;
    exports dev.fluence.geometry to
            dev.fluence.io,
            dev.fluence.photon;
    exports dev.fluence.light to
            dev.fluence.photon;
    exports dev.fluence.math to
            dev.fluence.io,
            dev.fluence.photon;
    exports dev.fluence.parallel to
            dev.fluence.photon;
    exports dev.fluence.path to
            dev.fluence.photon;
    exports dev.fluence.sampling to
            dev.fluence.photon;
    exports dev.fluence.shading to
            dev.fluence.io,
            dev.fluence.photon;
    exports dev.fluence.world to
            dev.fluence.photon;

    provides dev.fluence.render.Integrator with
            dev.fluence.path.PathIntegrator;

    uses dev.fluence.render.Integrator;
}
