package dev.fluence.shading;

import dev.fluence.scene.Material;
import dev.fluence.scene.Surface;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import dev.fluence.world.Walker;
import java.util.List;
import org.joml.Vector3f;

/** A material on a square whose true normal is +z, seen as an integrator sees it. */
final class Swatch {
    static final Vector3f FLAT = new Vector3f(0, 0, 1);
    static final Vector3f TILTED = new Vector3f(0.3f, -0.2f, 1).normalize();

    final Walker walker;
    final Scatter scatter = new Scatter();

    Swatch(Material material, Vector3f shadingNormal, Transport transport) {
        float[] normals = new float[12];
        for (int i = 0; i < normals.length; i++) {
            normals[i] = shadingNormal.get(i % 3);
        }
        Surface square = new Surface(Shapes.square().withNormals(normals), material);
        walker = new Walker(Scenes.world(Scenes.of(List.of(square))), transport);
        walker.ray.origin.set(0.25f, -0.5f, 1);
        walker.ray.direction.set(0, 0, -1);
        if (!walker.advance()) {
            throw new AssertionError("the square was missed");
        }
    }

    /** Returns the direction at this cosine with the true normal, and on no plane of symmetry. */
    static Vector3f direction(float cosine) {
        float sine = (float) Math.sqrt(1 - cosine * cosine);
        return new Vector3f(0.6f * sine, 0.8f * sine, cosine);
    }

    /** Returns the BSDF of a path that came from this direction. */
    Bsdf from(Vector3f back) {
        walker.back.set(back);
        walker.shade();
        return walker.bsdf;
    }

    Scatter evaluate(Vector3f back, Vector3f onward) {
        from(back).evaluate(onward, scatter);
        return scatter;
    }
}
