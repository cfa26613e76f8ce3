package dev.fluence.io.bake;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Rgb;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;
import dev.fluence.shading.Textures;
import org.joml.Vector3f;

/** What a piece looks like under baked light, which has no direction: every material is taken to be matte. */
final class Look {
    private final Textures textures = new Textures();
    private final Rgb color = new Rgb();

    /** Returns whether one mostly sees through a material. */
    static boolean isClear(Material material) {
        return !material.terms().isEmpty()
                && material.terms().stream()
                        .allMatch(term -> term.lobe() instanceof Lobe.Glass || term.lobe() instanceof Lobe.ThinGlass);
    }

    /** Returns the radiance that a point gives off by itself. */
    Vector3f glow(Piece piece, SurfacePoint point) {
        Emission emission = piece.surface().emission();
        return piece.front() || emission.twoSided() ? at(emission.radiance(), point) : new Vector3f();
    }

    /** Returns the radiance that a point gives off for each unit of irradiance. */
    Vector3f response(Piece piece, SurfacePoint point) {
        Vector3f albedo = new Vector3f();
        for (Material.Term term : piece.surface().material().terms()) {
            albedo.fma(at(term.weight(), point), reflectance(term.lobe(), point));
        }
        return albedo.min(new Vector3f(1)).div((float) Math.PI);
    }

    private Vector3f reflectance(Lobe lobe, SurfacePoint point) {
        if (lobe instanceof Lobe.Glossy glossy) {
            return at(glossy.facing(), point);
        }
        if (lobe instanceof Lobe.Metal metal) {
            // Fresnel's reflectance at normal incidence.
            Vector3f below = at(metal.ior(), point).sub(1, 1, 1);
            Vector3f above = at(metal.ior(), point).add(1, 1, 1);
            Vector3f extinction = at(metal.extinction(), point);
            return below.mul(below)
                    .fma(extinction, extinction)
                    .div(above.mul(above).fma(extinction, extinction));
        }
        return new Vector3f(lobe instanceof Lobe.Coat || lobe instanceof Lobe.Translucent ? 0 : 1);
    }

    private Vector3f at(Texture texture, SurfacePoint point) {
        textures.color(texture, point, color);
        return new Vector3f(color.r, color.g, color.b);
    }
}
