package dev.fluence.io.image;

import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Sources;
import dev.fluence.io.source.Text;
import dev.fluence.scene.Image;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The images of one scene. Asking twice gives the same object. Threads may decode different files at once. */
public final class Images {
    private final Sources sources;
    private final Diagnostics diagnostics;
    private final Map<Object, Entry> entries = new ConcurrentHashMap<>();

    public Images(Sources sources, Diagnostics diagnostics) {
        this.sources = sources;
        this.diagnostics = diagnostics;
    }

    /** Loads the texture that a scene names. A missing file is a warning, and a damaged one an error. */
    public Optional<Image> find(Path folder, String name, Place namedAt, Encoding encoding, Channel channel) {
        Optional<Path> file = FileNames.find(folder, name, namedAt);
        if (file.isEmpty()) {
            reportMissing(name, namedAt);
        }
        return file.map(found -> load(found, encoding, channel));
    }

    /** Warns of a texture that is not there. */
    public void reportMissing(String name, Place namedAt) {
        diagnostics.warn("missing texture", namedAt, "the texture " + Text.quote(name) + " is missing");
    }

    /** Loads a PNG, JPEG, TGA, BMP, HDR, PFM or EXR file. */
    public Image load(Path file, Encoding encoding, Channel channel) {
        sources.record(file);
        return entry(file.toAbsolutePath().normalize())
                .get(new Use(encoding, channel), Place.of(file), () -> ImageDecoder.decode(file));
    }

    /** Loads an image that is held inside the file at {@code place}. Equal keys stand for the same image. */
    public Image loadEmbedded(Object key, Supplier<byte[]> content, Place place, Encoding encoding, Channel channel) {
        return entry(key).get(new Use(encoding, channel), place, () -> ImageDecoder.decode(content.get(), place));
    }

    /** Decodes a file ahead of its use, so that a loader can give the work to other threads. */
    public void prefetch(Path file) {
        sources.record(file);
        entry(file.toAbsolutePath().normalize()).pixels(Place.of(file), () -> ImageDecoder.decode(file));
    }

    /** As {@link #prefetch}, for {@link #loadEmbedded}. */
    public void prefetchEmbedded(Object key, Supplier<byte[]> content, Place place) {
        entry(key).pixels(place, () -> ImageDecoder.decode(content.get(), place));
    }

    private Entry entry(Object key) {
        return entries.computeIfAbsent(key, unused -> new Entry());
    }

    private record Use(Encoding encoding, Channel channel) {}

    /** One file. Its decoded pixels are kept for its other channels only while there is memory to spare. */
    private final class Entry {
        private final Map<Use, Image> images = new HashMap<>();
        private SoftReference<Pixels> decoded = new SoftReference<>(null);

        synchronized Image get(Use use, Place place, Supplier<Pixels> decoder) {
            return images.computeIfAbsent(use, unused -> pixels(place, decoder).select(use.channel, use.encoding));
        }

        synchronized Pixels pixels(Place place, Supplier<Pixels> decoder) {
            Pixels pixels = decoded.get();
            if (pixels == null) {
                pixels = decoder.get();
                if (pixels.zeroNonFinite() > 0) {
                    diagnostics.warn(place, "an image has NaN or infinite pixels, which count as black");
                }
                decoded = new SoftReference<>(pixels);
            }
            return pixels;
        }
    }
}
