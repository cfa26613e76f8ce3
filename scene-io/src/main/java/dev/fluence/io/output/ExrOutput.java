package dev.fluence.io.output;

import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrImage;
import dev.fluence.exr.ExrWindow;
import dev.fluence.exr.SampleType;
import dev.fluence.render.Layer;
import dev.fluence.scene.View;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lays a film out as an EXR.
 *
 * @param view places a crop within its frame
 */
public record ExrOutput(boolean half, @Nullable View view, Map<String, Object> attributes) {
    private static final float MAX_HALF = 65504;

    public void write(int width, int height, List<Layer> layers, Function<Layer, float[]> pixels, OutputStream out)
            throws IOException {
        ExrImage.Builder image = start(width, height);
        attributes.forEach(image::attribute);
        for (Layer layer : layers) {
            float[] interleaved = pixels.apply(layer);
            SampleType type = half && layer != Layer.DEPTH ? SampleType.HALF : SampleType.FLOAT;
            List<String> names = channelNames(layer);
            for (int channel = 0; channel < names.size(); channel++) {
                image.channel(names.get(channel), type, plane(interleaved, channel, type));
            }
        }
        Exr.write(image.build(), out);
    }

    private ExrImage.Builder start(int width, int height) {
        if (view == null) {
            return ExrImage.builder(width, height);
        }
        View.Crop crop = view.crop();
        if (crop.width() != width || crop.height() != height) {
            throw new IllegalArgumentException("the view's " + crop + " is not the size of the image");
        }
        return ExrImage.builder(new ExrWindow(crop.x(), crop.y(), width, height))
                .displayWindow(ExrWindow.of(view.width(), view.height()));
    }

    /** Depth is the main layer's Z, as the OpenEXR specification has it. */
    static List<String> channelNames(Layer layer) {
        String prefix = layer.name().toLowerCase(Locale.ROOT) + ".";
        return switch (layer) {
            case IMAGE -> List.of("R", "G", "B");
            case NORMAL -> List.of(prefix + "X", prefix + "Y", prefix + "Z");
            case DEPTH -> List.of("Z");
            default -> List.of(prefix + "R", prefix + "G", prefix + "B");
        };
    }

    /** A half that overflowed would be infinite, and would spread through any filter that touched it. */
    private static float[] plane(float[] interleaved, int channel, SampleType type) {
        float limit = type == SampleType.HALF ? MAX_HALF : Float.POSITIVE_INFINITY;
        float[] plane = new float[interleaved.length / 3];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = Math.max(-limit, Math.min(limit, interleaved[3 * i + channel]));
        }
        return plane;
    }
}
