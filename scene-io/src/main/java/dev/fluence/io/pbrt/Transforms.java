package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Statement;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The statements that change the current transform. Doubles keep scenes far from the origin exact. */
final class Transforms {
    private Transforms() {}

    /** Returns the transform that is current after the statement. */
    static Matrix4dc apply(Statement statement, Matrix4dc current) {
        double[] n = statement.numbers();
        Matrix4d result = new Matrix4d(current);
        return switch (statement.directive()) {
            case IDENTITY -> result.identity();
            case TRANSLATE -> result.translate(n[0], n[1], n[2]);
            case SCALE -> result.scale(n[0], n[1], n[2]);
            case ROTATE ->
                n[0] == 0
                        ? current
                        : result.rotate(Math.toRadians(n[0]), unit(vector(n, 1), statement, "give it an axis"));
            case LOOK_AT -> result.mul(lookAt(statement));
            case TRANSFORM -> matrix(statement);
            case CONCAT_TRANSFORM -> result.mul(matrix(statement));
            default -> throw new IllegalStateException(statement.directive() + " is not a transform");
        };
    }

    /** Returns the inverse of the transform in force at an entity. */
    static Matrix4d inverse(Entity entity) {
        Matrix4d inverse = new Matrix4d(entity.state.transform).invert();
        if (!inverse.isFinite()) {
            throw entity.place().error("the current transform cannot be inverted", "look for a scale of 0");
        }
        return inverse;
    }

    /** Returns whether the statement's matrix has terms that {@link #apply} drops. Some exporters write them on lights. */
    static boolean isProjective(Statement statement) {
        double[] n = statement.numbers();
        return n.length == 16 && Math.abs(n[3]) + Math.abs(n[7]) + Math.abs(n[11]) > 1e-6;
    }

    private static Matrix4d matrix(Statement statement) {
        double[] n = statement.numbers().clone();
        if (n[15] == 0) {
            throw statement.place().error("the matrix is not affine", "write it by columns, the translation last");
        }
        n[3] = 0;
        n[7] = 0;
        n[11] = 0;
        for (int i = 0; i < n.length; i++) {
            n[i] /= n[15];
        }
        return new Matrix4d().set(n);
    }

    /** From the world to a camera, in pbrt's left-handed convention. */
    private static Matrix4d lookAt(Statement statement) {
        double[] n = statement.numbers();
        Vector3d eye = vector(n, 0);
        Vector3d forward = unit(vector(n, 3).sub(eye), statement, "move the target away from the eye");
        Vector3d right = unit(vector(n, 6).cross(forward), statement, "turn up away from the line of sight");
        Matrix3d axes = new Matrix3d(right, new Vector3d(forward).cross(right), forward);
        return new Matrix4d(axes.transpose()).translate(eye.negate());
    }

    private static Vector3d unit(Vector3d vector, Statement statement, String remedy) {
        if (!vector.normalize().isFinite()) {
            throw statement.place().error(statement.directive() + " has no direction to go by", remedy);
        }
        return vector;
    }

    private static Vector3d vector(double[] numbers, int first) {
        return new Vector3d(numbers[first], numbers[first + 1], numbers[first + 2]);
    }
}
