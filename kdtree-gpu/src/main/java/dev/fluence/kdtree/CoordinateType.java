package dev.fluence.kdtree;

/** The scalar type of a point's coordinates. */
public enum CoordinateType {
    FLOAT(Float.BYTES),
    INT(Integer.BYTES),
    DOUBLE(Double.BYTES);

    private final int bytes;

    CoordinateType(int bytes) {
        this.bytes = bytes;
    }

    /** The size of one coordinate. */
    public int bytes() {
        return bytes;
    }
}
