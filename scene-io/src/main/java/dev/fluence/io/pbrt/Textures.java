package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.source.Text;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture;
import dev.fluence.scene.Texture.Wrap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds Texture statements, and reads the parameters that may be either a value or a texture's name. */
final class Textures {
    private static final Texture HALF = Texture.of(0.5f);

    private final Context context;
    private final Definitions<Optional<Texture>> definitions = new Definitions<>(this::build);

    Textures(Context context) {
        this.context = context;
    }

    Texture color(Arguments arguments, String name, float absent) {
        return value(arguments, name, absent, true);
    }

    Texture scalar(Arguments arguments, String name, float absent) {
        return value(arguments, name, absent, false);
    }

    /** Returns a colour that is a share of the light. */
    Texture albedo(Arguments arguments, String name, float absent) {
        return TextureMath.atMostOne(color(arguments, name, absent));
    }

    /** Returns the first of these scalars that is present, or null. */
    @Nullable
    Texture optional(Arguments arguments, String... names) {
        Parameter parameter = arguments.find(names);
        return parameter == null ? null : scalar(arguments, parameter.name(), 0);
    }

    private Texture value(Arguments arguments, String name, float absent, boolean colored) {
        Parameter parameter = arguments.find(name);
        if (parameter == null) {
            return Texture.of(absent);
        }
        if (parameter.type() != Parameter.Type.TEXTURE) {
            Color color = context.colors().surface(arguments, parameter);
            boolean gray = color.r() == color.g() && color.g() == color.b();
            return colored || gray ? Texture.of(color) : Texture.of(color.luminance());
        }
        Entity definition = find(parameter.string(), arguments.entity, colored);
        if (definition == null) {
            definition = find(parameter.string(), arguments.entity, !colored);
        }
        if (definition == null) {
            context.diagnostics()
                    .warn(
                            "undefined texture",
                            parameter.place(),
                            "the texture " + Text.quote(parameter.string()) + " is not defined");
            return Texture.of(absent);
        }
        return definitions.get(definition).orElse(Texture.of(absent));
    }

    private @Nullable Entity find(String name, Entity user, boolean colored) {
        Description description = context.description();
        return (colored ? description.colorTextures : description.floatTextures).find(name, user);
    }

    /** Gives nothing for a missing image, so that whatever uses it falls back on its own default. */
    private Optional<Texture> build(Entity entity) {
        Arguments arguments = context.arguments(entity);
        boolean colored = isColored(entity);
        String type = type(entity);
        if (!type.equals("imagemap") && Mappings.isDirectionalCylinder(arguments)) {
            arguments.warn("a pattern's cylindrical mapping goes by height, as in pbrt-v4, and not by direction");
        }
        Texture texture =
                switch (type) {
                    case "constant" -> value(arguments, "value", 1, colored);
                    case "imagemap" -> image(arguments);
                    case "checkerboard" -> checkerboard(arguments, colored);
                    case "scale" ->
                        arguments.has("tex1") || arguments.has("tex2")
                                ? value(arguments, "tex1", 1, colored).times(value(arguments, "tex2", 1, colored))
                                : value(arguments, "tex", 1, colored).times(scalar(arguments, "scale", 1));
                    case "mix" -> blend(arguments, scalar(arguments, "amount", 0.5f), colored);
                    case "bilerp" -> bilinear(arguments, colored);
                    case "dots" -> dots(arguments, colored);
                    case "uv" -> ramps(arguments);
                    default -> standIn(arguments, type, colored);
                };
        arguments.reportUnused();
        return Optional.ofNullable(texture);
    }

    static String type(Entity texture) {
        return texture.statement.names().get(2);
    }

    static boolean isColored(Entity texture) {
        return !texture.statement.names().get(1).equals("float");
    }

    private @Nullable Texture image(Arguments arguments) {
        Image image = context.assets().image(ImageRequest.forTexture(arguments));
        if (image == null) {
            arguments.ignoreRest();
            return null;
        }
        String wrapName = arguments.string("wrap", "repeat");
        Wrap wrap =
                switch (wrapName) {
                    case "repeat" -> Wrap.REPEAT;
                    case "black" -> Wrap.BLACK;
                    case "clamp", "octahedralsphere" -> Wrap.CLAMP;
                    default -> throw arguments.unknown("wrap mode", wrapName);
                };
        arguments.ignore("maxanisotropy", "trilinear");
        boolean smooth = !arguments.string("filter", "bilinear").equals("point");
        Texture.Bitmap bitmap = new Texture.Bitmap(image, Mappings.flat(arguments), wrap, wrap, smooth);
        if (Mappings.isDirectionalCylinder(arguments)) {
            bitmap = DirectionalCylinder.of(bitmap);
        }
        Texture scaled = TextureMath.scaled(bitmap, arguments.number("scale", 1));
        return arguments.flag("invert", false) ? TextureMath.atMostOne(scaled).complement() : scaled;
    }

    private Texture checkerboard(Arguments arguments, boolean colored) {
        arguments.ignore("aamode");
        int dimension = arguments.integer("dimension", 2, 2);
        if (dimension > 3) {
            throw arguments.require("dimension").error("is " + dimension, "make it 2 or 3");
        }
        return new Texture.Checkerboard(
                value(arguments, "tex1", 1, colored),
                value(arguments, "tex2", 0, colored),
                dimension == 3 ? Mappings.solid(arguments) : Mappings.flat(arguments),
                dimension == 3);
    }

    private Texture blend(Arguments arguments, Texture amount, boolean colored) {
        return TextureMath.mix(value(arguments, "tex1", 0, colored), value(arguments, "tex2", 1, colored), amount);
    }

    private Texture bilinear(Arguments arguments, boolean colored) {
        Mapping mapping = Mappings.flat(arguments);
        Texture v = Ramp.along(1, mapping, Wrap.CLAMP);
        return TextureMath.mix(
                TextureMath.mix(value(arguments, "v00", 0, colored), value(arguments, "v01", 1, colored), v),
                TextureMath.mix(value(arguments, "v10", 0, colored), value(arguments, "v11", 1, colored), v),
                Ramp.along(0, mapping, Wrap.CLAMP));
    }

    /** Both versions of pbrt paint the dots with "outside", and the ground with "inside". */
    private Texture dots(Arguments arguments, boolean colored) {
        arguments.warn("a \"dots\" texture has its dots in other cells than in pbrt");
        return TextureMath.mix(
                value(arguments, "inside", 1, colored),
                value(arguments, "outside", 0, colored),
                Dots.mask(Mappings.flat(arguments)));
    }

    /** Shows u in red and v in green. */
    private static Texture ramps(Arguments arguments) {
        Mapping mapping = Mappings.flat(arguments);
        Texture green = Ramp.along(1, mapping, Wrap.REPEAT).times(Texture.of(new Color(0, 1, 0)));
        return TextureMath.mix(green, Ramp.along(0, mapping, Wrap.REPEAT), Texture.of(new Color(1, 0, 0)));
    }

    /** Replaces a pattern that the renderer lacks with its mean. */
    private @Nullable Texture standIn(Arguments arguments, String type, boolean colored) {
        Texture mean =
                switch (type) {
                    case "directionmix" -> blend(arguments, HALF, colored);
                    case "fbm", "windy" -> Texture.ZERO;
                    case "wrinkled", "marble", "ptex" -> HALF;
                    default -> null;
                };
        if (mean == null) {
            arguments.skipUnknown("texture", type);
            return null;
        }
        arguments.warn("\"" + type + "\" textures are replaced with a flat colour");
        arguments.ignoreRest();
        return mean;
    }
}
