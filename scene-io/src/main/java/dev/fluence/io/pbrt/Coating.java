package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.color.Conductor;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;

/**
 * A clear coat over a base, as a sum of lobes. pbrt-v4 follows light between the two by a random walk, which loses
 * some in the coat and some at every meeting with a rough boundary. The constants for those losses are fitted to
 * pbrt-v4's renders of tiles under an even sky: alpha 0 to 1, index 1.25 to 2, thickness 0.01 and 0.2.
 *
 * @param thickness the coat's optical depth: light that crosses it squarely keeps exp(-thickness)
 * @param visits how many times light may meet the base before the walk is cut short
 */
record Coating(float ior, Roughness roughness, float thickness, int visits) {
    /** An undercoat sums the inner bounces with no loss, so its colour is darkened until the totals agree. */
    Material overDiffuse(Texture reflectance) {
        Color darkening = TextureMath.map(TextureMath.typical(reflectance), this::darkening);
        return Material.of(Texture.ONE, new Lobe.Coat(ior, roughness))
                .plus(reflectance.times(Texture.of(darkening)), new Lobe.Undercoat(ior, true));
    }

    /**
     * The metal sends back a share that hardly depends on the angle. The coat's lobe has the rest to work with, so
     * the two reach white at grazing angles and never pass it.
     *
     * @param varying the metal's own reflectance in air, if that is what varies over it; otherwise any constant
     */
    Material overMetal(Lobe.Metal metal, Texture varying) {
        double coat = Conductor.reflectance(ior, 0);
        double trapped = 1 + Math.min(alpha(metal.roughness()), 0.1);
        double kept = Math.exp(-2.3 * thickness) / trapped / (1 + 1.15 * contrast() * alpha(roughness));
        double crossing = (1 - coat) * (1 - coat) * kept;
        Color bare = new Conductor(TextureMath.typical(metal.ior()), TextureMath.typical(metal.extinction()))
                .reflectance(ior);
        // Under a coat, which it differs from less than from air, a metal reflects about a tenth less.
        Texture share = TextureMath.isConstant(varying)
                ? Texture.of(TextureMath.map(bare, r -> crossing * r / (1 - coat * r * kept)))
                : TextureMath.scaled(varying, 0.9 * crossing);
        Texture rest = share.complement();
        Roughness blurred = new Roughness(
                seenThrough(metal.roughness().alongU(), roughness.alongU()),
                seenThrough(metal.roughness().alongV(), roughness.alongV()));
        return Material.of(share, new Lobe.Glossy(Texture.ONE, blurred))
                .plus(rest, new Lobe.Glossy(TextureMath.scaled(TextureMath.power(rest, -1), coat), roughness));
    }

    private double darkening(double typicalReflectance) {
        double reflectance = Math.max(0, Math.min(typicalReflectance, 1));
        double entering = 1 - Math.abs(ior - 1) / (4.08567 + 1.00071 * ior); // Kulla and Conty (2017)
        double turnedBack = Math.max(1 - entering / (ior * ior), 0);
        double scatter = contrast() * Math.pow(alpha(roughness), 1.5);
        double inAndOut = Math.exp(-2.7 * thickness) / (1 + 0.5 * scatter);
        double eachBounce = reflectance * turnedBack * Math.exp(-2.7 * thickness) / (1 + 1.5 * scatter);
        double gain = inAndOut * (1 - Math.pow(eachBounce, visits)) / (1 - eachBounce);
        return gain / (1 + gain * reflectance * turnedBack);
    }

    /** Refraction on the way out widens the metal's highlight, and a rough coat blurs it on both crossings. */
    private Texture seenThrough(Texture metalAlpha, Texture coatAlpha) {
        Texture widened = TextureMath.scaled(metalAlpha, ior);
        Texture blur = TextureMath.scaled(coatAlpha, Math.abs(ior - 1) * Math.sqrt(0.5));
        if (widened.equals(Texture.ZERO) || blur.equals(Texture.ZERO)) {
            return blur.equals(Texture.ZERO) ? widened : blur;
        }
        return TextureMath.power(TextureMath.sum(TextureMath.power(widened, 2), TextureMath.power(blur, 2)), 0.5f);
    }

    /** Falls from 1 to 0 as the coat becomes like air, and its roughness stops mattering. */
    private double contrast() {
        return Math.min(4 * Math.abs(ior - 1), 1);
    }

    private static double alpha(Roughness roughness) {
        float sum = TextureMath.typical(roughness.alongU()).r()
                + TextureMath.typical(roughness.alongV()).r();
        return Math.max(sum / 2, 0);
    }
}
