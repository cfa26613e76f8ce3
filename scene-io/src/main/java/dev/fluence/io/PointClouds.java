package dev.fluence.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.fluence.io.image.Encoding;
import dev.fluence.io.output.Replacement;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.joml.Vector3f;

/** Writes points that carry light as binary PLY. A point's colour is the hue of its flux, at full brightness. */
public final class PointClouds {
    private static final int POINT_BYTES = 9 * Float.BYTES + 3;
    private static final String HEADER = """
            ply
            format binary_little_endian 1.0
            element vertex COUNT
            property float x
            property float y
            property float z
            property float nx
            property float ny
            property float nz
            property uchar red
            property uchar green
            property uchar blue
            property float flux_r
            property float flux_g
            property float flux_b
            end_header
            """;

    /** Gives each point in turn. */
    @FunctionalInterface
    public interface Source {
        /** Sets the three vectors for one point. */
        void get(int index, Vector3f position, Vector3f normal, Vector3f flux);
    }

    private PointClouds() {}

    /** Checks, before long work, that a file could be written here. An existing file is left alone. */
    public static void checkWritable(Path file) throws FileException {
        FileException.guard(file, () -> {
            Replacement.checkPossible(file);
            return file;
        });
    }

    /** Writes beside the target and renames, so that a failure leaves an older file as it was. */
    public static void write(Path file, int count, Source source) throws FileException {
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        Vector3f flux = new Vector3f();
        ByteBuffer point = ByteBuffer.allocate(POINT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Bake.replace(file, out -> {
            out.write(HEADER.replace("COUNT", Integer.toString(count)).getBytes(US_ASCII));
            for (int i = 0; i < count; i++) {
                source.get(i, position, normal, flux);
                put(normal, put(position, point.clear()));
                float peak = flux.get(flux.maxComponent());
                for (int channel = 0; channel < 3; channel++) {
                    point.put((byte) Math.round(255 * Encoding.Srgb.fromLinear(flux.get(channel) / peak)));
                }
                out.write(put(flux, point).array());
            }
        });
    }

    private static ByteBuffer put(Vector3f vector, ByteBuffer bytes) {
        return bytes.putFloat(vector.x).putFloat(vector.y).putFloat(vector.z);
    }
}
