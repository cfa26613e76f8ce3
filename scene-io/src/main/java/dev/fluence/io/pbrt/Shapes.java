package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.shape.LoopSurface;
import dev.fluence.io.pbrt.shape.Patches;
import dev.fluence.io.pbrt.shape.Quadric;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Mesh;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the geometry of a Shape statement. */
final class Shapes {
    static final Set<String> QUADRICS = Set.of("sphere", "disk", "cylinder", "cone", "paraboloid", "hyperboloid");

    /** Subdivision takes about this much memory for each triangle that it makes. */
    private static final int BYTES_PER_LOOP_TRIANGLE = 200;

    private static final int MAX_LOOP_TRIANGLES = 1 << 26;

    private Shapes() {}

    /** Returns the geometry, or null for a shape that is skipped. */
    static @Nullable Geometry read(Arguments arguments, Assets assets) {
        String type = arguments.entity.name();
        arguments.ignore("faceIndices", "emissionfilename");
        return switch (type) {
            case "trianglemesh" -> new Geometry.Pieces(triangles(arguments), 1);
            case "plymesh" -> new Geometry.Pieces(assets.mesh(arguments.require("filename")), 1);
            case "loopsubdiv" -> new Geometry.Pieces(loop(arguments), 1);
            case "heightfield" -> new Geometry.Pieces(heightField(arguments), 1);
            case "bilinearmesh" -> patches(arguments);
            case "curve", "nurbs" -> {
                arguments.warn("\"" + type + "\" shapes are skipped");
                yield null;
            }
            default -> quadric(type, arguments);
        };
    }

    private static @Nullable Geometry quadric(String type, Arguments arguments) {
        if (!QUADRICS.contains(type)) {
            arguments.skipUnknown("shape", type);
            return null;
        }
        float radius = Math.abs(arguments.number("radius", 1));
        float degrees = arguments.number("phimax", 360);
        if (radius == 0) {
            return null;
        }
        Quadric quadric =
                switch (type) {
                    case "sphere" ->
                        Quadric.sphere(radius, arguments.number("zmin", -radius), arguments.number("zmax", radius));
                    case "disk" ->
                        Quadric.disk(radius, arguments.number("innerradius", 0), arguments.number("height", 0));
                    case "cylinder" ->
                        Quadric.cylinder(radius, arguments.number("zmin", -1), arguments.number("zmax", 1));
                    case "cone" -> Quadric.cone(radius, arguments.number("height", 1));
                    case "paraboloid" ->
                        Quadric.paraboloid(radius, arguments.number("zmin", 0), arguments.number("zmax", 1));
                    default -> Quadric.hyperboloid(arguments.vector("p1", 0, 0, 0), arguments.vector("p2", 1, 1, 1));
                };
        boolean whole = type.equals("sphere")
                && degrees >= 360
                && arguments.number("zmin", -radius) <= -radius
                && arguments.number("zmax", radius) >= radius;
        return whole ? new Geometry.Ball(radius) : new Geometry.Swept(quadric, degrees);
    }

    private static Mesh triangles(Arguments arguments) {
        if (arguments.has("S")) {
            arguments.warn("tangents (\"S\") are skipped: they follow the texture coordinates");
        }
        return withAttributes(Mesh.of(positions(arguments), indices(arguments, 3)), arguments);
    }

    private static Geometry patches(Arguments arguments) {
        int[] corners = indices(arguments, 4);
        Mesh mesh = Patches.bilinear(withAttributes(Mesh.of(positions(arguments), new int[0]), arguments), corners);
        return new Geometry.Pieces(mesh, corners.length == 0 ? 1 : mesh.triangleCount() / (corners.length / 4));
    }

    private static Mesh loop(Arguments arguments) {
        arguments.ignore("scheme");
        Mesh control = Mesh.of(positions(arguments), indices(arguments, 3));
        int levels = arguments.integer(arguments.has("nlevels") ? "nlevels" : "levels", 3, 0);
        long limit = Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_LOOP_TRIANGLE, MAX_LOOP_TRIANGLES);
        if (Math.max(control.triangleCount(), 1) * Math.pow(4, levels) > limit) {
            throw arguments
                    .entity
                    .place()
                    .error(
                            levels + " levels of subdivision would make more than the " + limit
                                    + " triangles that there is room for",
                            "lower \"levels\"");
        }
        // In both versions of pbrt, the front is the side from which the control triangles run clockwise.
        return LoopSurface.subdivide(control, levels).flipped();
    }

    private static Mesh heightField(Arguments arguments) {
        int width = arguments.integer("nu", 2, 2);
        long count = (long) width * arguments.integer("nv", 2, 2);
        return Patches.heightField(width, arguments.require("Pz").numbers((int) Math.min(count, Integer.MAX_VALUE)));
    }

    private static float[] positions(Arguments arguments) {
        return arguments.numbers(arguments.require("P").name(), 3);
    }

    /** A mesh of just one face may leave its indices out. */
    private static int[] indices(Arguments arguments, int perFace) {
        int vertices = positions(arguments).length / 3;
        if (vertices == perFace && !arguments.has("indices")) {
            return IntStream.range(0, perFace).toArray();
        }
        Parameter parameter = arguments.require("indices");
        int[] indices = parameter.integers();
        if (parameter.type() != Parameter.Type.INTEGER || indices.length % perFace != 0) {
            throw parameter.error("does not make whole faces", "give it " + perFace + " integers for each");
        }
        for (int index : indices) {
            if (index < 0 || index >= vertices) {
                throw parameter.error(
                        "holds " + index + ", but \"P\" has " + vertices + " vertices", "count them from 0");
            }
        }
        return indices;
    }

    private static Mesh withAttributes(Mesh bare, Arguments arguments) {
        int vertices = bare.positions().length / 3;
        float[] normals = perVertex(arguments, "N", 3 * vertices);
        float[] uvs = perVertex(arguments, arguments.has("uv") ? "uv" : "st", 2 * vertices);
        Mesh mesh = normals.length == 0 ? bare : bare.withNormals(normals);
        return uvs.length == 0 ? mesh : mesh.withUvs(uvs);
    }

    /** pbrt goes on without an attribute of the wrong length, so there are files that have one. */
    private static float[] perVertex(Arguments arguments, String name, int length) {
        float[] values = arguments.numbers(name, 1);
        if (values.length == length || values.length == 0) {
            return values;
        }
        if (values.length > length && arguments.version == Version.V3 && !name.equals("N")) {
            return Arrays.copyOf(values, length);
        }
        arguments.warn("\"" + name + "\" is skipped: it must have as many entries as \"P\"");
        return new float[0];
    }
}
