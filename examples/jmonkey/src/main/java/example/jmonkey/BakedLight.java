package example.jmonkey;

import com.jme3.light.LightProbe;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.fluence.gi.Meter;
import java.nio.ByteBuffer;

/** Measures light with Fluence, and returns it as jMonkeyEngine's lightmaps and probes. */
final class BakedLight {
    // The engine's shader sums bare polynomials, so it wants each with its constant, and with its band's weight over
    // pi.
    private static final float[] FACTORS = {
        0.282095f,
        0.488603f * 2 / 3,
        0.488603f * 2 / 3,
        0.488603f * 2 / 3,
        1.092548f / 4,
        1.092548f / 4,
        0.315392f / 4,
        1.092548f / 4,
        0.546274f / 4
    };

    private BakedLight() {}

    /** Returns the irradiance over a panel. */
    static Texture2D lightmap(Panel panel, float texelsPerMetre, Meter meter) {
        int width = (int) FastMath.ceil(texelsPerMetre * panel.quad().getWidth());
        int height = (int) FastMath.ceil(texelsPerMetre * panel.quad().getHeight());
        float[] points = new float[3 * width * height];
        float[] normals = new float[points.length];
        Vector3f normal = panel.geometry().getWorldRotation().mult(Vector3f.UNIT_Z);
        for (int texel = 0; texel < width * height; texel++) {
            int column = texel % width;
            int row = texel / width;
            float x = (column + 0.5f) / width * panel.quad().getWidth();
            float y = (row + 0.5f) / height * panel.quad().getHeight();
            Vector3f point = panel.geometry().localToWorld(new Vector3f(x, y, 0), null);
            System.arraycopy(point.toArray(null), 0, points, 3 * texel, 3);
            System.arraycopy(normal.toArray(null), 0, normals, 3 * texel, 3);
        }
        float[] irradiance = meter.irradiance(points, normals, new float[points.length]);
        ByteBuffer texels = BufferUtils.createByteBuffer(Float.BYTES * irradiance.length);
        texels.asFloatBuffer().put(irradiance);
        return new Texture2D(new Image(Image.Format.RGB32F, width, height, texels, ColorSpace.Linear));
    }

    /** Returns the diffuse light at a place. */
    static LightProbe probe(Vector3f place, Meter meter) {
        float[] harmonics = meter.sphericalHarmonics(Handover.vector(place), new float[Meter.HARMONICS_SIZE]);
        Vector3f[] coefficients = new Vector3f[FACTORS.length];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] =
                    new Vector3f(harmonics[3 * i], harmonics[3 * i + 1], harmonics[3 * i + 2]).mult(FACTORS[i]);
        }
        LightProbe probe = new LightProbe();
        probe.setShCoeffs(coefficients);
        probe.setPrefilteredMap(noReflections());
        probe.setPosition(place);
        probe.getArea().setRadius(10);
        probe.setReady(true);
        return probe;
    }

    private static TextureCubeMap noReflections() {
        Image black = new Image(Image.Format.RGB8, 1, 1, null, ColorSpace.Linear);
        for (int face = 0; face < 6; face++) {
            black.addData(BufferUtils.createByteBuffer(3));
        }
        black.setMipMapSizes(new int[] {3});
        return new TextureCubeMap(black);
    }
}
