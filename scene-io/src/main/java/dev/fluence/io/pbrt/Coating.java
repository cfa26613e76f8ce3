package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.color.Conductor;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;

/**
 * A clear coat over a base, as a sum of lobes. pbrt-v4 follows light between the two by a random walk; these closed
 * forms send back about as much.
 *
 * @param thickness the coat's optical depth: light that crosses it squarely keeps exp(-thickness)
 */
record Coating(float ior, Roughness roughness, float thickness) {
    Material overDiffuse(Texture reflectance) {
        return Material.of(Texture.ONE, new Lobe.Coat(ior, roughness))
                .plus(TextureMath.scaled(reflectance, Math.exp(-2.3 * thickness)), new Lobe.Undercoat(ior, true));
    }

    /**
     * The metal sends back a share that hardly depends on the angle. The coat's lobe has the rest to work with, so
     * the two reach white at grazing angles and never pass it.
     *
     * @param varying the metal's own reflectance in air, if that is what varies over it; otherwise any constant
     */
    Material overMetal(Lobe.Metal metal, Texture varying) {
        double coat = Conductor.reflectance(ior, 0);
        double kept = Math.exp(-2.3 * thickness);
        Color bare = new Conductor(TextureMath.typical(metal.ior()), TextureMath.typical(metal.extinction()))
                .reflectance(ior);
        Texture share = TextureMath.isConstant(varying)
                ? Texture.of(TextureMath.map(bare, r -> (1 - coat) * (1 - coat) * r * kept / (1 - coat * r * kept)))
                : TextureMath.scaled(varying, 0.9 * (1 - coat) * (1 - coat) * kept);
        Texture rest = share.complement();
        Roughness blurred = new Roughness(
                seenThrough(metal.roughness().alongU(), roughness.alongU()),
                seenThrough(metal.roughness().alongV(), roughness.alongV()));
        return Material.of(share, new Lobe.Glossy(Texture.ONE, blurred))
                .plus(rest, new Lobe.Glossy(TextureMath.scaled(TextureMath.power(rest, -1), coat), roughness));
    }

    /** Refraction on the way out widens the metal's highlight, and a rough coat blurs it on both crossings. */
    private Texture seenThrough(Texture metalAlpha, Texture coatAlpha) {
        Texture widened = TextureMath.scaled(metalAlpha, ior);
        Texture blur = TextureMath.scaled(coatAlpha, Math.abs(ior - 1) * Math.sqrt(0.5));
        return TextureMath.power(TextureMath.sum(TextureMath.power(widened, 2), TextureMath.power(blur, 2)), 0.5f);
    }
}
