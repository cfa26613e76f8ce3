package dev.fluence.io.ply;

import dev.fluence.io.mesh.Triangulator;
import dev.fluence.io.ply.PlyHeader.Element;
import dev.fluence.io.ply.PlyHeader.Property;
import dev.fluence.io.source.FloatList;
import dev.fluence.io.source.IntList;
import java.util.Objects;

/** The faces of a PLY file, as triangles. */
final class PlyFaces {
    final IntList indices;
    /** Two numbers for each entry of {@link #indices}, if faces carry their own texture coordinates. */
    final FloatList cornerUvs = new FloatList();
    /** Three numbers for each entry of {@link #indices}, if faces have colours. */
    final FloatList cornerColors = new FloatList();

    final Triangulator triangulator;

    private final PlyData data;
    private final int vertexCount;
    private final Property[] properties;
    private final boolean strips;
    private final int indexColumn;
    private final int uvColumn;
    private final int redColumn;
    private final IntList polygon = new IntList();
    private final IntList uvBits = new IntList();
    private final float[] color = new float[3];

    PlyFaces(Element element, PlyData data, float[] positions) {
        this.data = data;
        vertexCount = positions.length / 3;
        triangulator = new Triangulator(i -> positions[i]);
        properties = element.properties().toArray(Property[]::new);
        strips = element.name().equals("tristrips");
        indexColumn = element.column(true, "vertex_indices", "vertex_index");
        uvColumn = strips ? -1 : element.column(true, "texcoord");
        int red = element.column(false, "red");
        boolean colored = element.column(false, "green") == red + 1 && element.column(false, "blue") == red + 2;
        redColumn = colored && !strips ? red : -1;
        if (indexColumn < 0) {
            throw element.place().error("the faces have no list named vertex_indices", "export the mesh with faces");
        }
        indices = new IntList(3 * element.count());
        Property list = properties[indexColumn];
        boolean plain = properties.length == 1
                && !strips
                && list.countType() == Scalar.UCHAR
                && (list.type() == Scalar.INT || list.type() == Scalar.UINT);
        int face = 0;
        while (face < element.count()) {
            readRow(face++);
            face += plain ? data.readTriangles(element.count() - face, vertexCount, indices) : 0;
        }
    }

    /** Returns the linear colours of the corners, or an empty array. */
    float[] linearCornerColors() {
        float[] colors = cornerColors.toArray();
        if (redColumn >= 0) {
            PlyVertices.toLinear(colors, properties[redColumn].type());
        }
        return colors;
    }

    private void readRow(int face) {
        for (int column = 0; column < properties.length; column++) {
            Property property = properties[column];
            if (column == indexColumn) {
                readPolygon(property, face);
            } else if (column == uvColumn) {
                uvBits.clear();
                for (int left = data.readCount(Objects.requireNonNull(property.countType())); left > 0; left--) {
                    uvBits.add(Float.floatToIntBits(readFinite(property)));
                }
            } else if (redColumn >= 0 && column >= redColumn && column < redColumn + 3) {
                color[column - redColumn] = readFinite(property);
            } else {
                data.skip(property);
            }
        }
        if (strips) {
            addStrips();
        } else if (polygon.size() == 3) {
            addCorner(0);
            addCorner(1);
            addCorner(2);
        } else {
            IntList corners = triangulator.split(polygon);
            for (int i = 0; i < corners.size(); i++) {
                addCorner(corners.get(i));
            }
        }
    }

    private float readFinite(Property property) {
        float value = (float) data.read(property.type());
        return Float.isFinite(value) ? value : 0;
    }

    private void readPolygon(Property property, int face) {
        polygon.clear();
        for (int left = data.readCount(Objects.requireNonNull(property.countType())); left > 0; left--) {
            int index = data.readInt(property.type());
            if (index >= vertexCount || index < (strips ? -1 : 0)) {
                throw data.place()
                        .error(
                                "face " + face + " has the vertex index " + index + ", which is out of range",
                                "use indices from 0 to " + (vertexCount - 1));
            }
            polygon.add(index);
        }
    }

    /** An index of -1 starts a new strip. Every other triangle of a strip is wound backward. */
    private void addStrips() {
        for (int i = 0, start = 0; i < polygon.size(); i++) {
            if (polygon.get(i) < 0) {
                start = i + 1;
            } else if (i - start >= 2) {
                int odd = (i - start) % 2;
                addCorner(i - 2 + odd);
                addCorner(i - 1 - odd);
                addCorner(i);
            }
        }
    }

    private void addCorner(int corner) {
        indices.add(polygon.get(corner));
        if (uvColumn >= 0) {
            for (int i = 2 * corner; i < 2 * corner + 2; i++) {
                cornerUvs.add(i < uvBits.size() ? Float.intBitsToFloat(uvBits.get(i)) : 0);
            }
        }
        if (redColumn >= 0) {
            for (float channel : color) {
                cornerColors.add(channel);
            }
        }
    }
}
