package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Color;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;

/** What remains of participating media: an even medium within glass still absorbs, which gives a drink its colour. */
final class Media {
    private static final Color V3_ABSORPTION = new Color(0.0011f, 0.0024f, 0.014f);

    private Media() {}

    /** Returns the absorption per unit length of the medium inside a shape, or black. */
    static Color absorption(Entity shape, Material material, Context context) {
        if (material.terms().stream().noneMatch(term -> term.lobe() instanceof Lobe.Glass)) {
            return Color.BLACK;
        }
        Entity entity = context.description().media.find(shape.state.insideMedium, shape);
        if (entity == null) {
            return Color.BLACK;
        }
        Arguments medium = context.arguments(entity);
        if (!medium.string("type", "").equals("homogeneous") || medium.has("preset")) {
            return Color.BLACK;
        }
        Parameter given = medium.find("sigma_a");
        Color usual = medium.version == Version.V3 ? V3_ABSORPTION : Color.WHITE;
        return (given == null ? usual : context.colors().surface(medium, given)).times(medium.number("scale", 1));
    }
}
