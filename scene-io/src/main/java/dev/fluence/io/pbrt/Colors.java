package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.color.ColorSpace;
import dev.fluence.io.pbrt.color.NamedSpectra;
import dev.fluence.io.pbrt.color.Observer;
import dev.fluence.io.pbrt.color.Spectrum;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Color;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns each way of writing a spectrum into RGB. */
final class Colors {
    private final Assets assets;

    Colors(Assets assets) {
        this.assets = assets;
    }

    /** Returns a reflectance, or any other quantity that is not light. */
    Color surface(Arguments arguments, Parameter parameter) {
        Spectrum spectrum = spectrum(arguments, parameter);
        return spectrum == null ? tristimulus(arguments, parameter) : surface(arguments, spectrum);
    }

    /** pbrt-v3 takes every spectrum for a light, so a flat one is slightly pink. */
    static Color surface(Arguments arguments, Spectrum spectrum) {
        return arguments.version == Version.V3 ? Observer.light(spectrum) : Observer.surface(spectrum);
    }

    /** Returns the colour of a light, white if absent. pbrt-v4 scales all but RGB to a luminance of 1. */
    Color light(Arguments arguments, String name) {
        Parameter parameter = arguments.find(name);
        if (parameter == null) {
            return Color.WHITE;
        }
        Spectrum spectrum = spectrum(arguments, parameter);
        if (spectrum == null) {
            return tristimulus(arguments, parameter);
        }
        return arguments.version == Version.V3 ? Observer.light(spectrum) : Observer.unitLight(spectrum);
    }

    /** Returns the spectrum, or null if the parameter is not given by wavelength. */
    @Nullable
    Spectrum spectrum(Arguments arguments, Parameter parameter) {
        if (parameter.type() == Parameter.Type.BLACKBODY) {
            float[] numbers = parameter.numbers(parameter.floats().length == 2 ? 2 : 1);
            Spectrum glow = Spectrum.blackbody(numbers[0]);
            return numbers.length == 1 ? glow : wavelength -> numbers[1] * glow.at(wavelength);
        }
        if (parameter.type() != Parameter.Type.SPECTRUM) {
            return null;
        }
        if (parameter.strings().isEmpty()) {
            return sampled(arguments, parameter, parameter.floats());
        }
        Spectrum named = NamedSpectra.find(parameter.string());
        return named != null ? named : sampled(arguments, parameter, assets.numbers(parameter));
    }

    private static Color tristimulus(Arguments arguments, Parameter parameter) {
        if (parameter.type() == Parameter.Type.RGB || parameter.type() == Parameter.Type.XYZ) {
            float[] n = parameter.numbers(3);
            if (Math.min(n[0], Math.min(n[1], n[2])) < 0) {
                arguments.warn("negative colour components are taken as zero");
            }
            return parameter.type() == Parameter.Type.XYZ
                    ? ColorSpace.xyzToRec709(n[0], n[1], n[2])
                    : arguments.entity.state.colorSpace.toRec709(n[0], n[1], n[2]);
        }
        return Color.gray(parameter.numbers(1)[0]);
    }

    private static Spectrum sampled(Arguments arguments, Parameter parameter, float[] pairs) {
        if (pairs.length == 0 || pairs.length % 2 != 0) {
            throw parameter.error("has " + pairs.length + " numbers", "give it pairs of wavelength and value");
        }
        int[] ascending = IntStream.range(0, pairs.length / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pairs[2 * i]))
                .mapToInt(i -> 2 * i)
                .toArray();
        return Spectrum.through(
                IntStream.of(ascending).mapToDouble(i -> pairs[i]).toArray(),
                IntStream.of(ascending).mapToDouble(i -> pairs[i + 1]).toArray(),
                arguments.version == Version.V3);
    }
}
