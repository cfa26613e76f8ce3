package dev.fluence.io.ply;

import dev.fluence.io.image.Encoding;
import dev.fluence.io.ply.PlyHeader.Element;
import dev.fluence.io.ply.PlyHeader.Property;
import dev.fluence.io.source.BadInput;
import java.util.Arrays;

/** The vertex table of a PLY file. An attribute that the file lacks is an empty array. */
final class PlyVertices {
    private static final int BATCH_FLOATS = 1 << 12;

    final float[] positions;
    final float[] normals;
    final float[] uvs;
    final float[] colors;

    private final Element element;
    // Where each column goes: its array (null to skip it), the floats there for each vertex, and which of them it is.
    private final float[][] targets;
    private final int[] strides;
    private final int[] offsets;
    private boolean repaired;

    PlyVertices(Element element, PlyData data) {
        this.element = element;
        targets = new float[element.properties().size()][];
        strides = new int[targets.length];
        offsets = new int[targets.length];
        positions = attribute(column("x"), column("y"), column("z"));
        normals = attribute(column("nx", "normal_x"), column("ny", "normal_y"), column("nz", "normal_z"));
        uvs = attribute(column("u", "s", "texture_u", "texture_s"), column("v", "t", "texture_v", "texture_t"));
        int red = column("red", "r", "diffuse_red");
        colors = attribute(red, column("green", "g", "diffuse_green"), column("blue", "b", "diffuse_blue"));
        if (positions.length == 0 && element.count() > 0) {
            throw element.place().error("the vertices lack x, y or z", "export the mesh with positions");
        }
        readRows(data);
        if (colors.length > 0) {
            toLinear(colors, element.properties().get(red).type());
        }
    }

    /** Turns stored colours into linear ones. Integers are sRGB codes, and floats are linear already. */
    static void toLinear(float[] colors, Scalar type) {
        float[] table = new float[(int) type.white() + 1];
        for (int code = 0; code < table.length; code++) {
            table[code] = Encoding.SRGB.toLinear(code / type.white());
        }
        for (int i = 0; i < colors.length; i++) {
            float stored = Math.max(0, Math.min(type.white(), colors[i]));
            colors[i] = type.white() == 1 ? stored : table[(int) stored];
        }
    }

    /** Returns whether a NaN or infinity in a normal, texture coordinate or colour was set to zero. */
    boolean wasRepaired() {
        return repaired;
    }

    private int column(String... names) {
        return element.column(false, names);
    }

    private float[] attribute(int... columns) {
        if (Arrays.stream(columns).anyMatch(column -> column < 0)) {
            return new float[0];
        }
        float[] values = new float[element.count() * columns.length];
        for (int i = 0; i < columns.length; i++) {
            targets[columns[i]] = values;
            strides[columns[i]] = columns.length;
            offsets[columns[i]] = i;
        }
        return values;
    }

    private void readRows(PlyData data) {
        Property[] properties = element.properties().toArray(Property[]::new);
        boolean floats = Arrays.stream(properties).allMatch(p -> p.type() == Scalar.FLOAT && p.countType() == null);
        float[] batch = new float[floats ? BATCH_FLOATS : 0];
        int vertex = 0;
        while (vertex < element.count()) {
            readRow(data, properties, vertex++);
            int rows = data.readFloatRows(element.count() - vertex, properties.length, batch);
            for (int column = 0; column < properties.length; column++) {
                for (int row = 0; row < rows && targets[column] != null; row++) {
                    store(batch[row * properties.length + column], vertex + row, column, data);
                }
            }
            vertex += rows;
        }
    }

    private void readRow(PlyData data, Property[] properties, int vertex) {
        for (int column = 0; column < properties.length; column++) {
            if (targets[column] == null) {
                data.skip(properties[column]);
            } else {
                store((float) data.read(properties[column].type()), vertex, column, data);
            }
        }
    }

    private void store(float value, int vertex, int column, PlyData data) {
        if (Float.isFinite(value)) {
            targets[column][vertex * strides[column] + offsets[column]] = value;
        } else if (targets[column] == positions) {
            throw data.place().error("vertex " + vertex + " has a coordinate of " + value, BadInput.FETCH_AGAIN);
        } else {
            repaired = true;
        }
    }
}
