package dev.fluence.cli.checkpoint;

import dev.fluence.io.LoadedScene;
import dev.fluence.render.Integrator;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that decides what a pass holds. Passes may be added up only if their recipes agree.
 *
 * @param scene the scene file's name, for people alone
 * @param settings under the names that an image's header gives them; the scene's digest is one
 */
public record Recipe(String scene, Map<String, String> settings) {
    private static final String DIGEST = "digest";
    private static final String ABSENT = "not given";

    /** Copies the settings, in order of name. */
    public Recipe {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** Takes, as {@code overrides}, what the command line changed about the scene. */
    public static Recipe of(
            Path file, LoadedScene scene, Map<String, String> overrides, Integrator integrator, RenderSettings settings)
            throws IOException {
        Map<String, String> all = new TreeMap<>(overrides);
        all.putAll(settings.options());
        all.remove("device");
        all.put(DIGEST, SceneDigest.of(file, scene.files()));
        all.put("resolution", sizeOf(scene.view()));
        all.put("integrator", integrator.name());
        all.put("maxDepth", Integer.toString(settings.maxDepth()));
        all.put("seed", Long.toString(settings.seed()));
        all.put("layers", settings.layers() ? "on" : "off");
        return new Recipe(String.valueOf(file.getFileName()), all);
    }

    /** Gives "640x360", and for a crop "640x360 cut to 64x32 at 100,50". */
    static String sizeOf(View view) {
        View.Crop crop = view.crop();
        String whole = view.width() + "x" + view.height();
        return crop.width() == view.width() && crop.height() == view.height()
                ? whole
                : whole + " cut to " + crop.width() + "x" + crop.height() + " at " + crop.x() + "," + crop.y();
    }

    /** Says how this differs from another, in words that follow the name of the file that it came from. */
    public Optional<String> differenceFrom(Recipe other) {
        if (!get(DIGEST).equals(other.get(DIGEST))) {
            return Optional.of(
                    scene.equals(other.scene)
                            ? "is of another scene (" + scene + " or one of its files has changed)"
                            : "is of another scene (" + scene + ", not " + other.scene + ")");
        }
        TreeSet<String> names = new TreeSet<>(settings.keySet());
        names.addAll(other.settings.keySet());
        StringJoiner differences = new StringJoiner("; ", "has other settings (", ")").setEmptyValue("");
        for (String name : names) {
            if (!get(name).equals(other.get(name))) {
                differences.add(name + " is " + get(name) + " there, and " + other.get(name) + " here");
            }
        }
        return Optional.of(differences.toString()).filter(text -> !text.isEmpty());
    }

    Recipe with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(settings);
        changed.put(name, value);
        return new Recipe(scene, changed);
    }

    String get(String name) {
        return settings.getOrDefault(name, ABSENT);
    }
}
