package dev.fluence.cli.checkpoint;

import dev.fluence.render.Passes;
import dev.fluence.scene.View;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Matrix3fc;

/**
 * What an image's header says about its pixels: with them, all that is needed to go on rendering.
 *
 * @param samplesPerPass camera paths through each pixel in one pass
 * @param view places a crop in its frame; the camera is not stored
 * @param exposure in stops; like {@code colorTransform}, it has been applied to the stored pixels
 * @param device where the latest passes were rendered
 * @param noise if it was measured
 */
public record Checkpoint(
        Recipe recipe,
        int samplesPerPass,
        View view,
        Matrix3fc colorTransform,
        float exposure,
        String device,
        Passes passes,
        OptionalDouble noise) {

    /** Returns the header for a later state of the same render. */
    public Checkpoint holding(Passes passes, OptionalDouble noise) {
        return new Checkpoint(recipe, samplesPerPass, view, colorTransform, exposure, device, passes, noise);
    }

    Checkpoint exposed(float stops) {
        return new Checkpoint(recipe, samplesPerPass, view, colorTransform, stops, device, passes, noise);
    }

    /** As {@link Recipe#differenceFrom}. The size of a pass follows from the recipe, unless Fluence itself changed. */
    public Optional<String> differenceFrom(Checkpoint other) {
        return recipe.with("samplesPerPass", Integer.toString(samplesPerPass))
                .differenceFrom(other.recipe.with("samplesPerPass", Integer.toString(other.samplesPerPass)));
    }
}
