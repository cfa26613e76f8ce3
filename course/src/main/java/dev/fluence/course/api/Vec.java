package dev.fluence.course.api;

import java.util.Objects;

/** A point or a direction. */
public record Vec(double x, double y, double z) {
    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceSquared(Vec other) {
        Vec between = minus(other);
        return between.dot(between);
    }

    /** Returns this direction at length 1. */
    public Vec unit() {
        return times(1 / length());
    }

    /** Returns x, y or z for the axis 0, 1 or 2. */
    public double get(int axis) {
        return Objects.checkIndex(axis, 3) == 0 ? x : axis == 1 ? y : z;
    }

    /** Returns this vector after a rotation that takes +z to {@code axis}, which has length 1. */
    public Vec around(Vec axis) {
        Vec aside = Math.abs(axis.x) < 0.5 ? new Vec(1, 0, 0) : new Vec(0, 1, 0);
        Vec tangent = aside.cross(axis).unit();
        return tangent.times(x).plus(axis.cross(tangent).times(y)).plus(axis.times(z));
    }
}
