package dev.fluence.gi.store;

/** The kinds of light, as bits of a set. */
public final class Parts {
    public static final int DIRECT = 1;
    public static final int INDIRECT = 2;
    public static final int CAUSTIC = 4;
    public static final int ALL = DIRECT | INDIRECT | CAUSTIC;

    private Parts() {}
}
