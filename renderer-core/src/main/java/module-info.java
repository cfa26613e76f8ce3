/** The scene model, and everything a renderer needs apart from photons. */
module dev.fluence.core {
    requires transitive org.joml;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports dev.fluence.render;
    exports dev.fluence.scene;

    uses dev.fluence.render.Integrator;
}
