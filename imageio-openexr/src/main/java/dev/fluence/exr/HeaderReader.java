package dev.fluence.exr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the version field and the attributes of each part. */
final class HeaderReader {
    /** These bound the memory that headers can take, far above what real files need. */
    private static final int MAX_BYTES = 32 << 20;

    private static final int MAX_ATTRIBUTES = 200_000;
    private static final int MAX_CHANNELS = 65_536;
    private static final String HEADER = "the header";

    private final Input input;
    private long byteCount;
    private int attributeCount;
    private int channelCount;

    private HeaderReader(Input input) {
        this.input = input;
    }

    /** Reads from the start of the file, and stops at the first offset table. */
    static List<Part> readParts(Input input) throws IOException {
        if (!input.hasMore(4) || input.readInt(HEADER) != Version.MAGIC) {
            throw input.refuse("not an OpenEXR file, since it does not start with the bytes 76 2f 31 01");
        }
        int version = input.readInt(HEADER);
        if ((version & ~Version.KNOWN_FLAGS) != Version.NUMBER) {
            throw input.refuse(String.format(
                    Locale.ROOT,
                    "OpenEXR version %d with flags 0x%x is not supported; save the image as version 2",
                    version & Version.NUMBER_MASK,
                    version & ~Version.NUMBER_MASK));
        }
        return new HeaderReader(input).readParts(version);
    }

    private List<Part> readParts(int version) throws IOException {
        List<Part> parts = new ArrayList<>();
        Map<String, RawAttribute> attributes = readAttributes();
        do {
            Part part = new PartParser(input, attributes).parse(version, MAX_CHANNELS - channelCount);
            channelCount += part.header().channels().size();
            parts.add(part);
            attributes = (version & Version.MULTI_PART) == 0 ? Map.of() : readAttributes();
        } while (!attributes.isEmpty());
        return parts;
    }

    private Map<String, RawAttribute> readAttributes() throws IOException {
        Map<String, RawAttribute> attributes = new LinkedHashMap<>();
        for (String name = readName(); !name.isEmpty(); name = readName()) {
            String type = readName();
            int size = input.readInt(HEADER);
            String what = "attribute " + Names.quote(name);
            input.require(size, what);
            // As Java objects, the short strings of a list take about ten times their bytes in the file.
            byteCount += name.length() + type.length() + size * (type.equals("stringvector") ? 10L : 1L);
            if (byteCount > MAX_BYTES || ++attributeCount > MAX_ATTRIBUTES) {
                throw input.damaged("the headers pass the limit of 32 MB or " + MAX_ATTRIBUTES + " attributes");
            }
            attributes.put(name, new RawAttribute(type, input.readBytes(size, what)));
        }
        return attributes;
    }

    private String readName() throws IOException {
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (int next = input.readByte(HEADER); next != 0; next = input.readByte(HEADER)) {
            if (name.size() == Names.MAX_BYTES) {
                throw input.damaged("the name before byte " + input.position() + " has no end");
            }
            name.write(next);
        }
        return Attributes.text(name.toByteArray());
    }
}
