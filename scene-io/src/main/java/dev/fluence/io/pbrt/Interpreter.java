package dev.fluence.io.pbrt;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.pbrt.color.ColorSpace;
import dev.fluence.io.pbrt.syntax.Directive;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.pbrt.syntax.Statement;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Runs through the statements, keeping the graphics state, and files what they declare in a {@link Description}. */
final class Interpreter {
    private static final Set<String> ATTRIBUTE_TARGETS = Set.of("shape", "light", "material", "medium", "texture");

    private final Diagnostics diagnostics;
    private final Description description = new Description();
    private final Nesting nesting;
    private final Map<String, Matrix4dc> coordinateSystems = new HashMap<>();
    private GraphicsState state = new GraphicsState();
    private List<Entity> shapes = description.shapes;
    private boolean inObject;
    private boolean inWorld;
    private boolean ended;
    private int order;

    private Interpreter(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.nesting = new Nesting(diagnostics);
    }

    static Description describe(List<Statement> statements, Place file, Diagnostics diagnostics) {
        Interpreter interpreter = new Interpreter(diagnostics);
        statements.forEach(interpreter::run);
        interpreter.finish(file);
        return interpreter.description;
    }

    private void run(Statement statement) {
        order++;
        if (description.evidentVersion == null) {
            description.evidentVersion = Version.requiredBy(statement);
        }
        switch (statement.directive()) {
            case IDENTITY, TRANSLATE, SCALE, ROTATE, LOOK_AT, TRANSFORM, CONCAT_TRANSFORM -> move(statement);
            case COORDINATE_SYSTEM -> coordinateSystems.put(statement.name(), state.transform);
            case COORD_SYS_TRANSFORM -> useCoordinateSystem(statement);
            case ACTIVE_TRANSFORM -> chooseTime(statement);
            case REVERSE_ORIENTATION -> state.reversed = !state.reversed;
            case COLOR_SPACE -> chooseColorSpace(statement);
            case ATTRIBUTE -> addDefaults(statement);
            case ATTRIBUTE_BEGIN, TRANSFORM_BEGIN -> state = nesting.begin(statement, state);
            case OBJECT_BEGIN -> beginObject(statement);
            case ATTRIBUTE_END -> end(statement, Directive.ATTRIBUTE_BEGIN);
            case TRANSFORM_END -> end(statement, Directive.TRANSFORM_BEGIN);
            case OBJECT_END -> end(statement, Directive.OBJECT_BEGIN);
            case INCLUDE -> statement.included().forEach(this::run);
            case IMPORT -> {
                GraphicsState before = state.copy();
                statement.included().forEach(this::run);
                state = before;
            }
            case WORLD_BEGIN -> beginWorld(statement);
            case CAMERA, FILM, PIXEL_FILTER, SAMPLER, INTEGRATOR -> setOption(statement);
            case MATERIAL, NAMED_MATERIAL -> state.material = entity(statement);
            case AREA_LIGHT_SOURCE -> state.areaLight = entity(statement);
            case MAKE_NAMED_MATERIAL -> description.materials.define(entity(statement));
            case TEXTURE -> defineTexture(statement);
            case LIGHT_SOURCE -> description.lights.add(entity(statement));
            case SHAPE -> shapes.add(entity(statement));
            case OBJECT_INSTANCE -> addInstance(statement);
            case MAKE_NAMED_MEDIUM -> {
                description.media.define(entity(statement));
                diagnostics.warn(
                        statement.place(), "participating media are skipped, apart from absorption within glass");
            }
            case MEDIUM_INTERFACE -> state.insideMedium = statement.name();
            case OPTION ->
                diagnostics.warn(statement.place(), "the option " + Text.quote(statement.name()) + " is ignored");
            case WORLD_END -> ended = true;
            case ACCELERATOR, TRANSFORM_TIMES -> {}
        }
    }

    private void move(Statement statement) {
        if (Transforms.isProjective(statement)) {
            diagnostics.warn(
                    statement.place(), "a matrix's perspective terms are skipped: its translation must come last");
        }
        if (state.movesStart) {
            state.transform = Transforms.apply(statement, state.transform);
        }
    }

    private Entity entity(Statement statement) {
        GraphicsState snapshot = state.copy();
        if (statement.directive() != Directive.SHAPE) {
            // Otherwise each material would keep all those before it alive.
            snapshot.material = null;
            snapshot.areaLight = null;
        }
        return new Entity(statement, snapshot, order);
    }

    private void setOption(Statement statement) {
        if (inWorld) {
            throw statement.place().error(statement.directive() + " comes too late", "move it before WorldBegin");
        }
        Entity option = entity(statement);
        description.options.put(statement.directive(), option);
        if (statement.directive() == Directive.CAMERA) {
            coordinateSystems.put("camera", Transforms.inverse(option));
        }
    }

    private void beginWorld(Statement statement) {
        if (inWorld) {
            throw statement.place().error("this is a second WorldBegin", "give each frame a file of its own");
        }
        Stream.concat(description.allShapes(), description.lights.stream())
                .findFirst()
                .ifPresent(early -> {
                    throw early.place().error(early + " comes too early", "move it after WorldBegin");
                });
        inWorld = true;
        state.transform = new Matrix4d();
        state.movesStart = true;
        coordinateSystems.put("world", state.transform);
    }

    private void beginObject(Statement statement) {
        requireOutsideObjects(statement);
        Entity object = entity(statement);
        inObject = true;
        shapes = new ArrayList<>();
        description.objects.define(object);
        description.objectShapes.put(object, shapes);
        state = nesting.begin(statement, state);
    }

    private void end(Statement statement, Directive opener) {
        state = nesting.end(new Entity(statement, state, order), opener, description.version());
        if (opener == Directive.OBJECT_BEGIN) {
            inObject = false;
            shapes = description.shapes;
        }
    }

    private void addInstance(Statement statement) {
        requireOutsideObjects(statement);
        if (description.instances.size() == SceneDraft.MAX_INSTANCES) {
            throw statement
                    .place()
                    .error("there are over " + SceneDraft.MAX_INSTANCES + " instances", "merge small objects");
        }
        description.instances.add(entity(statement));
    }

    private void finish(Place file) {
        nesting.finish(ended);
        if (!inWorld && description.shapes.isEmpty()) {
            throw file.error(
                    "the file has no WorldBegin",
                    "name the scene's main file or, if it is truncated, " + BadInput.FETCH_AGAIN);
        }
        if (inWorld && !ended && description.version() == Version.V3) {
            diagnostics.warn(file, "this pbrt-v3 file has no WorldEnd, so it may be truncated");
        }
    }

    private void requireOutsideObjects(Statement statement) {
        if (inObject) {
            throw statement
                    .place()
                    .error(statement.directive() + " is within an object", "move it after the ObjectEnd");
        }
    }

    private void defineTexture(Statement statement) {
        Entity texture = entity(statement);
        switch (statement.names().get(1)) {
            case "float" -> description.floatTextures.define(texture);
            case "spectrum", "color", "rgb" -> description.colorTextures.define(texture);
            default ->
                throw statement.place().error("this kind of texture is not known", "write \"float\" or \"spectrum\"");
        }
        description.textures.add(texture);
    }

    private void useCoordinateSystem(Statement statement) {
        Matrix4dc transform = coordinateSystems.get(statement.name());
        if (transform == null) {
            diagnostics.warn(
                    "undefined coordinate system",
                    statement.place(),
                    "the coordinate system " + Text.quote(statement.name()) + " is not defined");
        } else {
            state.transform = transform;
        }
    }

    private void chooseTime(Statement statement) {
        if (!Set.of("All", "StartTime", "EndTime").contains(statement.name())) {
            throw statement.place().error("this time is not known", "write All, StartTime or EndTime");
        }
        state.movesStart = !statement.name().equals("EndTime");
        if (!statement.name().equals("All")) {
            diagnostics.warn(statement.place(), "motion is skipped: the scene is rendered at its start time");
        }
    }

    private void chooseColorSpace(Statement statement) {
        ColorSpace space = ColorSpace.named(statement.name());
        if (space == null) {
            throw statement
                    .place()
                    .error(
                            "this colour space is not known",
                            "write \"srgb\", \"dci-p3\", \"rec2020\" or \"aces2065-1\"");
        }
        state.colorSpace = space;
    }

    private void addDefaults(Statement statement) {
        String target = statement.name();
        if (!ATTRIBUTE_TARGETS.contains(target)) {
            throw statement
                    .place()
                    .error(
                            "this target is not known",
                            "write \"shape\", \"light\", \"material\", \"medium\" or \"texture\"");
        }
        Map<String, Parameter> byName = new LinkedHashMap<>();
        Stream.concat(statement.parameters().stream(), state.defaults.getOrDefault(target, List.of()).stream())
                .forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
        Map<String, List<Parameter>> defaults = new HashMap<>(state.defaults);
        defaults.put(target, List.copyOf(byName.values()));
        state.defaults = defaults;
    }
}
