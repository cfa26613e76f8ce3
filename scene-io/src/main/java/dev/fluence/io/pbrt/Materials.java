package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Directive;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.source.Text;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;
import dev.fluence.scene.Texture.Wrap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the material of each shape. Either version's materials are accepted in any file. */
final class Materials {
    /** The mere boundary of a medium, which light passes unchanged. */
    static final Material INTERFACE = Material.BLACK.withOpacity(Texture.ZERO);

    private static final Material DEFAULT = Material.diffuse(Color.gray(0.5f));

    private final Context context;
    private final Textures textures;
    private final Optics optics;
    private final Definitions<Material> definitions = new Definitions<>(this::build);

    Materials(Context context, Textures textures) {
        this.context = context;
        this.textures = textures;
        this.optics = new Optics(context.colors(), textures);
    }

    /** Returns a shape's material. In pbrt-v3, the parameters that the shape has not used override the material's. */
    Material of(Arguments shape) {
        Entity entity = shape.entity.state.material;
        if (entity != null && entity.statement.directive() == Directive.NAMED_MATERIAL) {
            entity = find(entity.name(), entity);
        }
        if (shape.version == Version.V4 || shape.unused().isEmpty()) {
            return entity == null ? DEFAULT : definitions.get(entity);
        }
        if (entity == null) {
            return build("matte", shape);
        }
        shape.fallBackOn(entity.statement.parameters());
        return build(type(context.arguments(entity)), shape);
    }

    private @Nullable Entity find(String name, Entity user) {
        Entity entity = context.description().materials.find(name, user);
        if (entity == null) {
            context.diagnostics()
                    .warn(
                            "undefined material",
                            user.place(),
                            "the material " + Text.quote(name) + " is not defined, so it is grey");
        }
        return entity;
    }

    private Material build(Entity entity) {
        Arguments arguments = context.arguments(entity);
        Material material = build(type(arguments), arguments);
        arguments.reportUnused();
        return material;
    }

    private static String type(Arguments material) {
        return material.entity.statement.directive() == Directive.MATERIAL
                ? material.entity.name()
                : material.require("type").string();
    }

    private Material build(String type, Arguments arguments) {
        return switch (type) {
            case "", "none", "interface" -> INTERFACE;
            case "mix" -> mix(arguments);
            default -> withRelief(surface(type, arguments), arguments);
        };
    }

    private Material surface(String type, Arguments arguments) {
        if (V3Materials.TYPES.contains(type)) {
            return new V3Materials(textures, optics).build(type, arguments);
        }
        if (V4Materials.TYPES.contains(type)) {
            return new V4Materials(textures, optics).build(type, arguments);
        }
        if (StandInMaterials.TYPES.contains(type)) {
            return StandInMaterials.build(type, arguments, textures, optics);
        }
        arguments.skipUnknown("material", type);
        return DEFAULT;
    }

    private Material withRelief(Material material, Arguments arguments) {
        Texture height = textures.optional(arguments, "displacement", "bumpmap");
        Parameter normalMap = arguments.find("normalmap");
        Image normals = normalMap == null ? null : context.assets().image(ImageRequest.data(normalMap));
        if (normals != null) {
            return material.withNormalMap(new Texture.Bitmap(normals, Mapping.UV, Wrap.REPEAT, Wrap.REPEAT, true));
        }
        return height == null || TextureMath.isConstant(height) ? material : material.withBump(height);
    }

    /** In pbrt-v3 the amount is the first material's share, and in pbrt-v4 the second's. */
    private Material mix(Arguments arguments) {
        boolean v3 = arguments.has("namedmaterial1");
        List<String> names = v3
                ? List.of(arguments.require("namedmaterial2").string(), arguments.string("namedmaterial1", ""))
                : arguments.require("materials").strings();
        if (names.size() != 2) {
            throw arguments.require("materials").error("has " + names.size() + " names", "give it two");
        }
        Texture amount = v3
                ? textures.albedo(arguments, "amount", 0.5f)
                : TextureMath.atMostOne(textures.scalar(arguments, "amount", 0.5f));
        return Blend.of(named(names.get(0), arguments), named(names.get(1), arguments), amount, arguments);
    }

    private Material named(String name, Arguments user) {
        Entity entity = find(name, user.entity);
        return entity == null ? DEFAULT : definitions.get(entity);
    }
}
