package dev.fluence.exr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An attribute of a type that has no Java form here, kept as its little-endian bytes so that it can be written back. */
public record RawAttribute(String type, byte[] bytes) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RawAttribute raw && type.equals(raw.type) && Arrays.equals(bytes, raw.bytes);
    }

    @Override
    public int hashCode() {
        return 31 * type.hashCode() + Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return type + " of " + bytes.length + " bytes";
    }
}
