package dev.fluence.shading;

import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;

/**
 * A surface's material, with what is worth knowing before it is evaluated.
 *
 * @param parameterized whether shading needs texture coordinates or tangents
 * @param perforated whether rays may pass through
 */
public record Finish(Material material, Material.Term[] terms, boolean parameterized, boolean perforated) {
    public static Finish of(Material material) {
        boolean parameterized = material.bump() != null
                || material.normalMap() != null
                || material.terms().stream().anyMatch(term -> varies(term.weight()) || isParameterized(term.lobe()));
        Material.Term[] terms = material.terms().toArray(Material.Term[]::new);
        return new Finish(material, terms, parameterized, !material.opacity().equals(Texture.ONE));
    }

    private static boolean isParameterized(Lobe lobe) {
        if (lobe instanceof Lobe.Coat coat) {
            return varies(coat.roughness());
        }
        if (lobe instanceof Lobe.Glossy glossy) {
            return varies(glossy.roughness()) || varies(glossy.facing());
        }
        if (lobe instanceof Lobe.Metal metal) {
            return varies(metal.roughness()) || varies(metal.ior()) || varies(metal.extinction());
        }
        if (lobe instanceof Lobe.Glass glass) {
            return varies(glass.roughness()) || varies(glass.tint());
        }
        return lobe instanceof Lobe.Custom || (lobe instanceof Lobe.ThinGlass pane && varies(pane.tint()));
    }

    private static boolean varies(Roughness roughness) {
        return varies(roughness.alongU()) || !roughness.alongU().equals(roughness.alongV());
    }

    private static boolean varies(Texture texture) {
        return !(texture instanceof Texture.Constant);
    }
}
