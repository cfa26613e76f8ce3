package dev.fluence.scene;

import dev.fluence.scene.Texture.Constant;

/**
 * The default methods of {@link Texture}. Were they declared beside its constants, two threads could deadlock, one
 * initialising {@code Texture} and the other {@code Constant}.
 */
sealed interface TextureArithmetic permits Texture {
    /** Returns the product of two textures, as a constant where both are. */
    default Texture times(Texture other) {
        Texture self = (Texture) this;
        if (self instanceof Constant a && other instanceof Constant b) {
            return Texture.of(a.color().times(b.color()));
        }
        if (self.equals(Texture.ZERO) || other.equals(Texture.ONE)) {
            return self;
        }
        return self.equals(Texture.ONE) || other.equals(Texture.ZERO) ? other : new Texture.Product(self, other);
    }

    /** Returns one minus this texture. */
    default Texture complement() {
        return this instanceof Constant c
                ? Texture.of(new Color(
                        1 - c.color().r(), 1 - c.color().g(), 1 - c.color().b()))
                : new Texture.Mix(Texture.ONE, Texture.ZERO, (Texture) this);
    }
}
