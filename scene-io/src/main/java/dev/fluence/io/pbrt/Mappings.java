package dev.fluence.io.pbrt;

import dev.fluence.scene.Mapping;
import dev.fluence.scene.Mapping.Kind;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3d;

/** The ways in which a texture finds its coordinates. */
final class Mappings {
    private Mappings() {}

    static Mapping flat(Arguments arguments) {
        String type = arguments.string("mapping", "uv");
        return switch (type) {
            case "uv" ->
                mapping(
                        Kind.UV,
                        offset(arguments).scale(arguments.number("uscale", 1), arguments.number("vscale", 1), 1));
            case "spherical" -> mapping(Kind.SPHERICAL, Transforms.inverse(arguments.entity));
            case "cylindrical" -> mapping(Kind.CYLINDRICAL, Transforms.inverse(arguments.entity));
            case "planar" -> planar(arguments);
            default -> throw arguments.unknown("texture mapping", type);
        };
    }

    /** Returns whether this is pbrt-v3's cylindrical mapping, which goes by direction. */
    static boolean isDirectionalCylinder(Arguments arguments) {
        return arguments.version == Version.V3
                && arguments.string("mapping", "uv").equals("cylindrical");
    }

    /** pbrt-v3 applies the texture's transform to the point, where pbrt-v4 applies its inverse. */
    static Mapping solid(Arguments arguments) {
        Entity texture = arguments.entity;
        return mapping(
                Kind.POSITION, arguments.version == Version.V3 ? texture.state.transform : Transforms.inverse(texture));
    }

    /** pbrt-v3 projects the world's own coordinates. */
    private static Mapping planar(Arguments arguments) {
        Matrix3d axes = new Matrix3d(arguments.vector("v1", 1, 0, 0), arguments.vector("v2", 0, 1, 0), new Vector3d());
        Matrix4d projection = offset(arguments).mul(new Matrix4d(axes.transpose()));
        if (arguments.version == Version.V4) {
            projection.mul(Transforms.inverse(arguments.entity));
        }
        return mapping(Kind.POSITION, projection);
    }

    private static Matrix4d offset(Arguments arguments) {
        return new Matrix4d().translation(arguments.number("udelta", 0), arguments.number("vdelta", 0), 0);
    }

    private static Mapping mapping(Kind kind, Matrix4dc transform) {
        return new Mapping(kind, new Matrix4f(transform));
    }
}
