package dev.fluence.scene;

import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Argument checks. Each message names the argument at fault. */
final class Checks {
    private Checks() {}

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    static void positive(float value, String name) {
        require(value > 0 && Float.isFinite(value), name + " must be a positive number, but is " + value);
    }

    static void notNegative(Color color, String name) {
        require(color.r() >= 0 && color.g() >= 0 && color.b() >= 0, name + " must not be negative, but is " + color);
    }

    static void finite(float[] values, String name) {
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                throw new IllegalArgumentException(name + "[" + i + "] must be finite, but is " + values[i]);
            }
        }
    }

    static Vector3fc point(Vector3fc point, String name) {
        require(point.isFinite(), name + " must be finite");
        return new Vector3f(point);
    }

    static Vector3fc direction(Vector3fc direction, String name) {
        Vector3f unit = new Vector3f(new Vector3d(direction).normalize());
        require(unit.isFinite(), name + " must be finite and not zero");
        return unit;
    }

    static Matrix4fc invertible(Matrix4fc matrix, String name) {
        require(matrix.isFinite(), name + " must be finite");
        require(
                Math.abs(matrix.m03()) + Math.abs(matrix.m13()) + Math.abs(matrix.m23()) < 1e-4f,
                name + " must be affine, with a last row of 0 0 0 1: it may have been transposed");
        require(new Matrix4d(matrix).determinant3x3() != 0, name + " must not flatten space: look for a scale of 0");
        return new Matrix4f(matrix);
    }
}
