package dev.fluence.photon.plan;

/** Experiment knobs. */
public final class Tune {
    private Tune() {}

    public static float f(String name, float value) {
        return Float.parseFloat(System.getProperty(name, "" + value));
    }
}
