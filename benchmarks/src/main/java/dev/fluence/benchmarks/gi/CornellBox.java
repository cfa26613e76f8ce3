package dev.fluence.benchmarks.gi;

import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;

/** A box two units wide, open to +z, with a red and a green wall, two blocks and a light under its ceiling. */
public final class CornellBox {
    /** A mesh and its matte colour. */
    public record Piece(Mesh mesh, Color color) {}

    public static final float RADIANCE = 15;
    public static final Mesh LIGHT = face(2).flipped()
            .transformed(new Matrix4f().translation(0, 0.99f, 0).scale(0.25f, 1, 0.25f));

    public static final Color WHITE = Color.gray(0.73f);

    private CornellBox() {}

    public static List<Piece> pieces() {
        Matrix4f room = new Matrix4f().translation(0, 1, 0);
        Matrix4f tall =
                new Matrix4f().translation(-0.35f, 0.6f, -0.3f).rotateY(0.3f).scale(0.3f, 0.6f, 0.3f);
        Matrix4f low =
                new Matrix4f().translation(0.35f, 0.3f, 0.35f).rotateY(-0.3f).scale(0.3f);
        Color[] walls = {new Color(0.12f, 0.45f, 0.15f), new Color(0.65f, 0.05f, 0.05f), WHITE, WHITE, WHITE, WHITE};
        List<Piece> pieces = new ArrayList<>();
        for (int side = 0; side < walls.length; side++) {
            if (side != 4) {
                pieces.add(new Piece(face(side).flipped().transformed(room), walls[side]));
            }
            if (side != 3) {
                pieces.add(new Piece(face(side).transformed(tall), WHITE));
                pieces.add(new Piece(face(side).transformed(low), WHITE));
            }
        }
        return pieces;
    }

    public static Scene scene() {
        List<Surface> surfaces = new ArrayList<>();
        pieces().forEach(piece -> surfaces.add(new Surface(piece.mesh, Material.diffuse(piece.color))));
        surfaces.add(new Surface(LIGHT, Material.BLACK, Emission.of(Color.gray(RADIANCE))));
        return new Scene(surfaces, List.of(), List.of());
    }

    // One face of the cube from -1 to 1, turned outward: +x, -x, +y, -y, +z or -z.
    private static Mesh face(int side) {
        int axis = side / 2;
        float sign = side % 2 == 0 ? 1 : -1;
        float[] corners = new float[12];
        for (int corner = 0; corner < 4; corner++) {
            corners[3 * corner + axis] = sign;
            corners[3 * corner + (axis + 1) % 3] = corner == 1 || corner == 2 ? sign : -sign;
            corners[3 * corner + (axis + 2) % 3] = corner < 2 ? -1 : 1;
        }
        return Mesh.of(corners, new int[] {0, 1, 2, 0, 2, 3});
    }
}
