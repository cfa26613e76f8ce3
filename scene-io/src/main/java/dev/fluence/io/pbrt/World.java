package dev.fluence.io.pbrt;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.source.Text;
import dev.fluence.scene.Color;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** Puts shapes, materials, instances and lights together as a scene. */
final class World {
    /** About how many triangles all the quadrics may have together. */
    private static final double QUADRIC_BUDGET = 1 << 22;

    /** Lets all light through. A surface with no opacity would give off none of its own. */
    private static final Material CLEAR = Material.of(Texture.ONE, new Lobe.ThinGlass(1, Texture.ONE));

    /** A shape that is ready to be placed. */
    private record Part(
            Entity entity,
            Geometry geometry,
            Material material,
            @Nullable AreaLight light) {}

    /** An object. Its instances share the prototype, and each has its own copy of the emitters. */
    private record Assembly(Prototype prototype, List<Part> emitters) {}

    /** Shapes that change a material in the same way go on sharing it. */
    private record Variant(
            Material base, Texture alpha, @Nullable Texture bump, Color absorption) {
        Material material() {
            return (bump == null ? base : base.withBump(bump))
                    .withOpacity(base.opacity().times(alpha))
                    .withAbsorption(absorption);
        }
    }

    private final Context context;
    private final Textures textures;
    private final Materials materials;
    private final Definitions<AreaLight> areaLights;
    private final Map<Entity, Assembly> assemblies = new HashMap<>();
    private final Map<Variant, Material> variants = new HashMap<>();
    private final SceneDraft draft;
    private final int detail;

    World(Context context, SceneDraft draft) {
        this.draft = draft;
        this.context = context;
        textures = new Textures(context);
        materials = new Materials(context, textures);
        areaLights = new Definitions<>(entity -> AreaLight.read(context.arguments(entity), context));
        long quadrics = context.description()
                .allShapes()
                .filter(World::mayNeedTriangles)
                .count();
        detail = 8 * (int) Math.max(2, Math.min(Math.sqrt(QUADRIC_BUDGET / (double) quadrics) / 8, 16));
    }

    void build() {
        Description description = context.description();
        parts(description.shapes).forEach(part -> draft.surfaces.addAll(place(part, new Matrix4d())));
        description.instances.forEach(this::instantiate);
        for (Entity light : description.lights) {
            Lights reader = new Lights(context, context.arguments(light));
            light.build(() -> Optional.ofNullable(reader.build())).ifPresent(draft.lights::add);
        }
    }

    private static boolean mayNeedTriangles(Entity shape) {
        boolean plainSphere =
                shape.name().equals("sphere") && shape.statement.parameters().size() <= 1;
        return Shapes.QUADRICS.contains(shape.name()) && !(plainSphere && Geometry.keepsShape(shape.state.transform));
    }

    private Stream<Part> parts(List<Entity> shapes) {
        return shapes.stream().flatMap(shape -> shape.build(() -> Stream.ofNullable(part(shape))));
    }

    private @Nullable Part part(Entity shape) {
        Arguments arguments = context.arguments(shape);
        Geometry geometry = Shapes.read(arguments, context.assets());
        if (geometry == null) {
            return null;
        }
        Texture alpha = alpha(arguments);
        Material material = finish(arguments, alpha);
        arguments.reportUnused();
        Entity light = shape.state.areaLight;
        if (!material.opacity().equals(Texture.ZERO)) {
            return new Part(shape, geometry, material, light == null ? null : areaLights.get(light));
        }
        if (light == null) {
            return null;
        }
        if (alpha.equals(Texture.ZERO)) {
            arguments.warn("an area light with an alpha of 0 is transparent, but can be seen");
        } else if (arguments.version == Version.V4) {
            arguments.warn("an area light on an \"interface\" is skipped, as in pbrt");
            return null;
        }
        return new Part(shape, geometry, CLEAR, areaLights.get(light));
    }

    /** Returns the shape's material, with what the shape itself adds to it. */
    private Material finish(Arguments shape, Texture alpha) {
        Texture displacement = shape.entity.name().equals("plymesh") ? textures.optional(shape, "displacement") : null;
        if (displacement != null) {
            shape.warn("displacement is shaded as a bump map, and moves no vertex");
            shape.ignore("edgelength");
        }
        Material base = materials.of(shape);
        Variant variant = new Variant(base, alpha, displacement, Media.absorption(shape.entity, base, context));
        return variants.computeIfAbsent(variant, Variant::material);
    }

    /** pbrt-v3 cuts a hole only where alpha is zero. pbrt-v4 lets a share of the rays through. */
    private Texture alpha(Arguments shape) {
        Texture alpha = textures.scalar(shape, "alpha", 1);
        if (shape.has("shadowalpha")
                && !textures.scalar(shape, "shadowalpha", 1).equals(alpha)) {
            shape.warn("\"shadowalpha\" is skipped: shadows follow \"alpha\"");
        }
        if (alpha instanceof Texture.Constant constant) {
            float value = Math.max(0, Math.min(constant.color().r(), 1));
            return Texture.of(shape.version == Version.V3 && value > 0 ? 1 : value);
        }
        return shape.version == Version.V3 ? new Texture.Threshold(alpha, 1e-6f) : alpha;
    }

    private List<Surface> place(Part part, Matrix4dc outer) {
        return part.entity.build(() -> {
            GraphicsState state = part.entity.state;
            Shape shape = part.geometry.place(outer.mul(state.transform, new Matrix4d()), state.reversed, detail);
            return part.light == null
                    ? List.of(new Surface(shape, part.material))
                    : part.light.cover(part.geometry, shape, part.material);
        });
    }

    private void instantiate(Entity use) {
        Entity object = context.description().objects.find(use.name(), use);
        if (object == null) {
            String problem = "the object " + Text.quote(use.name()) + " is not defined";
            if (context.version() == Version.V4) {
                throw use.place().error(problem, "check the name against its ObjectBegin");
            }
            context.diagnostics().warn("undefined object", use.place(), problem + ", so it is skipped");
            return;
        }
        if (use.state.transform.determinant3x3() == 0) {
            context.diagnostics().warn(use.place(), "instances with a scale of 0 are skipped");
            return;
        }
        Assembly assembly = assemblies.computeIfAbsent(object, this::assemble);
        if (!assembly.prototype.surfaces().isEmpty()) {
            draft.instances.add(use.build(() -> new Instance(assembly.prototype, new Matrix4f(use.state.transform))));
        }
        assembly.emitters.forEach(part -> draft.surfaces.addAll(place(part, use.state.transform)));
    }

    private Assembly assemble(Entity object) {
        List<Part> parts = parts(Objects.requireNonNull(
                        context.description().objectShapes.get(object)))
                .toList();
        List<Surface> shared = parts.stream()
                .filter(part -> part.light == null)
                .flatMap(part -> place(part, new Matrix4d()).stream())
                .toList();
        return new Assembly(
                new Prototype(shared),
                parts.stream().filter(part -> part.light != null).toList());
    }
}
