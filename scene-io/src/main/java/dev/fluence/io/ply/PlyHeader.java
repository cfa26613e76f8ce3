package dev.fluence.io.ply;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import dev.fluence.io.source.TextScanner;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY file says it holds.
 *
 * @param order null for ASCII
 * @param texture the image that a {@code TextureFile} comment names, as MeshLab writes it
 */
record PlyHeader(
        @Nullable ByteOrder order,
        List<Element> elements,
        @Nullable String texture) {
    private static final int MAX_COUNT = IntList.MAX_LENGTH / 3;

    // A face may have under three corners, but in a large mesh hardly any do. So a cut is found before it is reached.
    private static final int MANY_FACES = 100_000;
    private static final double LEAST_MEAN_CORNERS = 2.9;

    /** A number or, if it has a {@code countType}, a list of numbers. */
    record Property(String name, Scalar type, @Nullable Scalar countType) {}

    /** A table of {@code count} rows. */
    record Element(String name, int count, List<Property> properties, Place place) {
        /** Returns the column of the first of these names that is there as a list or as a number, or -1. */
        int column(boolean list, String... names) {
            for (String wanted : names) {
                for (int i = 0; i < properties.size(); i++) {
                    if (properties.get(i).name.equals(wanted) && (properties.get(i).countType != null) == list) {
                        return i;
                    }
                }
            }
            return -1;
        }
    }

    /** Reads the header, and leaves the scanner at the first byte of data. */
    static PlyHeader read(TextScanner text) {
        if (!text.skipWhitespace() || !text.word().equalsIgnoreCase("ply")) {
            if (text.lastWord().equals("version")) {
                throw text.place().error("this is a Git LFS pointer, not the PLY file", "run git lfs pull");
            }
            throw text.place().error("the file does not start with \"ply\"", "check that it is a PLY file");
        }
        ByteOrder order = null;
        String texture = null;
        List<Element> elements = new ArrayList<>();
        boolean crlf = text.peek() == '\r' && text.read() == '\r' && text.peek() == '\n';
        while (text.skipWhitespace()) {
            Place place = text.place();
            String keyword = text.word();
            switch (keyword) {
                case "format" -> order = byteOrder(text.word(), place);
                case "element" -> elements.add(new Element(text.word(), count(text), new ArrayList<>(), place));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw place.error("a property comes before any element", "put an element line above it");
                    }
                    elements.get(elements.size() - 1).properties.add(property(text));
                }
                case "comment" -> texture = text.word().equalsIgnoreCase("TextureFile") ? text.restOfLine() : texture;
                case "obj_info" -> {}
                case "end_header" -> {
                    // Binary data may itself start with a line feed, so take only what ended the first line.
                    text.hasWord();
                    if (text.read() == '\r' && crlf) {
                        text.read();
                    }
                    return new PlyHeader(order, elements, texture);
                }
                default ->
                    throw place.error(Text.quote(keyword) + " does not belong in a PLY header", "remove the line");
            }
            text.skipLine();
        }
        throw text.place().error("the file is truncated: it has no end_header", BadInput.FETCH_AGAIN);
    }

    /** Refuses a header that promises more than a file of this many bytes can hold. */
    void checkFits(long length) {
        double needed = 0;
        for (Element element : elements) {
            for (Property property : element.properties) {
                Scalar first = property.countType != null ? property.countType : property.type;
                needed += (double) element.count * (order == null ? 2 : first.bytes);
                if (property.countType != null
                        && property.name.startsWith("vertex_ind")
                        && element.count > MANY_FACES) {
                    needed += element.count * LEAST_MEAN_CORNERS * (order == null ? 2 : property.type.bytes);
                }
            }
            if (needed > length) {
                throw element.place.error(
                        "the header promises " + element.count + " of " + Text.quote(element.name)
                                + ", more than the file holds: it is truncated or damaged",
                        BadInput.FETCH_AGAIN);
            }
        }
    }

    private static @Nullable ByteOrder byteOrder(String format, Place place) {
        return switch (format) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default ->
                throw place.error(
                        Text.quote(format) + " is not a PLY format",
                        "use ascii, binary_little_endian or binary_big_endian");
        };
    }

    private static int count(TextScanner text) {
        double count = text.number();
        if (count < 0 || count > MAX_COUNT || count != Math.rint(count)) {
            throw text.place()
                    .error(
                            "the header promises " + Text.quote(text.lastWord())
                                    + " elements, but a count is from 0 to " + MAX_COUNT,
                            BadInput.FETCH_AGAIN);
        }
        return (int) count;
    }

    private static Property property(TextScanner text) {
        String first = text.word();
        Scalar countType = first.equals("list") ? Scalar.named(text.word(), text.place()) : null;
        Scalar type = Scalar.named(countType != null ? text.word() : first, text.place());
        String name = text.word();
        if (!name.equals(Text.printable(name))) {
            throw text.place().error("the name " + Text.quote(name) + " is damaged", BadInput.FETCH_AGAIN);
        }
        return new Property(name, type, countType);
    }
}
