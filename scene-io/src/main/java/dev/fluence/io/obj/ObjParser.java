package dev.fluence.io.obj;

import dev.fluence.io.mesh.Triangulator;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.TextScanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an OBJ file in one pass, and sorts its faces by material. */
final class ObjParser {
    /** The rest of an {@code mtllib} line. */
    record Library(String names, Place namedAt) {}

    private static final Set<String> FREE_FORM = Set.of(
            "vp", "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv", "sp", "end",
            "con", "ctech", "stech");

    final Vertices vertices = new Vertices();
    final Map<String, Part> parts = new LinkedHashMap<>();
    final List<Library> libraries = new ArrayList<>();

    private final TextScanner text;
    private final Diagnostics diagnostics;
    private final Triangulator triangulator = new Triangulator(vertices.positions::get);

    // Each distinct corner of the file, and its index in the mesh of its part.
    private final CornerTable corners = new CornerTable(3);
    private final IntList indexInPart = new IntList();
    private final int[] key = new int[3];

    // The corners of the face in hand.
    private final IntList positions = new IntList();
    private final IntList uvs = new IntList();
    private final IntList normals = new IntList();

    private Part part;
    private int smoothingGroup;

    ObjParser(TextScanner text, Diagnostics diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
        this.part = new Part("", text.place(), 0);
        parts.put("", part);
    }

    void read() {
        while (Statements.hasStatement(text)) {
            if (text.peek() != '#') {
                readStatement(text.word());
            }
            text.skipLine();
        }
        if (triangulator.hasApproximated()) {
            diagnostics.warn(Place.of(text.place().file()), "a very large concave polygon is drawn as a fan");
        }
    }

    private void readStatement(String keyword) {
        switch (keyword) {
            case "v" -> readPosition();
            case "vn" -> readNormal();
            case "vt" -> {
                vertices.uvs.add(Statements.number(text));
                vertices.uvs.add(Statements.hasArgument(text) ? Statements.number(text) : 0);
            }
            case "f", "fo" -> readFace();
            case "s" -> {
                String group = text.word();
                smoothingGroup = group.equalsIgnoreCase("off") || group.equals("0") ? 0 : group.hashCode();
            }
            case "usemtl" ->
                part = parts.computeIfAbsent(text.restOfLine(), name -> new Part(name, text.place(), parts.size()));
            case "mtllib" -> libraries.add(new Library(text.restOfLine(), text.place()));
            case "g", "o", "mg" -> {}
            case "l", "p" -> diagnostics.warn(text.place(), "points and lines are skipped");
            default -> {
                if (FREE_FORM.contains(keyword)) {
                    diagnostics.warn(text.place(), "free-form curves and surfaces are skipped");
                } else {
                    Statements.reportUnknown(keyword, "OBJ", text.place(), diagnostics);
                }
            }
        }
    }

    /** A fourth number alone is a weight, for curves. Three more are a colour, as MeshLab and Blender write it. */
    private void readPosition() {
        for (int axis = 0; axis < 3; axis++) {
            vertices.positions.add(Statements.number(text));
        }
        if (Statements.hasArgument(text)) {
            float red = Statements.number(text);
            if (Statements.hasArgument(text)) {
                vertices.color(red, Statements.number(text), Statements.number(text));
            }
        }
    }

    /** Exporters write NaN for the normal of a face with no area. */
    private void readNormal() {
        for (int axis = 0; axis < 3; axis++) {
            try {
                vertices.normals.add((float) text.number());
            } catch (BadInput e) {
                if (!Numbers.spellsNonFinite(text.lastWord())) {
                    throw e;
                }
                diagnostics.warn(text.place(), "NaN or infinite normals count as zero");
                vertices.normals.add(0);
            }
        }
    }

    private void readFace() {
        positions.clear();
        uvs.clear();
        normals.clear();
        while (Statements.hasArgument(text)) {
            positions.add(index(text.numberBefore('/'), "vertex", vertices.positions.size() / 3));
            uvs.add(optionalIndex("texture coordinate", vertices.uvs.size() / 2));
            normals.add(optionalIndex("normal", vertices.normals.size() / 3));
        }
        if (positions.size() < 3) {
            if (text.peek() == TextScanner.END) {
                throw text.place().error("the file is truncated: its last face is cut short", BadInput.FETCH_AGAIN);
            }
            diagnostics.warn(text.place(), "a face with fewer than three corners is skipped");
        }
        IntList triangles = triangulator.split(positions);
        for (int first = 0; first < triangles.size(); first += 3) {
            for (int i = 0; i < 3; i++) {
                addCorner(
                        triangles.get(first + (i + 2) % 3),
                        triangles.get(first + i),
                        triangles.get(first + (i + 1) % 3));
            }
        }
    }

    private void addCorner(int previous, int corner, int next) {
        int position = positions.get(corner);
        int normal = normals.get(corner);
        if (normal == Vertices.NONE && smoothingGroup != 0) {
            normal = vertices.smoothNormal(positions.get(previous), position, positions.get(next), smoothingGroup);
        }
        key[0] = uvs.get(corner);
        key[1] = normal;
        key[2] = part.number;
        int number = corners.number(position, key);
        if (number == indexInPart.size()) {
            indexInPart.add(part.addVertex(position, uvs.get(corner), normal));
        }
        part.indices.add(indexInPart.get(number));
    }

    private int optionalIndex(String kind, int count) {
        if (text.peek() != '/') {
            return Vertices.NONE;
        }
        text.read();
        if (text.peek() == '/' || text.peek() <= ' ') {
            return Vertices.NONE;
        }
        // Some tools write 0 for none. Others strip the lists, and leave the faces as they were.
        double written = text.numberBefore('/');
        if (written != 0 && count == 0) {
            diagnostics.warn(text.place(), "faces refer to a " + kind + " where the file has none");
        }
        return written == 0 || count == 0 ? Vertices.NONE : index(written, kind, count);
    }

    /** Indices count from 1, or back from the newest entry if they are negative. */
    private int index(double written, String kind, int count) {
        if (written == 0 || Math.abs(written) > count || written != (int) written) {
            throw text.place()
                    .error(
                            "a face refers to " + kind + " " + text.lastWord() + ", but " + count + " come before it",
                            "count from 1, or back from -1; if the file is damaged, " + BadInput.FETCH_AGAIN);
        }
        return written > 0 ? (int) written - 1 : count + (int) written;
    }
}
