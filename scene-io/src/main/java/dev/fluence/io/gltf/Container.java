package dev.fluence.io.gltf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Sources;
import dev.fluence.io.source.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The two forms of a glTF file: JSON alone, or GLB, which is JSON and one buffer. The content tells which.
 *
 * @param binary a GLB's buffer
 */
record Container(Json root, @Nullable Blob binary) {
    private static final String MAGIC = "glTF";
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int JSON_CHUNK = 0x4e4f534a;
    private static final int BINARY_CHUNK = 0x004e4942;

    static Container read(Path file, Sources sources) {
        try (InputStream in = sources.open(file)) {
            in.mark(MAGIC.length());
            boolean glb = new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC);
            in.reset();
            if (!glb) {
                return new Container(JsonReader.read(decode(in), file, true), null);
            }
            long length = Sources.knownLength(file);
            return unpack(length < 0 ? Blob.of(in.readAllBytes()) : new Blob.InFile(file, 0, length), Place.of(file));
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
    }

    private static Container unpack(Blob glb, Place place) throws IOException {
        ByteBuffer header = part(glb, 0, HEADER_BYTES, place).read(place);
        if (header.getInt(4) != 2) {
            throw place.error("this is GLB version " + header.getInt(4) + ", and only 2 is read", "export glTF 2.0");
        }
        Blob whole = part(glb, 0, Integer.toUnsignedLong(header.getInt(8)), place);
        Blob json = chunk(whole, HEADER_BYTES, JSON_CHUNK, place);
        if (json == null) {
            throw place.error("the GLB file does not start with its JSON", BadInput.FETCH_AGAIN);
        }
        long next = HEADER_BYTES + CHUNK_HEADER_BYTES + json.length();
        Blob binary = next + CHUNK_HEADER_BYTES <= whole.length() ? chunk(whole, next, BINARY_CHUNK, place) : null;
        String text = decode(new ByteArrayInputStream(json.read(place).array()));
        return new Container(JsonReader.read(text, place.file(), false), binary);
    }

    private static @Nullable Blob chunk(Blob glb, long offset, int type, Place place) {
        ByteBuffer header = part(glb, offset, CHUNK_HEADER_BYTES, place).read(place);
        Blob content = part(glb, offset + CHUNK_HEADER_BYTES, Integer.toUnsignedLong(header.getInt(0)), place);
        return header.getInt(4) == type ? content : null;
    }

    private static Blob part(Blob glb, long offset, long length, Place place) {
        if (offset + length > glb.length()) {
            throw place.error("the file is truncated: it holds less than its header promises", BadInput.FETCH_AGAIN);
        }
        return glb.slice(offset, length);
    }

    private static String decode(InputStream in) throws IOException {
        byte[] bytes = Text.asciiCompatible(in).readAllBytes();
        return Text.decode(bytes, 0, bytes.length);
    }
}
