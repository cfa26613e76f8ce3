package dev.fluence.exr.imageio;

import java.util.List;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadataFormatImpl;

/** Describes the native metadata tree: a root whose children are windows, channels and attributes. */
public final class ExrMetadataFormat extends IIOMetadataFormatImpl {
    private ExrMetadataFormat() {
        super(Format.METADATA, 0, Integer.MAX_VALUE);
        for (String window : List.of("dataWindow", "displayWindow")) {
            addElement(window, Format.METADATA, CHILD_POLICY_EMPTY);
            for (String field : List.of("x", "y", "width", "height")) {
                addAttribute(window, field, DATATYPE_INTEGER, true, null);
            }
        }
        addElement("channel", Format.METADATA, CHILD_POLICY_EMPTY);
        addAttribute("channel", "name", DATATYPE_STRING, true, null);
        addAttribute("channel", "type", DATATYPE_STRING, true, null, List.of("UINT", "HALF", "FLOAT"));
        addElement("attribute", Format.METADATA, CHILD_POLICY_EMPTY);
        addAttribute("attribute", "name", DATATYPE_STRING, true, null);
        addAttribute("attribute", "value", DATATYPE_STRING, false, null);
        addObjectValue("attribute", Object.class, false, null);
    }

    /** Called by {@code javax.imageio}, through reflection. */
    public static ExrMetadataFormat getInstance() {
        return new ExrMetadataFormat();
    }

    @Override
    public boolean canNodeAppear(String element, ImageTypeSpecifier type) {
        return true;
    }
}
