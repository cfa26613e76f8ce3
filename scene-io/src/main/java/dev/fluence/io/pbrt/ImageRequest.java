package dev.fluence.io.pbrt;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.pbrt.syntax.Parameter;

/** An image file that a parameter names, and how to read its values. */
record ImageRequest(Parameter file, Encoding encoding, Channel channel) {
    static ImageRequest forTexture(Arguments texture) {
        Channel scalar = texture.version == Version.V3 ? Channel.AVERAGE : Channel.ALPHA_OR_AVERAGE;
        Channel channel = Textures.isColored(texture.entity) ? Channel.COLOR : scalar;
        return new ImageRequest(texture.require("filename"), encoding(texture), channel);
    }

    /** A normal map holds no colours, so its codes are taken as they are. */
    static ImageRequest data(Parameter file) {
        return new ImageRequest(file, Encoding.LINEAR, Channel.COLOR);
    }

    /** pbrt-v3 decodes sRGB only in textures. */
    static ImageRequest light(Parameter file, Version version) {
        return new ImageRequest(file, version == Version.V3 ? Encoding.LINEAR : Encoding.SRGB, Channel.COLOR);
    }

    private static Encoding encoding(Arguments texture) {
        Parameter gamma = texture.find("gamma");
        if (gamma != null && gamma.type() != Parameter.Type.BOOL) {
            return powerLaw(gamma, texture.number("gamma", 1));
        }
        String name = texture.string("encoding", texture.flag("gamma", true) ? "sRGB" : "linear");
        if (name.matches("gamma +[0-9]*\\.?[0-9]+")) {
            return powerLaw(texture.require("encoding"), Float.parseFloat(name.substring("gamma".length())));
        }
        if (!name.equalsIgnoreCase("sRGB") && !name.equalsIgnoreCase("linear")) {
            throw texture.require("encoding").error("is not known", "write \"sRGB\", \"linear\" or \"gamma 2.2\"");
        }
        return name.equalsIgnoreCase("sRGB") ? Encoding.SRGB : Encoding.LINEAR;
    }

    private static Encoding powerLaw(Parameter parameter, float exponent) {
        if (!(exponent > 0 && exponent < 100)) {
            throw parameter.error("has a gamma that no image has", "use one such as 2.2");
        }
        return new Encoding.Gamma(exponent);
    }
}
