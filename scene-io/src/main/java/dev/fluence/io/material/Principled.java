package dev.fluence.io.material;

import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;

/**
 * The metallic-roughness material of glTF 2.0 (appendix B of its specification) and of Blender, as a sum of lobes. Set
 * the fields, then {@link #build}. A roughness is perceptual: its square is the width of the GGX distribution.
 */
public final class Principled {
    private static final float CLEARCOAT_IOR = 1.5f;
    private static final float MAX_REFLECTANCE = 0.99f;

    // A coat rougher than this no longer turns into a mirror at grazing angles, so it does not hide its base there.
    private static final float MATTE_ROUGHNESS = 0.7f;

    // Below this a pane's blur is too slight to see.
    private static final float CLEAR_ROUGHNESS = 0.1f;

    public Texture baseColor = Texture.ONE;
    public Texture metallic = Texture.ZERO;
    public Texture roughness = Texture.ONE;
    public float ior = 1.5f;

    /** How much of the non-metal's shine there is. */
    public Texture specular = Texture.ONE;

    /** Scales the non-metal's reflectance at normal incidence. It may exceed 1. */
    public Color specularColor = Color.WHITE;

    public Texture transmission = Texture.ZERO;

    /** Whether what transmits is the boundary of a solid, rather than a thin wall. */
    public boolean solid;

    public Texture translucency = Texture.ZERO;
    public Texture translucentColor = Texture.ONE;
    public Texture clearcoat = Texture.ZERO;
    public Texture clearcoatRoughness = Texture.ZERO;

    /** Returns whether this is a rough thin wall that transmits, which no lobe models exactly. */
    public boolean isFrostedPane() {
        return !solid && !transmission.equals(Texture.ZERO) && Paints.constantOr(roughness, 1) > CLEAR_ROUGHNESS;
    }

    public Material build() {
        Texture alpha = Paints.power(roughness, 2);
        Roughness facets = Roughness.of(alpha);
        Material metal = Material.of(Texture.ONE, new Lobe.Glossy(baseColor, facets));
        Material base = opaque(facets).mix(clear(alpha), transmission).mix(metal, metallic);
        if (clearcoat.equals(Texture.ZERO)) {
            return base;
        }
        Texture reflected = clearcoat.times(Texture.of(reflectance(CLEARCOAT_IOR)));
        Lobe coat = new Lobe.Coat(CLEARCOAT_IOR, Roughness.of(Paints.power(clearcoatRoughness, 2)));
        return base.mix(Material.BLACK, reflected).plus(clearcoat, coat);
    }

    private Material opaque(Roughness facets) {
        float peak = Paints.peak(specularColor);
        float facing = Math.min(MAX_REFLECTANCE, reflectance(ior) * peak);
        Texture reflecting = baseColor.times(translucency.complement());
        Material through = Material.of(translucentColor.times(translucency), new Lobe.Translucent());
        if (facing < 1e-6f || specular.equals(Texture.ZERO)) {
            return through.plus(reflecting, new Lobe.Diffuse());
        }
        float coatIor = peak == 1 ? ior : (float) ((1 + Math.sqrt(facing)) / (1 - Math.sqrt(facing)));
        Texture entering = specular.times(Texture.of(facing)).complement();
        Material coated = through.mix(Material.BLACK, Texture.of(facing))
                .plus(specular.times(Texture.of(specularColor.times(1 / peak))), new Lobe.Coat(coatIor, facets));
        return specular.equals(Texture.ONE) && Paints.constantOr(roughness, 0) < MATTE_ROUGHNESS
                ? coated.plus(reflecting, new Lobe.Undercoat(coatIor, false))
                : coated.plus(reflecting.times(entering), new Lobe.Diffuse());
    }

    private Material clear(Texture alpha) {
        if (solid) {
            // Light crosses two boundaries, and should come out with the base colour.
            return Material.of(Texture.ONE, new Lobe.Glass(ior, Roughness.of(alpha), Paints.power(baseColor, 0.5f)));
        }
        Material pane = Material.of(Texture.ONE, new Lobe.ThinGlass(ior, baseColor));
        Material frosted = Material.of(baseColor.times(Texture.of(1 - reflectance(ior))), new Lobe.Translucent())
                .plus(Texture.ONE, new Lobe.Coat(ior, Roughness.of(alpha)));
        return isFrostedPane() ? pane.mix(frosted, roughness) : pane;
    }

    /** Fresnel's reflectance at normal incidence. */
    private static float reflectance(float ior) {
        float amplitude = (ior - 1) / (ior + 1);
        return amplitude * amplitude;
    }
}
