package dev.fluence.io.output;

import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrImage;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import dev.fluence.render.Film;
import dev.fluence.render.Layer;
import dev.fluence.render.Passes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads back a film that {@link ExrOutput} laid out. */
public final class ExrInput {
    private ExrInput() {}

    public static Film read(Path file, Passes passes, Exposure exposure) {
        ExrImage image;
        try {
            image = Exr.read(file);
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
        if (!has(image, Layer.IMAGE)) {
            throw Place.of(file).error("it has no R, G and B channels", "name an image that Fluence rendered");
        }
        boolean layered = Arrays.stream(Layer.values()).allMatch(layer -> has(image, layer));
        Map<Layer, float[]> layers = new EnumMap<>(Layer.class);
        for (Layer layer : layered ? List.of(Layer.values()) : List.of(Layer.IMAGE)) {
            layers.put(layer, exposure.inverse().applyTo(layer, interleaved(image, ExrOutput.channelNames(layer))));
        }
        return Film.of(image.width(), image.height(), passes, layers);
    }

    private static boolean has(ExrImage image, Layer layer) {
        return ExrOutput.channelNames(layer).stream()
                .allMatch(name -> image.has(name) && image.plane(name).length == image.width() * image.height());
    }

    /** A lone channel fills all three. */
    private static float[] interleaved(ExrImage image, List<String> names) {
        float[] values = new float[3 * image.width() * image.height()];
        for (int channel = 0; channel < 3; channel++) {
            float[] plane = image.plane(names.get(channel % names.size()));
            for (int i = 0; i < plane.length; i++) {
                values[3 * i + channel] = plane[i];
            }
        }
        return values;
    }
}
