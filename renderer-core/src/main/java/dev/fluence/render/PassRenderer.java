package dev.fluence.render;

/** An integrator that is ready to render one view of one scene. */
public interface PassRenderer extends AutoCloseable {
    /**
     * Adds an estimate of the whole picture to an empty frame. It may depend on the scene, the view, the settings and
     * {@code pass}, and on nothing else: not on the threads, the clock, or the passes rendered before.
     */
    void render(long pass, Frame frame);

    /** Returns how many camera paths a pass traces through each pixel. */
    int samplesPerPixel();

    /** Returns where the work runs, and why there, for people to read. */
    default String device() {
        return "cpu";
    }

    @Override
    default void close() {}
}
