package dev.fluence.exr;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes sense of one part's attributes, and checks those that lay out its pixels. */
final class PartParser {
    private final Input input;
    private final Map<String, RawAttribute> attributes;

    PartParser(Input input, Map<String, RawAttribute> attributes) {
        this.input = input;
        this.attributes = attributes;
    }

    Part parse(int version, int maxChannels) throws ExrException {
        boolean tiled = (version & Version.TILED) != 0;
        boolean deep = (version & Version.DEEP) != 0;
        boolean multiPart = (version & Version.MULTI_PART) != 0;
        if (multiPart) {
            String type = Attributes.text(required("type", "string", 0).array());
            tiled = type.equals("tiledimage") || type.equals("deeptile");
            deep = type.equals("deepscanline") || type.equals("deeptile");
            if (!tiled && !deep && !type.equals("scanlineimage")) {
                throw input.damaged("a part has an unknown type");
            }
        }
        ExrWindow window = window("dataWindow");
        List<ExrChannel> channels = channels(maxChannels);
        for (ExrChannel channel : channels) {
            checkSampling(channel, window, tiled);
        }
        ExrHeader header = new ExrHeader(window, window("displayWindow"), channels, optionalAttributes());
        int code = required("compression", "compression", 1).get() & 0xff;
        Tiling tiling = tiled ? tiling() : null;
        long chunkCount = chunkCount(window, tiling, Compression.withCode(code), multiPart);
        return new Part(header, code, tiling, deep, chunkCount);
    }

    private long chunkCount(
            ExrWindow window, @Nullable Tiling tiling, @Nullable Compression compression, boolean multiPart)
            throws ExrException {
        if (tiling != null) {
            return tiling.tileCount(window);
        }
        if (compression != null) {
            return (window.height() - 1L) / compression.linesPerChunk + 1;
        }
        // We cannot read this part, but must step over its table to reach the others.
        return multiPart
                ? Integer.toUnsignedLong(required("chunkCount", "int", 4).getInt())
                : 0;
    }

    private Map<String, Object> optionalAttributes() {
        Map<String, Object> values = new LinkedHashMap<>();
        attributes.forEach((name, raw) -> {
            if (!Attributes.STRUCTURAL.contains(name)) {
                values.put(name, Attributes.decode(raw));
            }
        });
        return values;
    }

    private ExrWindow window(String name) throws ExrException {
        required(name, "box2i", 16);
        if (Attributes.decode(Objects.requireNonNull(attributes.get(name))) instanceof ExrWindow window) {
            return window;
        }
        throw input.damaged("the " + name + " is empty or too large");
    }

    private Tiling tiling() throws ExrException {
        ByteBuffer bytes = required("tiles", "tiledesc", 9);
        int width = bytes.getInt();
        int height = bytes.getInt();
        int mode = bytes.get() & 0xff;
        if (width <= 0 || height <= 0 || (mode & 15) > Tiling.RIP_MAP || mode >> 4 > 1) {
            throw input.damaged("the tile size or level mode is impossible");
        }
        return new Tiling(width, height, mode & 15, mode >> 4 == 1);
    }

    private List<ExrChannel> channels(int maxChannels) throws ExrException {
        ByteBuffer bytes = required("channels", "chlist", 1);
        Map<String, ExrChannel> channels = new TreeMap<>(Names.FILE_ORDER);
        try {
            for (String name = readName(bytes); !name.isEmpty(); name = readName(bytes)) {
                int type = bytes.getInt();
                boolean linear = (bytes.getInt() & 0xff) != 0;
                if (type < 0 || type >= SampleType.values().length || channels.containsKey(name)) {
                    throw input.damaged("channel " + Names.quote(name) + " is listed twice or has an unknown type");
                }
                if (channels.size() == maxChannels) {
                    throw input.damaged("there are more channels than the limit of 65536");
                }
                channels.put(
                        name, new ExrChannel(name, SampleType.values()[type], bytes.getInt(), bytes.getInt(), linear));
            }
        } catch (BufferUnderflowException e) {
            throw input.damaged("the channel list has no end");
        }
        if (channels.isEmpty()) {
            throw input.damaged("there are no channels");
        }
        return List.copyOf(channels.values());
    }

    private String readName(ByteBuffer bytes) throws ExrException {
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (byte next = bytes.get(); next != 0; next = bytes.get()) {
            if (name.size() == Names.MAX_BYTES) {
                throw input.damaged("a channel's name has no end");
            }
            name.write(next);
        }
        return Attributes.text(name.toByteArray());
    }

    private void checkSampling(ExrChannel channel, ExrWindow window, boolean tiled) throws ExrException {
        int x = channel.xSampling();
        int y = channel.ySampling();
        boolean allowed = tiled ? x == 1 && y == 1 : x > 0 && y > 0;
        if (!allowed
                || window.x() % x != 0
                || window.width() % x != 0
                || window.y() % y != 0
                || window.height() % y != 0) {
            throw input.damaged("channel " + Names.quote(channel.name()) + " cannot have sampling " + x + "x" + y);
        }
    }

    private ByteBuffer required(String name, String type, int minSize) throws ExrException {
        RawAttribute raw = attributes.get(name);
        if (raw == null || !raw.type().equals(type) || raw.bytes().length < minSize) {
            throw input.damaged("the header has no valid attribute \"" + name + "\"");
        }
        return ByteBuffer.wrap(raw.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
