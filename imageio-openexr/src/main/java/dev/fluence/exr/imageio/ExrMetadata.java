package dev.fluence.exr.imageio;

import dev.fluence.exr.ExrHeader;
import dev.fluence.exr.ExrImage;
import dev.fluence.exr.ExrWindow;
import dev.fluence.exr.SampleType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** A header as a metadata tree. In the standard tree, the attributes that are strings are text entries. */
final class ExrMetadata extends IIOMetadata {
    private static final String STANDARD = IIOMetadataFormatImpl.standardMetadataFormatName;

    private final Map<String, ExrWindow> windows = new TreeMap<>();
    private final Map<String, SampleType> channels = new LinkedHashMap<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();

    ExrMetadata() {
        super(true, Format.METADATA, ExrMetadataFormat.class.getName(), null, null);
    }

    ExrMetadata(ExrHeader header) {
        this();
        windows.put("dataWindow", header.dataWindow());
        windows.put("displayWindow", header.displayWindow());
        header.channels().forEach(channel -> channels.put(channel.name(), channel.type()));
        attributes.putAll(header.attributes());
    }

    /** Takes what it can from the metadata of any format. */
    static ExrMetadata from(@Nullable IIOMetadata other) {
        if (other instanceof ExrMetadata metadata) {
            return metadata;
        }
        ExrMetadata metadata = new ExrMetadata();
        if (other != null && other.isStandardMetadataFormatSupported()) {
            metadata.mergeText(other.getAsTree(STANDARD));
        }
        return metadata;
    }

    List<String> channelNames() {
        return List.copyOf(channels.keySet());
    }

    SampleType channelType(String name, SampleType otherwise) {
        return channels.getOrDefault(name, otherwise);
    }

    /** Starts an image. The windows apply unless the data window is for an image of another size. */
    ExrImage.Builder builder(int width, int height) {
        ExrWindow data = windows.getOrDefault("dataWindow", ExrWindow.of(width, height));
        ExrImage.Builder builder = data.width() == width && data.height() == height
                ? ExrImage.builder(data).displayWindow(windows.getOrDefault("displayWindow", data))
                : ExrImage.builder(width, height);
        attributes.forEach(builder::attribute);
        return builder;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public void reset() {
        windows.clear();
        channels.clear();
        attributes.clear();
    }

    @Override
    public Node getAsTree(String format) {
        if (isStandard(format)) {
            return getStandardTree();
        }
        IIOMetadataNode root = new IIOMetadataNode(format);
        windows.forEach((name, w) -> add(root, name, "x", w.x(), "y", w.y(), "width", w.width(), "height", w.height()));
        channels.forEach((name, type) -> add(root, "channel", "name", name, "type", type));
        attributes.forEach((name, value) -> add(root, "attribute", "name", name, "value", text(value))
                .setUserObject(value instanceof String ? null : value));
        return root;
    }

    @Override
    public void mergeTree(String format, Node root) throws IIOInvalidTreeException {
        boolean standard = isStandard(format);
        if (!format.equals(root.getNodeName())) {
            throw new IIOInvalidTreeException("the root must be named " + format, root);
        }
        if (standard) {
            mergeText(root);
            return;
        }
        for (Node node = root.getFirstChild(); node != null; node = node.getNextSibling()) {
            try {
                merge(node);
            } catch (IllegalArgumentException e) {
                throw new IIOInvalidTreeException(node.getNodeName() + ": " + e.getMessage(), e, node);
            }
        }
    }

    @Override
    protected IIOMetadataNode getStandardTextNode() {
        IIOMetadataNode text = new IIOMetadataNode("Text");
        attributes.forEach((name, value) -> {
            if (value instanceof String) {
                add(text, "TextEntry", "keyword", name, "value", value);
            }
        });
        return text;
    }

    private void merge(Node node) {
        switch (node.getNodeName()) {
            case "dataWindow", "displayWindow" ->
                windows.put(
                        node.getNodeName(),
                        new ExrWindow(
                                number(node, "x"), number(node, "y"), number(node, "width"), number(node, "height")));
            case "channel" -> channels.put(field(node, "name"), SampleType.valueOf(field(node, "type")));
            case "attribute" -> {
                Object object = node instanceof IIOMetadataNode typed ? typed.getUserObject() : null;
                attributes.put(field(node, "name"), object != null ? object : field(node, "value"));
            }
            default -> throw new IllegalArgumentException("there is no such element");
        }
    }

    private void mergeText(Node node) {
        if (node.getNodeName().equals("TextEntry") && has(node, "keyword") && has(node, "value")) {
            attributes.put(field(node, "keyword"), field(node, "value"));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            mergeText(child);
        }
    }

    private static boolean isStandard(String format) {
        if (!STANDARD.equals(format) && !Format.METADATA.equals(format)) {
            throw new IllegalArgumentException("there is no metadata format named " + format);
        }
        return STANDARD.equals(format);
    }

    private static IIOMetadataNode add(Node parent, String element, Object... namesAndValues) {
        IIOMetadataNode node = new IIOMetadataNode(element);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            node.setAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
        parent.appendChild(node);
        return node;
    }

    /** Prints arrays by their elements, and all else as it prints itself. */
    private static String text(Object value) {
        String bracketed = Arrays.deepToString(new Object[] {value});
        return bracketed.substring(1, bracketed.length() - 1);
    }

    private static boolean has(Node node, String name) {
        return node.getAttributes().getNamedItem(name) != null;
    }

    private static String field(Node node, String name) {
        if (!has(node, name)) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return node.getAttributes().getNamedItem(name).getNodeValue();
    }

    private static int number(Node node, String name) {
        return Integer.parseInt(field(node, name));
    }
}
