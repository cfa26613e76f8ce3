package dev.fluence.io.pbrt;

import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;
import java.util.Set;

/** The materials that only pbrt-v4 has. */
record V4Materials(Textures textures, Optics optics) {
    static final Set<String> TYPES = Set.of(
            "diffuse",
            "conductor",
            "dielectric",
            "thindielectric",
            "coateddiffuse",
            "coatedconductor",
            "diffusetransmission");

    Material build(String type, Arguments arguments) {
        return switch (type) {
            case "diffuse" -> Material.of(textures.albedo(arguments, "reflectance", 0.5f), new Lobe.Diffuse());
            case "conductor" -> Material.of(Texture.ONE, optics.metal(arguments, "", optics.roughness(arguments, "")));
            case "dielectric" ->
                Material.of(
                        Texture.ONE,
                        new Lobe.Glass(
                                optics.ior(arguments, 1.5f, "eta"), optics.roughness(arguments, ""), Texture.ONE));
            case "thindielectric" ->
                Material.of(Texture.ONE, new Lobe.ThinGlass(optics.ior(arguments, 1.5f, "eta"), Texture.ONE));
            case "coateddiffuse" -> coating(arguments, "").overDiffuse(textures.albedo(arguments, "reflectance", 0.5f));
            case "coatedconductor" ->
                coating(arguments, "interface.")
                        .overMetal(
                                optics.metal(arguments, "conductor.", optics.roughness(arguments, "conductor.")),
                                textures.albedo(arguments, "reflectance", 0));
            case "diffusetransmission" ->
                Material.of(scaledAlbedo(arguments, "reflectance"), new Lobe.Diffuse())
                        .plus(scaledAlbedo(arguments, "transmittance"), new Lobe.Translucent());
            default -> throw new IllegalStateException(type);
        };
    }

    private Texture scaledAlbedo(Arguments arguments, String name) {
        Texture color = textures.color(arguments, name, 0.25f);
        return TextureMath.atMostOne(TextureMath.scaled(color, arguments.number("scale", 1)));
    }

    private Coating coating(Arguments arguments, String prefix) {
        arguments.ignore("nsamples", "g");
        Texture thickness = textures.scalar(arguments, "thickness", 0.01f);
        if (!TextureMath.isConstant(thickness)) {
            arguments.warn("a coat's textured thickness is replaced with its mean");
        }
        Texture scattered = textures.albedo(arguments, "albedo", 0);
        if (!scattered.equals(Texture.ZERO)) {
            arguments.warn("scattering within a coat (\"albedo\") is skipped");
        }
        // Light that the coat scatters is not lost, so it goes on as if nothing had happened.
        float absorbed = 1 - TextureMath.typical(scattered).luminance();
        return new Coating(
                optics.ior(arguments, 1.5f, prefix + "eta"),
                optics.roughness(arguments, prefix),
                Math.max(TextureMath.typical(thickness).r() * absorbed, 0),
                (int) Math.ceil(arguments.integer("maxdepth", 10, 0) / 2.0));
    }
}
