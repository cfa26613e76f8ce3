package dev.fluence.exr;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a file says about one of its parts, short of the pixels. */
public final class ExrHeader {
    private final ExrWindow dataWindow;
    private final ExrWindow displayWindow;
    private final List<ExrChannel> channels;
    private final Map<String, Object> attributes;

    ExrHeader(
            ExrWindow dataWindow, ExrWindow displayWindow, List<ExrChannel> channels, Map<String, Object> attributes) {
        this.dataWindow = dataWindow;
        this.displayWindow = displayWindow;
        this.channels = List.copyOf(channels);
        this.attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    /** Returns the pixels that the file stores. */
    public ExrWindow dataWindow() {
        return dataWindow;
    }

    /** Returns the frame of the picture, which a crop leaves partly empty and overscan exceeds. */
    public ExrWindow displayWindow() {
        return displayWindow;
    }

    /** Returns the channels in the file's order, which is by name. */
    public List<ExrChannel> channels() {
        return channels;
    }

    /**
     * Returns all attributes but those that lay out the file (channels, windows, compression, tiles and the like).
     *
     * <p>A value is a {@link String}, {@link Integer}, {@link Float}, {@link Double}, {@link Chromaticities},
     * {@link ExrWindow} (box2i), {@code List<String>}, {@code int[]} (v2i, v3i), {@code float[]} (v2f, v3f, m33f,
     * m44f), {@code double[]} (v2d, v3d, m33d, m44d) or, for any other type, a {@link RawAttribute}.
     */
    public Map<String, Object> attributes() {
        return attributes;
    }

    /** Returns the named attribute, if there is one and it is of this type. */
    public <T> Optional<T> attribute(String name, Class<T> type) {
        return Optional.ofNullable(attributes.get(name))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Tells whether {@link ExrImage#toRgb} gives this image an alpha component. */
    public boolean hasAlpha() {
        return ColorChannels.of(this).alpha() != null;
    }

    /** Returns the colour space of the R, G and B channels: Rec.709 unless the file names another. */
    public Chromaticities chromaticities() {
        return attribute("chromaticities", Chromaticities.class).orElse(Chromaticities.REC_709);
    }
}
