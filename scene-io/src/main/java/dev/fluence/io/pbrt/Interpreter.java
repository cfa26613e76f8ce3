package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.color.ColorSpace;
import dev.fluence.io.pbrt.syntax.Directive;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.pbrt.syntax.Statement;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
    static final int MAX_NESTING = 10_000;
    private static final Set<String> ATTRIBUTE_TARGETS = Set.of("shape", "light", "material", "medium", "texture");

    private record Saved(Statement begin, GraphicsState state) {}

    private final Diagnostics diagnostics;
    private final Description description = new Description();
    private final Deque<Saved> stack = new ArrayDeque<>();
    private final Map<String, Matrix4dc> coordinateSystems = new HashMap<>();
    private GraphicsState state = new GraphicsState();
    private List<Entity> shapes = description.shapes;
    private boolean inObject;
    private boolean inWorld;
    private boolean ended;
    private int order;

    private Interpreter(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static Description describe(List<Statement> statements, Diagnostics diagnostics) {
        Interpreter interpreter = new Interpreter(diagnostics);
        statements.forEach(interpreter::run);
        Saved open = interpreter.stack.peek();
        if (open != null) {
            interpreter.unclosed(open.begin);
        }
        return interpreter.description;
    }

    private void run(Statement statement) {
        order++;
        if (description.evidentVersion == null) {
            description.evidentVersion = Version.requiredBy(statement);
        }
        switch (statement.directive()) {
            case IDENTITY, TRANSLATE, SCALE, ROTATE, LOOK_AT, TRANSFORM, CONCAT_TRANSFORM -> {
                if (state.movesStart) {
                    state.transform = Transforms.apply(statement, state.transform);
                }
            }
            case COORDINATE_SYSTEM -> coordinateSystems.put(statement.name(), state.transform);
            case COORD_SYS_TRANSFORM -> useCoordinateSystem(statement);
            case ACTIVE_TRANSFORM -> chooseTime(statement);
            case REVERSE_ORIENTATION -> state.reversed = !state.reversed;
            case COLOR_SPACE -> chooseColorSpace(statement);
            case ATTRIBUTE -> addDefaults(statement);
            case ATTRIBUTE_BEGIN, TRANSFORM_BEGIN, OBJECT_BEGIN -> begin(statement);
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
            case OBJECT_INSTANCE -> {
                requireOutsideObjects(statement);
                description.instances.add(entity(statement));
            }
            case MAKE_NAMED_MEDIUM -> diagnostics.warn(statement.place(), "participating media are skipped");
            case OPTION -> diagnostics.warn(statement.place(), "Option is ignored");
            case WORLD_END -> ended = true;
            case ACCELERATOR, MEDIUM_INTERFACE, TRANSFORM_TIMES -> {}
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
        inWorld = true;
        state.transform = new Matrix4d();
        state.movesStart = true;
        coordinateSystems.put("world", state.transform);
    }

    private void begin(Statement statement) {
        if (stack.size() == MAX_NESTING) {
            throw statement
                    .place()
                    .error("blocks are nested more than " + MAX_NESTING + " deep", "close each with its End");
        }
        stack.push(new Saved(statement, state.copy()));
        if (statement.directive() == Directive.OBJECT_BEGIN) {
            requireOutsideObjects(statement);
            Entity object = entity(statement);
            inObject = true;
            shapes = new ArrayList<>();
            description.objects.define(object);
            description.objectShapes.put(object, shapes);
        }
        if (statement.directive() != Directive.TRANSFORM_BEGIN) {
            state.block = new GraphicsState.Block();
        }
    }

    private void end(Statement statement, Directive opener) {
        Saved saved = stack.poll();
        if (saved == null) {
            throw statement.place().error(statement.directive() + " has no " + opener + " before it", "remove it");
        }
        if (saved.begin.directive() != opener) {
            throw statement
                    .place()
                    .error(
                            statement.directive() + " does not close the " + saved.begin.directive() + " of line "
                                    + saved.begin.place().line(),
                            "close that first");
        }
        if (opener == Directive.TRANSFORM_BEGIN) {
            state.transform = saved.state.transform;
            state.movesStart = saved.state.movesStart;
            return;
        }
        state.block.end = order;
        state = saved.state;
        if (opener == Directive.OBJECT_BEGIN) {
            inObject = false;
            shapes = description.shapes;
        }
    }

    /** pbrt-v3 renders such a file if it reaches WorldEnd. Otherwise it has most likely been cut short. */
    private void unclosed(Statement begin) {
        String complaint = begin.directive() + " is never closed";
        if (!ended) {
            throw begin.place().error(complaint, "close it or, if the file is truncated, " + BadInput.FETCH_AGAIN);
        }
        diagnostics.warn(begin.place(), complaint);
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
