package dev.fluence.io.bake;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A surface to bake.
 *
 * @param mesh its triangles in the world, with unit normals, wound anticlockwise as seen from where those point
 * @param front whether this is the surface's front, or its back
 */
public record Piece(Mesh mesh, Surface surface, Matrix4fc toWorld, boolean front) {
    // Light is ambiguous on the line where a floor meets a wall, so points move a little into their triangle.
    private static final float INSET = 0.002f;

    Piece with(Mesh other) {
        return new Piece(other, surface, toWorld, front);
    }

    /** Finds the place, normal, texture coordinates and colour at barycentric weights on a triangle. */
    void locate(int triangle, Vector3fc weights, SurfacePoint dest) {
        Vector3f inset = weights.lerp(new Vector3f(1f / 3), INSET, new Vector3f());
        Vector3f uv = blend(mesh.uvs(), 2, triangle, inset, new Vector3f(1 - inset.x, inset.z, 0));
        dest.u = uv.x;
        dest.v = uv.y;
        blend(mesh.colors(), 3, triangle, inset, dest.vertexColor.set(1));
        blend(mesh.positions(), 3, triangle, inset, dest.position);
        if (blend(mesh.normals(), 3, triangle, inset, dest.normal).lengthSquared() < 1e-12f) {
            dest.normal.set(Meshes.areaVector(mesh, triangle, new Vector3d()).normalize());
        }
        if (surface.shape() instanceof Sphere sphere) {
            // The triangles lie inside the true sphere, where it is dark.
            Vector3f local = dest.position.mulPosition(toWorld.invertAffine(new Matrix4f()));
            local.sub(sphere.center())
                    .normalize(sphere.radius())
                    .add(sphere.center())
                    .mulPosition(toWorld);
        }
    }

    /** Leaves {@code dest} as it is if the mesh lacks the attribute. */
    private Vector3f blend(float[] attribute, int width, int triangle, Vector3fc weights, Vector3f dest) {
        for (int part = 0; part < width && attribute.length > 0; part++) {
            double sum = 0;
            double total = 0;
            for (int corner = 0; corner < 3; corner++) {
                sum += (double) weights.get(corner) * attribute[width * mesh.indices()[3 * triangle + corner] + part];
                total += weights.get(corner);
            }
            dest.setComponent(part, (float) (sum / total));
        }
        return dest;
    }
}
