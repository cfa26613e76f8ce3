package dev.fluence.scene;

/** A shape, what it is made of, and the light it gives off. */
public record Surface(Shape shape, Material material, Emission emission) {
    /** Makes a surface that gives off no light. */
    public Surface(Shape shape, Material material) {
        this(shape, material, Emission.NONE);
    }
}
