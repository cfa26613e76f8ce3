package dev.fluence.light;

import dev.fluence.geometry.Triangle;
import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Texture;
import org.joml.Vector3f;

/** One triangle of a glowing mesh. */
final class TriangleEmitter extends AreaEmitter {
    private final Mesh mesh;

    TriangleEmitter(int surface, Mesh mesh, int triangle, Emission emission, Texture seen) {
        super(surface, triangle, emission, seen, new Triangle().load(mesh, triangle).area);
        this.mesh = mesh;
    }

    @Override
    void sampleCoordinates(float u, float v, Vector3f dest) {
        Warps.triangle(u, v, dest);
    }

    @Override
    public LightBounds bounds() {
        Triangle corners = new Triangle().load(mesh, triangle());
        // Vertex normals decide which side is the front, and may not agree.
        boolean front = mesh.normals().length == 0;
        boolean back = false;
        for (int corner = 0; mesh.normals().length > 0 && corner < 3; corner++) {
            int at = 3 * mesh.indices()[3 * triangle() + corner];
            float side = corners.normal.dot(mesh.normals()[at], mesh.normals()[at + 1], mesh.normals()[at + 2]);
            front |= side >= 0;
            back |= side < 0;
        }
        float spread = isTwoSided() || (front && back) ? Floats.PI : 0;
        Vector3f axis = corners.normal.mul(front ? 1 : -1);
        return new LightBounds(corners.addTo(new Box()), axis, spread, spread + Floats.PI / 2, flatIntensity());
    }
}
