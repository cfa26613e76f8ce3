package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.shape.Quadric;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import org.joml.Matrix3d;
import org.joml.Matrix3f;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** A shape in its own space. */
sealed interface Geometry {
    /**
     * Returns the shape in the world.
     *
     * @param detail how many columns a full turn of a curved surface gets, should it need triangles
     */
    Shape place(Matrix4dc transform, boolean reversed, int detail);

    /** Triangles, of which each run of {@code trianglesPerPiece} is one shape to pbrt. */
    record Pieces(Mesh mesh, int trianglesPerPiece) implements Geometry {
        @Override
        public Shape place(Matrix4dc transform, boolean reversed, int detail) {
            return (reversed ? mesh.flipped() : mesh).transformed(new Matrix4f(transform));
        }
    }

    /** A quadric, turned through so many degrees. */
    record Swept(Quadric quadric, float degrees) implements Geometry {
        @Override
        public Shape place(Matrix4dc transform, boolean reversed, int detail) {
            return new Pieces(quadric.mesh(degrees, detail), 1).place(transform, reversed, detail);
        }
    }

    /** A whole sphere, which stays exact unless it is stretched. */
    record Ball(float radius) implements Geometry {
        @Override
        public Shape place(Matrix4dc transform, boolean reversed, int detail) {
            if (!keepsShape(transform)) {
                return swept().place(transform, reversed, detail);
            }
            Vector3f center = new Vector3f(transform.getTranslation(new Vector3d()));
            double scale = Math.cbrt(Math.abs(transform.determinant3x3()));
            return new Sphere(center, (float) (radius * scale), new Matrix3f(new Matrix4f(transform)), reversed);
        }

        Swept swept() {
            return new Swept(Quadric.sphere(radius, -radius, radius), 360);
        }
    }

    /** Returns whether a transform scales all directions alike, to within the rounding of a written matrix. */
    static boolean keepsShape(Matrix4dc transform) {
        Matrix3d linear = new Matrix3d(transform).scale(1 / Math.cbrt(Math.abs(transform.determinant3x3())));
        return linear.isFinite() && new Matrix3d(linear).transpose().mul(linear).equals(new Matrix3d(), 1e-3);
    }
}
