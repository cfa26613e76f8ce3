package dev.fluence.io.load;

import dev.fluence.io.source.Place;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix3f;
import org.jspecify.annotations.Nullable;

/** What a loader found in a file, before defaults and the user's overrides. What the file omits stays null. */
public final class SceneDraft {
    /** The most instances that a scene may have. */
    public static final int MAX_INSTANCES = 50_000_000;

    /** The reflectance of a surface whose file gives it no material. */
    public static final Texture NEUTRAL_GRAY = Texture.of(0.5f);

    /** Bounces for a format that cannot ask for any: enough to see through several panes of glass. */
    private static final int MODEL_DEPTH = 16;

    /** The file that a scene wants its image in, as written: it is made safe later. */
    public record FilmName(String name, Place place) {}

    public final List<Surface> surfaces = new ArrayList<>();
    public final List<Instance> instances = new ArrayList<>();
    public final List<Light> lights = new ArrayList<>();

    /** The materials whose back the file says not to draw. */
    public final Set<Material> singleSided = new HashSet<>();

    /** Applied to every pixel on output: the film's sensitivity and white balance. */
    public final Matrix3f colorTransform = new Matrix3f();

    /** Built for {@link LoadContext#resolution}. With none, the scene is framed. */
    public @Nullable View view;

    /** Whether the format says that +y is up. If not, the camera has to tell. */
    public boolean upIsY;

    /** Whether this is a model made for a viewer that brings its own light, even if parts of it glow. */
    public boolean expectsViewerLight;

    public @Nullable String integrator;
    public @Nullable Integer maxDepth;
    public @Nullable Integer samplesPerPixel;
    public @Nullable FilmName filmName;

    /** Starts the draft of a glTF, OBJ or PLY file: formats with +y up and no render settings. */
    public static SceneDraft ofModel() {
        SceneDraft draft = new SceneDraft();
        draft.upIsY = true;
        draft.maxDepth = MODEL_DEPTH;
        return draft;
    }
}
