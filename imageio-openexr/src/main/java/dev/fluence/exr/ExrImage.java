package dev.fluence.exr;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A header and one plane of samples for each of its channels.
 *
 * <p>A plane covers the data window, row by row from the top; a subsampled channel's is smaller by its sampling
 * factors. Planes are shared with the caller, never copied.
 */
public final class ExrImage {
    private final ExrHeader header;
    private final Map<String, Plane> planes;

    ExrImage(ExrHeader header, Map<String, Plane> planes) {
        this.header = header;
        this.planes = Map.copyOf(planes);
    }

    /** Starts an image of this size, with both windows at the origin. */
    public static Builder builder(int width, int height) {
        return new Builder(ExrWindow.of(width, height));
    }

    /** Starts an image whose planes cover this window. The display window is the same until it is set. */
    public static Builder builder(ExrWindow dataWindow) {
        return new Builder(dataWindow);
    }

    /** Returns the windows, channels and attributes. */
    public ExrHeader header() {
        return header;
    }

    /** Returns the width of the data window. */
    public int width() {
        return header.dataWindow().width();
    }

    /** Returns the height of the data window. */
    public int height() {
        return header.dataWindow().height();
    }

    /** Tells whether there is a channel with this full name. */
    public boolean has(String channel) {
        return planes.containsKey(channel);
    }

    /** Returns a channel's samples. A uint channel is converted to a new array, which rounds values above 2^24. */
    public float[] plane(String channel) {
        return stored(channel).floats();
    }

    /** Returns a uint channel's exact samples. */
    public int[] uintPlane(String channel) {
        if (stored(channel) instanceof Plane.Uints uints) {
            return uints.samples();
        }
        throw new IllegalArgumentException("channel " + channel + " holds floats; call plane");
    }

    /**
     * Returns the data window as RGB or RGBA, in the file's own primaries. Luminance and chroma are converted, and a
     * lone channel is grey. If the main layer has no colour, the first layer that has stands in.
     */
    public RgbImage toRgb() {
        return ColorChannels.of(header).toRgb(this);
    }

    /** As {@link #toRgb}, then converted from the file's primaries and white point to those of Rec.709. */
    public RgbImage toRec709() {
        RgbImage rgb = toRgb();
        Primaries.convertToRec709(rgb, header.chromaticities());
        return rgb;
    }

    Plane stored(String channel) {
        Plane plane = planes.get(channel);
        if (plane == null) {
            List<String> names =
                    header.channels().stream().map(ExrChannel::name).toList();
            throw new IllegalArgumentException("no channel is named " + channel + "; the image has " + names);
        }
        return plane;
    }

    /** Gathers channels and attributes. Each method throws IllegalArgumentException for what no file could hold. */
    public static final class Builder {
        private final ExrWindow dataWindow;
        private final Map<String, ExrChannel> channels = new TreeMap<>(Names.FILE_ORDER);
        private final Map<String, Plane> planes = new HashMap<>();
        private final Map<String, Object> attributes = new LinkedHashMap<>();
        private ExrWindow displayWindow;

        private Builder(ExrWindow dataWindow) {
            this.dataWindow = dataWindow;
            this.displayWindow = dataWindow;
        }

        /** Sets the frame of which the data window is a crop. */
        public Builder displayWindow(ExrWindow window) {
            displayWindow = window;
            return this;
        }

        /** Adds a half or float channel. A name such as {@code albedo.R} puts it in a layer. */
        public Builder channel(String name, SampleType type, float[] samples) {
            if (type == SampleType.UINT) {
                throw new IllegalArgumentException("channel " + name + ": give uint samples as an int[]");
            }
            return add(name, type, new Plane.Floats(samples, type), samples.length);
        }

        /** Adds a uint channel. */
        public Builder channel(String name, int[] samples) {
            return add(name, SampleType.UINT, new Plane.Uints(samples), samples.length);
        }

        /** Sets an attribute to a value of one of the types that {@link ExrHeader#attributes} lists. */
        public Builder attribute(String name, Object value) {
            Names.check(name);
            HeaderWriter.checkAttribute(name, value);
            attributes.put(name, value);
            return this;
        }

        /** Returns the image, which needs at least one channel. */
        public ExrImage build() {
            if (channels.isEmpty()) {
                throw new IllegalArgumentException("an image needs at least one channel");
            }
            return new ExrImage(
                    new ExrHeader(dataWindow, displayWindow, List.copyOf(channels.values()), attributes), planes);
        }

        private Builder add(String name, SampleType type, Plane plane, int length) {
            Names.check(name);
            ExrChannel channel = new ExrChannel(name, type, 1, 1, false);
            if (length != channel.sampleCount(dataWindow)) {
                throw new IllegalArgumentException("channel " + name + " has " + length + " samples, but the image has "
                        + channel.sampleCount(dataWindow) + " pixels");
            }
            if (channels.putIfAbsent(name, channel) != null) {
                throw new IllegalArgumentException("there is already a channel named " + name);
            }
            planes.put(name, plane);
            return this;
        }
    }
}
