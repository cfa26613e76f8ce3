package dev.fluence.io;

import dev.fluence.io.image.ImageDecoder;
import dev.fluence.io.image.Pfm;
import dev.fluence.io.output.Exposure;
import dev.fluence.io.output.ExrInput;
import dev.fluence.io.output.ExrOutput;
import dev.fluence.io.output.OutputType;
import dev.fluence.io.output.Png;
import dev.fluence.io.output.Replacement;
import dev.fluence.io.source.Sources;
import dev.fluence.render.Film;
import dev.fluence.render.Layer;
import dev.fluence.render.Passes;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Writes EXR, PNG and PFM files, by their extension, and reads them back. A file is written beside its target and then
 * renamed, so that a failure leaves an older one as it was.
 */
public final class ImageFiles {
    private ImageFiles() {}

    /** Checks, before a long render, that this file could be written. An existing file is left alone. */
    public static void checkWritable(Path file) throws FileException {
        FileException.guard(file, () -> {
            OutputType.of(file);
            Replacement.checkPossible(file);
            return file;
        });
    }

    /** Writes a film. Only an EXR holds its layers; a PNG is 8-bit sRGB, clipped at 1. */
    public static void write(Film film, Path file, OutputOptions options) throws FileException {
        write(film.width(), film.height(), film.layers(), film::pixels, file, options);
    }

    /** Writes a picture, as a film with no layers would be. */
    public static void write(Picture picture, Path file, OutputOptions options) throws FileException {
        write(
                picture.width(),
                picture.height(),
                List.of(Layer.IMAGE),
                layer -> picture.rgb().clone(),
                file,
                options);
    }

    /** Reads an EXR, PFM or HDR image, or an sRGB one in PNG, JPEG or TGA. NaN and infinity stay as they are. */
    public static Picture read(Path file) throws FileException {
        return FileException.guard(file, () -> {
            new Sources().record(file);
            ImageDecoder.Rgb image = ImageDecoder.readRgb(file);
            return new Picture(image.width(), image.height(), image.values());
        });
    }

    /**
     * Reads a film back from an EXR, with its layers, as it was before it was exposed.
     *
     * @param passes those that the film held
     * @param options those that it was written with
     */
    public static Film readFilm(Path file, Passes passes, OutputOptions options) throws FileException {
        return FileException.guard(file, () -> {
            new Sources().record(file);
            return ExrInput.read(file, passes, new Exposure(options.colorTransform, options.exposure));
        });
    }

    /** Deletes the partial copies of this file that killed writers left beside it. Nothing may be writing it now. */
    public static void removeLeftovers(Path file) throws FileException {
        FileException.guard(file, () -> {
            Replacement.removeLeftovers(file);
            return file;
        });
    }

    private static void write(
            int width, int height, List<Layer> layers, Function<Layer, float[]> film, Path file, OutputOptions options)
            throws FileException {
        Exposure exposure = new Exposure(options.colorTransform, options.exposure);
        Function<Layer, float[]> pixels = layer -> exposure.applyTo(layer, film.apply(layer));
        ExrOutput exr = new ExrOutput(options.half, options.view, options.attributes);
        FileException.guard(file, () -> {
            OutputType type = OutputType.of(file);
            Replacement.write(file, out -> {
                switch (type) {
                    case EXR -> exr.write(width, height, layers, pixels, out);
                    case PNG -> Png.write(width, height, pixels.apply(Layer.IMAGE), out);
                    case PFM -> Pfm.write(width, height, pixels.apply(Layer.IMAGE), out);
                }
            });
            return file;
        });
    }
}
