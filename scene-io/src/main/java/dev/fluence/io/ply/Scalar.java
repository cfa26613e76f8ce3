package dev.fluence.io.ply;

import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.util.Locale;

/** The types of PLY's numbers. */
enum Scalar {
    CHAR("int8", 1),
    UCHAR("uint8", 1),
    SHORT("int16", 2),
    USHORT("uint16", 2),
    INT("int32", 4),
    UINT("uint32", 4),
    FLOAT("float32", 4),
    DOUBLE("float64", 8);

    private final String alias;
    final int bytes;

    Scalar(String alias, int bytes) {
        this.alias = alias;
        this.bytes = bytes;
    }

    static Scalar named(String word, Place place) {
        for (Scalar type : values()) {
            if (word.equals(type.alias) || word.equals(type.name().toLowerCase(Locale.ROOT))) {
                return type;
            }
        }
        throw place.error(Text.quote(word) + " is not a PLY type", "use one such as uchar, int or float");
    }

    /** Returns the value that stands for a colour channel at its brightest. */
    float white() {
        return switch (this) {
            case FLOAT, DOUBLE -> 1;
            case USHORT -> 65535;
            default -> 255;
        };
    }
}
