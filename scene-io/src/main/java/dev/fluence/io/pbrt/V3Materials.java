package dev.fluence.io.pbrt;

import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Texture;
import java.util.Set;

/** The materials that only pbrt-v3 has. */
record V3Materials(Textures textures, Optics optics) {
    static final Set<String> TYPES =
            Set.of("matte", "plastic", "glass", "mirror", "metal", "substrate", "uber", "translucent", "disney");

    Material build(String type, Arguments arguments) {
        return switch (type) {
            case "matte" -> matte(arguments);
            // pbrt-v3 evaluates this Fresnel term from the dense side, which gives its plastic a bright rim.
            case "plastic" ->
                diffuse(arguments, 0.25f)
                        .plus(textures.color(arguments, "Ks", 0.25f), new Lobe.Coat(1 / 1.5f, roughness(arguments)));
            case "glass" ->
                withGlass(
                        arguments,
                        Material.BLACK,
                        textures.albedo(arguments, "Kr", 1),
                        textures.albedo(arguments, "Kt", 1),
                        optics.ior(arguments, 1.5f, "eta", "index"),
                        optics.v3Roughness(arguments, 0, true));
            case "mirror" ->
                Material.of(textures.albedo(arguments, "Kr", 0.9f), new Lobe.Glossy(Texture.ONE, Roughness.SMOOTH));
            case "metal" ->
                Material.of(Texture.ONE, optics.metal(arguments, "", optics.v3Roughness(arguments, 0.01f, false)));
            case "substrate" -> substrate(arguments);
            case "uber" -> uber(arguments);
            case "translucent" -> translucent(arguments);
            case "disney" -> disney(arguments);
            default -> throw new IllegalStateException(type);
        };
    }

    private Material matte(Arguments arguments) {
        float degrees =
                TextureMath.typical(textures.scalar(arguments, "sigma", 0)).r();
        if (degrees <= 0) {
            return diffuse(arguments, 0.5f);
        }
        arguments.warn("a rough matte surface (\"sigma\") keeps its brightness, but scatters evenly");
        double share = orenNayarAlbedo(Math.toRadians(Math.min(degrees, 90)));
        return Material.of(TextureMath.scaled(textures.albedo(arguments, "Kd", 0.5f), share), new Lobe.Diffuse());
    }

    /** What Oren and Nayar's (1994) qualitative model reflects of an even sky, from a white surface. */
    private static double orenNayarAlbedo(double sigma) {
        double variance = sigma * sigma;
        double a = 1 - variance / (2 * (variance + 0.33));
        double b = 0.45 * variance / (variance + 0.09);
        return Math.min(a + b * (2 / 3.0 - 64 / (45 * Math.PI)), 1);
    }

    /** Ashikhmin and Shirley's model. Its base reflects 23/28 of its colour on average; an undercoat, 0.908. */
    private Material substrate(Arguments arguments) {
        Texture specular = textures.albedo(arguments, "Ks", 0.5f);
        Texture base = textures.albedo(arguments, "Kd", 0.5f).times(specular.complement());
        return Material.of(TextureMath.scaled(base, 23 / 28.0 / 0.908), new Lobe.Undercoat(1.5f, false))
                .plus(Texture.ONE, new Lobe.Glossy(specular, roughness(arguments)));
    }

    private Material uber(Arguments arguments) {
        float ior = optics.ior(arguments, 1.5f, "eta", "index");
        Roughness roughness = roughness(arguments);
        if (!arguments.has("vroughness")) {
            roughness = Roughness.of(roughness.alongU());
        }
        Material opaque =
                diffuse(arguments, 0.25f).plus(textures.color(arguments, "Ks", 0.25f), new Lobe.Coat(ior, roughness));
        Texture reflected = textures.color(arguments, "Kr", 0);
        return withGlass(arguments, opaque, reflected, textures.albedo(arguments, "Kt", 0), ior, Roughness.SMOOTH)
                .withOpacity(TextureMath.atMostOne(textures.scalar(arguments, "opacity", 1)));
    }

    private Material translucent(Arguments arguments) {
        Texture reflect = textures.albedo(arguments, "reflect", 0.5f);
        Texture transmit = textures.albedo(arguments, "transmit", 0.5f);
        Texture diffuse = textures.color(arguments, "Kd", 0.25f);
        Texture specular = textures.color(arguments, "Ks", 0.25f);
        Material matte = Material.of(diffuse.times(reflect), new Lobe.Diffuse())
                .plus(diffuse.times(transmit), new Lobe.Translucent());
        return withGlass(
                arguments, matte, specular.times(reflect), specular.times(transmit), 1.5f, roughness(arguments));
    }

    private Material disney(Arguments arguments) {
        arguments.warn("\"disney\" materials keep only their colour, roughness, metal and transmission");
        Texture color = textures.albedo(arguments, "color", 0.5f);
        float ior = optics.ior(arguments, 1.5f, "eta");
        Roughness roughness = Roughness.of(TextureMath.power(textures.scalar(arguments, "roughness", 0.5f), 2));
        Material paint =
                Material.of(color, new Lobe.Undercoat(ior, false)).plus(Texture.ONE, new Lobe.Coat(ior, roughness));
        Material glass = Material.of(Texture.ONE, new Lobe.Glass(ior, roughness, TextureMath.power(color, 0.5f)));
        Material metal = Material.of(Texture.ONE, new Lobe.Glossy(color, roughness));
        arguments.ignoreRest();
        return paint.mix(glass, textures.scalar(arguments, "spectrans", 0))
                .mix(metal, textures.scalar(arguments, "metallic", 0));
    }

    /**
     * Adds a boundary that tints what it reflects and what it lets through. A glass lobe can only darken the second
     * relative to the first, so where the reflection is the darker it comes out as bright as the transmission.
     */
    private static Material withGlass(
            Arguments arguments,
            Material base,
            Texture reflected,
            Texture transmitted,
            float ior,
            Roughness roughness) {
        if (transmitted.equals(Texture.ZERO)) {
            return base.plus(reflected, new Lobe.Coat(ior, roughness));
        }
        Texture weight = Texture.ONE;
        Texture tint = transmitted;
        if (reflected instanceof Texture.Constant r && transmitted instanceof Texture.Constant t) {
            Color larger = TextureMath.combine(r.color(), t.color(), Math::max);
            weight = Texture.of(larger);
            tint = Texture.of(TextureMath.combine(t.color(), larger, (part, whole) -> whole > 0 ? part / whole : 1));
        }
        if (!weight.equals(reflected)) {
            arguments.warn("a clear surface's reflection is not tinted darker than what it lets through");
        }
        return base.plus(weight, new Lobe.Glass(ior, roughness, tint));
    }

    private Material diffuse(Arguments arguments, float absent) {
        return Material.of(textures.albedo(arguments, "Kd", absent), new Lobe.Diffuse());
    }

    private Roughness roughness(Arguments arguments) {
        return optics.v3Roughness(arguments, 0.1f, false);
    }
}
