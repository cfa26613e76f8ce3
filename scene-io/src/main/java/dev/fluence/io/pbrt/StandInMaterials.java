package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import java.util.Set;

/** Opaque look-alikes for the materials that the renderer lacks: each keeps its colour where the file gives one. */
final class StandInMaterials {
    static final Set<String> TYPES = Set.of("subsurface", "kdsubsurface", "hair", "measured", "fourier");

    private StandInMaterials() {}

    static Material build(String type, Arguments arguments, Textures textures, Optics optics) {
        arguments.warn("\"" + type + "\" materials are replaced with an opaque, coated surface");
        boolean translucent = type.endsWith("subsurface");
        Parameter named = arguments.find("reflectance", "Kd", "color");
        Texture color = Texture.of(translucent ? 0.8f : 0.5f);
        if (named != null) {
            color = textures.albedo(arguments, named.name(), 0.5f);
        } else if (translucent && arguments.has("sigma_a") && arguments.has("sigma_s")) {
            Color absorption = TextureMath.typical(textures.color(arguments, "sigma_a", 0));
            Color scattering =
                    TextureMath.typical(textures.color(arguments, "sigma_s", 1)).times(1 - arguments.number("g", 0));
            color = Texture.of(TextureMath.combine(absorption, scattering, StandInMaterials::diffuseAlbedo));
        }
        float ior = optics.ior(arguments, translucent ? 1.33f : 1.5f, "eta");
        Roughness roughness = translucent ? optics.roughness(arguments, "") : Roughness.of(0.2f);
        arguments.ignoreRest();
        return Material.of(color, new Lobe.Undercoat(ior, named == null && translucent))
                .plus(Texture.ONE, new Lobe.Coat(ior, roughness));
    }

    /** What a deep, evenly scattering medium sends back, by van de Hulst's approximation. */
    private static double diffuseAlbedo(double absorption, double scattering) {
        double s = absorption > 0 ? Math.sqrt(absorption / (absorption + Math.max(scattering, 0))) : 0;
        return (1 - s) * (1 - 0.139 * s) / (1 + 1.17 * s);
    }
}
