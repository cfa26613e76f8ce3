package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.color.Conductor;
import dev.fluence.io.pbrt.color.NamedSpectra;
import dev.fluence.io.pbrt.color.Observer;
import dev.fluence.io.pbrt.color.Spectrum;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import org.jspecify.annotations.Nullable;

/** Reads the parameters that many materials share: roughness, and real or complex indices of refraction. */
final class Optics {
    private static final float V3_LEAST_ROUGHNESS = 1e-3f;

    private final Colors colors;
    private final Textures textures;

    Optics(Colors colors, Textures textures) {
        this.colors = colors;
        this.textures = textures;
    }

    /** Reads pbrt-v4's roughness, which is alpha squared unless "remaproughness" is off. */
    Roughness roughness(Arguments arguments, String prefix) {
        Roughness written = written(arguments, prefix, 0);
        return arguments.flag("remaproughness", true)
                ? new Roughness(TextureMath.power(written.alongU(), 0.5f), TextureMath.power(written.alongV(), 0.5f))
                : written;
    }

    /** Reads pbrt-v3's roughness. Only its glass is ever made perfectly smooth by a remapped roughness of 0. */
    Roughness v3Roughness(Arguments arguments, float absent, boolean maybeSmooth) {
        Roughness written = written(arguments, "", absent);
        return !arguments.flag("remaproughness", true) || (maybeSmooth && written.equals(Roughness.SMOOTH))
                ? written
                : new Roughness(v3Alpha(written.alongU()), v3Alpha(written.alongV()));
    }

    /** Reads a real index of refraction, under the first of these names that is present. */
    float ior(Arguments arguments, float absent, String... names) {
        Parameter parameter = arguments.find(names);
        if (parameter == null) {
            return absent;
        }
        Spectrum spectrum = colors.spectrum(arguments, parameter);
        float ior;
        if (spectrum != null) {
            arguments.warn("dispersion is skipped: each index of refraction is its mean over the spectrum");
            ior = (float) Observer.mean(spectrum);
        } else {
            Texture texture = textures.scalar(arguments, parameter.name(), absent);
            if (!TextureMath.isConstant(texture)) {
                arguments.warn("a textured index of refraction is replaced with its mean");
            }
            ior = TextureMath.typical(texture).r();
        }
        return ior == 0 ? 1 : ior;
    }

    /** Reads a metal from "eta" and "k", which default to copper's, or from "reflectance". */
    Lobe.Metal metal(Arguments arguments, String prefix, Roughness roughness) {
        if (arguments.has("reflectance")) {
            // With an index of 1, this extinction reflects just so much head-on: 2 sqrt(r / (1 - r)).
            Texture r = TextureMath.scaled(textures.albedo(arguments, "reflectance", 1), Conductor.MAX_REFLECTANCE);
            Texture odds = r.times(TextureMath.power(r.complement(), -1));
            return new Lobe.Metal(Texture.ONE, TextureMath.scaled(TextureMath.power(odds, 0.5f), 2), roughness);
        }
        Spectrum ior = spectrum(arguments, prefix + "eta", "metal-Cu-eta");
        Spectrum extinction = spectrum(arguments, prefix + "k", "metal-Cu-k");
        if (ior != null && extinction != null && arguments.version == Version.V4) {
            Conductor metal = Conductor.matching(ior, extinction);
            return new Lobe.Metal(Texture.of(metal.ior()), Texture.of(metal.extinction()), roughness);
        }
        return new Lobe.Metal(
                channels(arguments, prefix + "eta", ior), channels(arguments, prefix + "k", extinction), roughness);
    }

    private @Nullable Spectrum spectrum(Arguments arguments, String name, String absent) {
        Parameter parameter = arguments.find(name);
        return parameter == null ? NamedSpectra.get(absent) : colors.spectrum(arguments, parameter);
    }

    private Texture channels(Arguments arguments, String name, @Nullable Spectrum spectrum) {
        return spectrum == null ? textures.color(arguments, name, 1) : Texture.of(Colors.surface(arguments, spectrum));
    }

    private Roughness written(Arguments arguments, String prefix, float absent) {
        Texture both = textures.scalar(arguments, prefix + "roughness", absent);
        Texture alongU = textures.optional(arguments, prefix + "uroughness");
        Texture alongV = textures.optional(arguments, prefix + "vroughness");
        return new Roughness(alongU == null ? both : alongU, alongV == null ? both : alongV);
    }

    /** pbrt-v3's curve is a quartic in the logarithm. For textures, a power law follows it to within a tenth. */
    private static Texture v3Alpha(Texture roughness) {
        if (roughness instanceof Texture.Constant constant) {
            double x = Math.log(Math.max(constant.color().r(), V3_LEAST_ROUGHNESS));
            return Texture.of((float) (1.62142 + x * (0.819955 + x * (0.1734 + x * (0.0171201 + x * 0.000640711)))));
        }
        return TextureMath.scaled(TextureMath.power(TextureMath.atLeast(roughness, V3_LEAST_ROUGHNESS), 0.52f), 1.6);
    }
}
