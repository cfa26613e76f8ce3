package dev.fluence.io.gltf;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the bytes that buffers, buffer views and URIs stand for. Thread-safe. */
final class Buffers {
    private final Container container;
    private final Sources sources;
    private final Map<Json, Blob> buffers = new ConcurrentHashMap<>();

    Buffers(Container container, Sources sources) {
        this.container = container;
        this.sources = sources;
    }

    /** Returns the bytes of a buffer view. */
    Blob view(Json view) {
        Blob buffer =
                buffers.computeIfAbsent(view.get("buffer").in(container.root().get("buffers")), this::open);
        long offset = view.get("byteOffset").whole(0);
        long length = view.get("byteLength").whole();
        if (offset + length > buffer.length()) {
            throw view.error("reaches past the end of its buffer", BadInput.FETCH_AGAIN);
        }
        return buffer.slice(offset, length);
    }

    /** Returns whether a URI holds its data itself. */
    static boolean isData(Json uri) {
        return uri.text().regionMatches(true, 0, "data:", 0, "data:".length());
    }

    static byte[] data(Json uri) {
        String text = uri.text();
        int comma = text.indexOf(',');
        if (!text.startsWith(";base64", comma - ";base64".length())) {
            throw uri.expected("a data URI in base64");
        }
        try {
            return Base64.getDecoder().decode(text.substring(comma + 1));
        } catch (IllegalArgumentException e) {
            throw uri.error("has damaged base64", BadInput.FETCH_AGAIN).causedBy(e);
        }
    }

    /** Finds the file that a URI names. Some exporters forget to escape a percent sign, so both readings are tried. */
    static Optional<Path> file(Json uri) {
        Path folder = FileNames.folderOf(uri.place().file());
        return FileNames.find(folder, FileNames.unescape(uri.text()), uri.place())
                .or(() -> FileNames.find(folder, uri.text(), uri.place()));
    }

    private Blob open(Json buffer) {
        Blob content = content(buffer.get("uri"));
        long promised = buffer.get("byteLength").whole();
        if (promised > content.length()) {
            String holder = content instanceof Blob.InFile part ? part.file().toString() : "its data";
            throw buffer.error(
                    "promises " + promised + " bytes, but " + holder + " is truncated to " + content.length(),
                    BadInput.FETCH_AGAIN);
        }
        return content;
    }

    private Blob content(Json uri) {
        Blob binary = container.binary();
        if (!uri.isPresent() && binary != null) {
            return binary;
        }
        if (isData(uri)) {
            return Blob.of(data(uri));
        }
        Path file = file(uri)
                .orElseGet(() -> FileNames.require(
                        FileNames.folderOf(uri.place().file()), FileNames.unescape(uri.text()), uri.place()));
        sources.record(file);
        try {
            return new Blob.InFile(file, 0, Files.size(file));
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
    }
}
