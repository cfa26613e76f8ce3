package example.jmonkey;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.VertexBuffer;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Turns jMonkeyEngine's types into Fluence's. */
final class Handover {
    private Handover() {}

    static Scene scene(List<Panel> panels) {
        List<Light> lights =
                List.of(new Light.Distant(vector(Room.SUNLIGHT), color(Room.SUN)), new Light.Sky(color(Room.SKY)));
        return new Scene(panels.stream().map(Handover::surface).toList(), List.of(), lights);
    }

    static Vector3f vector(com.jme3.math.Vector3f vector) {
        return new Vector3f(vector.x, vector.y, vector.z);
    }

    private static Surface surface(Panel panel) {
        FloatBuffer positions = panel.quad()
                .getFloatBuffer(VertexBuffer.Type.Position)
                .duplicate()
                .rewind();
        int[] indices = IntStream.range(0, 3 * panel.quad().getTriangleCount())
                .map(panel.quad().getIndexBuffer()::get)
                .toArray();
        float[] toWorld = new float[16];
        panel.geometry().getWorldMatrix().get(toWorld, false);
        Mesh mesh = Mesh.of(positions, IntBuffer.wrap(indices)).transformed(new Matrix4f().set(toWorld));
        return new Surface(mesh, Material.diffuse(color(panel.color())));
    }

    private static Color color(ColorRGBA color) {
        return new Color(color.r, color.g, color.b);
    }
}
