package dev.fluence.scene;

/** The radiance that a surface gives off, equally in all directions: from its front, or from both sides. */
public record Emission(Texture radiance, boolean twoSided) {
    public static final Emission NONE = new Emission(Texture.ZERO, false);

    /** Refuses negative light. */
    public Emission {
        if (radiance instanceof Texture.Constant constant) {
            Checks.notNegative(constant.color(), "radiance");
        }
    }

    /** Returns a uniform glow from the front. */
    public static Emission of(Color radiance) {
        return new Emission(Texture.of(radiance), false);
    }

    /** Returns whether this is known to give no light. */
    public boolean isNone() {
        return radiance instanceof Texture.Constant constant && constant.color().isBlack();
    }
}
