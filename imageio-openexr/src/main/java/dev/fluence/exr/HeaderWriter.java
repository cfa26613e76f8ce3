package dev.fluence.exr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Encodes the start of a single-part scanline file. */
final class HeaderWriter {
    /** Every file must have these, with these types. */
    private static final Map<String, Object> DEFAULTS =
            Map.of("pixelAspectRatio", 1f, "screenWindowCenter", new float[2], "screenWindowWidth", 1f);

    private static final byte INCREASING_Y = 0;

    private HeaderWriter() {}

    /** Throws IllegalArgumentException for an attribute that would make the file unreadable. */
    static void checkAttribute(String name, Object value) {
        if (Attributes.STRUCTURAL.contains(name)) {
            throw new IllegalArgumentException("the attribute name " + name + " is reserved; choose another");
        }
        String type = Attributes.encode(value).type();
        String wanted = Attributes.encode(DEFAULTS.getOrDefault(name, value)).type();
        if (!type.equals(wanted)) {
            throw new IllegalArgumentException("attribute " + name + " must be a " + wanted + ", not a " + type);
        }
        if (value instanceof Float number && !isInRange(name, number)) {
            throw new IllegalArgumentException("attribute " + name + " cannot be " + number);
        }
    }

    /** The OpenEXR library refuses a file in which either of these is out of range. */
    private static boolean isInRange(String name, float value) {
        return switch (name) {
            case "pixelAspectRatio" -> value >= 1e-6f && value <= 1e6f;
            case "screenWindowWidth" -> value >= 0;
            default -> true;
        };
    }

    static Output encode(ExrHeader header, Compression compression) {
        Map<String, Object> values = new TreeMap<>(Names.FILE_ORDER);
        values.putAll(DEFAULTS);
        values.putAll(header.attributes());
        values.put("channels", channelList(header.channels()));
        values.put("compression", new RawAttribute("compression", new byte[] {(byte) compression.ordinal()}));
        values.put("dataWindow", header.dataWindow());
        values.put("displayWindow", header.displayWindow());
        values.put("lineOrder", new RawAttribute("lineOrder", new byte[] {INCREASING_Y}));

        List<String> names = new ArrayList<>(values.keySet());
        header.channels().forEach(channel -> names.add(channel.name()));
        values.values().forEach(value -> names.add(Attributes.encode(value).type()));
        boolean longNames = names.stream().anyMatch(name -> Names.bytes(name).length > Names.MAX_SHORT_BYTES);

        Output out = new Output().ints(Version.MAGIC, Version.NUMBER | (longNames ? Version.LONG_NAMES : 0));
        values.forEach((name, value) -> {
            RawAttribute raw = Attributes.encode(value);
            out.name(name).name(raw.type()).sized(raw.bytes());
        });
        return out.name("");
    }

    private static RawAttribute channelList(List<ExrChannel> channels) {
        Output out = new Output();
        for (ExrChannel channel : channels) {
            int linear = channel.perceptuallyLinear() ? 1 : 0;
            out.name(channel.name()).ints(channel.type().ordinal(), linear, channel.xSampling(), channel.ySampling());
        }
        return out.name("").as("chlist");
    }
}
