package dev.fluence.scene;

/** A shape, what it is made of, and the light it gives off. */
public record Surface(Shape shape, Material material, Emission emission) {
    /** Refuses a glowing {@link CustomShape}, on which no point could be picked. */
    public Surface {
        Checks.require(
                !(shape instanceof CustomShape) || emission.isNone(),
                "emission must be none on a custom shape; give off light from a mesh or a sphere");
    }

    /** Makes a surface that gives off no light. */
    public Surface(Shape shape, Material material) {
        this(shape, material, Emission.NONE);
    }
}
