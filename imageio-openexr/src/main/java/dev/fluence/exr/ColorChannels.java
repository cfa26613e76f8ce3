package dev.fluence.exr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The channels that make an image's colour.
 *
 * @param first red, luminance or grey
 * @param second green or the chroma RY
 * @param third blue or the chroma BY
 * @param lumaChroma whether the three are Y, RY and BY
 */
record ColorChannels(
        @Nullable ExrChannel first,
        @Nullable ExrChannel second,
        @Nullable ExrChannel third,
        @Nullable ExrChannel alpha,
        boolean lumaChroma) {

    /** Takes the first layer that has RGB or luminance, the main one before all; failing that, any data. */
    static ColorChannels of(ExrHeader header) {
        Map<String, Map<String, ExrChannel>> layers = new LinkedHashMap<>();
        layers.put("", new LinkedHashMap<>());
        for (ExrChannel channel : header.channels()) {
            layers.computeIfAbsent(channel.layer(), name -> new LinkedHashMap<>())
                    .putIfAbsent(role(channel), channel);
        }
        layers.values().removeIf(Map::isEmpty);
        // Blender has no main layer, and calls the finished picture Combined.
        List<Map<String, ExrChannel>> candidates = layers.keySet().stream()
                .sorted(Comparator.comparing(name -> !name.isEmpty() && !name.endsWith("Combined")))
                .map(layers::get)
                .toList();
        return ofLayer(candidates.stream()
                .filter(layer -> hasRgb(layer) || (layer.containsKey("Y") && !layer.containsKey("X")))
                .findFirst()
                .orElse(candidates.get(0)));
    }

    private static ColorChannels ofLayer(Map<String, ExrChannel> layer) {
        ExrChannel alpha = layer.get("A");
        List<ExrChannel> others = layer.values().stream()
                .filter(channel -> !channel.equals(alpha))
                .toList();
        if (others.size() <= 1) {
            return others.isEmpty() ? grey(alpha, null) : grey(others.get(0), alpha);
        }
        if (hasRgb(layer)) {
            return new ColorChannels(layer.get("R"), layer.get("G"), layer.get("B"), alpha, false);
        }
        if (layer.containsKey("Y") && (layer.containsKey("RY") || layer.containsKey("BY"))) {
            return new ColorChannels(layer.get("Y"), layer.get("RY"), layer.get("BY"), alpha, true);
        }
        if (layer.containsKey("Y") && !layer.containsKey("X")) {
            return grey(layer.get("Y"), alpha);
        }
        return new ColorChannels(others.get(0), others.get(1), others.size() > 2 ? others.get(2) : null, alpha, false);
    }

    private static ColorChannels grey(@Nullable ExrChannel channel, @Nullable ExrChannel alpha) {
        return new ColorChannels(channel, channel, channel, alpha, false);
    }

    private static boolean hasRgb(Map<String, ExrChannel> layer) {
        return layer.containsKey("R") || layer.containsKey("G") || layer.containsKey("B");
    }

    /** Returns a channel's name within its layer, with the spellings {@code r} and {@code red} read as {@code R}. */
    private static String role(ExrChannel channel) {
        String name =
                channel.name().substring(channel.name().lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
        return Set.of("RED", "GREEN", "BLUE", "ALPHA").contains(name) ? name.substring(0, 1) : name;
    }

    int count() {
        return alpha == null ? 3 : 4;
    }

    boolean uses(ExrChannel channel) {
        return Arrays.asList(first, second, third, alpha).contains(channel);
    }

    RgbImage toRgb(ExrImage image) {
        int length = Math.multiplyExact(image.width() * image.height(), count());
        RgbImage rgb = new RgbImage(image.width(), image.height(), count(), new float[length]);
        List<@Nullable ExrChannel> components = Arrays.asList(first, second, third, alpha);
        for (int component = 0; component < count(); component++) {
            ExrChannel channel = components.get(component);
            if (channel != null) {
                copy(image.plane(channel.name()), channel, rgb, component);
            }
        }
        if (lumaChroma) {
            LumaChroma.convertToRgb(
                    rgb, Primaries.luminanceWeights(image.header().chromaticities()));
        }
        return rgb;
    }

    private void copy(float[] plane, ExrChannel channel, RgbImage rgb, int component) {
        int xStep = channel.xSampling();
        int yStep = channel.ySampling();
        if (lumaChroma && (component == 1 || component == 2) && xStep == 2 && yStep == 2) {
            interleave(LumaChroma.upsample(plane, rgb.width() / 2, rgb.height() / 2), 1, 1, rgb, component);
        } else {
            interleave(plane, xStep, yStep, rgb, component);
        }
    }

    private static void interleave(float[] plane, int xStep, int yStep, RgbImage rgb, int component) {
        int at = component;
        for (int y = 0; y < rgb.height(); y++) {
            int row = y / yStep * (rgb.width() / xStep);
            for (int x = 0; x < rgb.width(); x++, at += rgb.channels()) {
                rgb.samples()[at] = plane[row + (xStep == 1 ? x : x / xStep)];
            }
        }
    }
}
