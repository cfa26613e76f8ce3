package dev.fluence.cli.options;

import dev.fluence.render.Passes;
import dev.fluence.scene.View;
import java.time.Duration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of option values. Each says what it expected. */
public final class Values {
    private Values() {}

    /** The size of an image in pixels. */
    record Resolution(int width, int height) {}

    /** Reads "1280x720". */
    public static final class Size implements ITypeConverter<Resolution> {
        @Override
        public Resolution convert(String text) {
            String[] sides = text.split("[xX]", -1);
            if (sides.length != 2) {
                throw expected("a width and a height, such as 1280x720", text);
            }
            long width = whole(sides[0], 1, View.MAX_PIXELS);
            long height = whole(sides[1], 1, View.MAX_PIXELS);
            if (width * height > View.MAX_PIXELS) {
                throw expected("at most " + View.MAX_PIXELS + " pixels", text);
            }
            return new Resolution((int) width, (int) height);
        }
    }

    /** Reads a whole number from 1 up. */
    public static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, 1, Long.MAX_VALUE - 1);
        }
    }

    /** Reads any whole number. */
    public static final class Seed implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return Long.valueOf(text);
            } catch (NumberFormatException e) {
                throw expected("a whole number that fits 64 bits", text);
            }
        }
    }

    /** Reads a whole number between two bounds. */
    public abstract static class Range implements ITypeConverter<Integer> {
        private final int least;
        private final int most;

        protected Range(int least, int most) {
            this.least = least;
            this.most = most;
        }

        @Override
        public Integer convert(String text) {
            return (int) whole(text, least, most);
        }
    }

    /** Reads a number of bounces. */
    public static final class Depth extends Range {
        public Depth() {
            super(0, Integer.MAX_VALUE);
        }
    }

    /** Reads a number of threads. */
    public static final class Threads extends Range {
        public Threads() {
            super(1, 4096);
        }
    }

    /** Reads a TCP port. */
    public static final class Port extends Range {
        public Port() {
            super(1, 65535);
        }
    }

    /** Reads a time in seconds. */
    public static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            double seconds = number(text);
            if (seconds <= 0) {
                throw expected("a number of seconds above 0", text);
            }
            return Duration.ofNanos((long) (seconds * 1e9));
        }
    }

    /** Reads a field of view in degrees. */
    public static final class Angle implements ITypeConverter<Float> {
        @Override
        public Float convert(String text) {
            float degrees = (float) number(text);
            if (degrees <= 0 || degrees >= 180) {
                throw expected("an angle in degrees, above 0 and below 180", text);
            }
            return degrees;
        }
    }

    /** Reads an exposure in stops. */
    public static final class Stops implements ITypeConverter<Float> {
        @Override
        public Float convert(String text) {
            double stops = number(text);
            if (Math.abs(stops) > 64) {
                throw expected("a number of stops from -64 to 64", text);
            }
            return (float) stops;
        }
    }

    /** Reads "1,2.5,-3". */
    public static final class Point implements ITypeConverter<Vector3fc> {
        @Override
        public Vector3fc convert(String text) {
            String[] parts = text.split(",", -1);
            if (parts.length != 3) {
                throw expected("three numbers with commas between them, such as 0,1.5,-4", text);
            }
            return new Vector3f((float) number(parts[0]), (float) number(parts[1]), (float) number(parts[2]));
        }
    }

    /** Checks the form of a device's name. Whether there is one is found out when the render is prepared. */
    public static final class DeviceName implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!Pattern.matches("auto|cpu|(cuda|opencl)(:\\d{1,9})?", text)) {
                throw expected("auto, cpu, cuda, cuda:N, opencl or opencl:N", text);
            }
            return text;
        }
    }

    /** The devices that the shell offers. Asking the drivers which there are would make it slow. */
    public static final class DeviceKinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("auto", "cpu", "cuda", "opencl").iterator();
        }
    }

    /** Checks the form of a list of devices, such as "cuda:0,cuda:1,cpu". */
    public static final class DeviceNames implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            String[] names = text.split(",", -1);
            Set<String> seen = new HashSet<>();
            for (int i = 0; i < names.length; i++) {
                names[i] = new DeviceName().convert(names[i].strip());
                if (names.length > 1 && names[i].equals("auto")) {
                    throw expected("auto alone, or a list of devices by name", text);
                }
                if (!seen.add(names[i].replaceFirst(":0+$", ""))) {
                    throw expected("each device once", text);
                }
            }
            return String.join(",", names);
        }
    }

    /** Reads "100:200". */
    public static final class PassRange implements ITypeConverter<Passes> {
        /** Leaves room in 64 bits to number the paths of every pass. */
        private static final long MAX_END = 1L << 32;

        @Override
        public Passes convert(String text) {
            String[] ends = text.split(":", -1);
            if (ends.length != 2) {
                throw expected("the first pass and the one after the last, such as 0:100", text);
            }
            long start = whole(ends[0], 0, MAX_END - 1);
            long end = whole(ends[1], 0, MAX_END);
            if (end <= start) {
                throw expected("a range that ends after it starts, such as " + start + ":" + (start + 1), text);
            }
            return Passes.range(start, end);
        }
    }

    /** Reads a number between 0 and 1. */
    public static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double fraction = text.endsWith("%") ? 0 : number(text);
            if (fraction <= 0 || fraction >= 1) {
                throw expected("a fraction above 0 and below 1, such as 0.01 for 1%", text);
            }
            return fraction;
        }
    }

    /** Reads a whole number within a range. */
    public static long whole(String text, long least, long most) {
        long value;
        try {
            value = Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            value = least - 1;
        }
        if (value < least || value > most) {
            throw expected("a whole number from " + least + (value > most ? " to " + most : " up"), text);
        }
        return value;
    }

    private static double number(String text) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        // Java would read "1d" as 1, where the user means a day.
        if (!Float.isFinite((float) value) || Character.isLetter(text.charAt(text.length() - 1))) {
            throw expected(text.contains(",") ? "a decimal point in place of the comma" : "a number", text);
        }
        return value;
    }

    private static TypeConversionException expected(String what, String text) {
        return new TypeConversionException("expected " + what + ", but got '" + text + "'");
    }
}
