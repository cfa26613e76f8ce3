package dev.fluence.scene;

import org.joml.Matrix4fc;

/** A prototype, placed by an affine transform. */
public record Instance(Prototype prototype, Matrix4fc toWorld) {
    /** Copies the matrix. */
    public Instance {
        toWorld = Checks.invertible(toWorld, "toWorld");
    }
}
