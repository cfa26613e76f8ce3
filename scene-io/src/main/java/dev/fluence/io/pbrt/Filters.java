package dev.fluence.io.pbrt;

import dev.fluence.scene.PixelFilter;

/** Builds the PixelFilter. */
final class Filters {
    private Filters() {}

    static PixelFilter build(Arguments arguments) {
        boolean v3 = arguments.version == Version.V3;
        String type = arguments.entity.name();
        float usual =
                switch (type) {
                    case "box" -> 0.5f;
                    case "gaussian" -> v3 ? 2 : 1.5f;
                    case "triangle", "mitchell" -> 2;
                    case "sinc" -> 4;
                    default -> throw arguments.unknown("pixel filter", type);
                };
        // What pbrt-v3 calls a width is a radius too.
        float x = arguments.number("xradius", arguments.number("xwidth", usual));
        float y = arguments.number("yradius", arguments.number("ywidth", usual));
        return switch (type) {
            case "box" -> new PixelFilter.Box(x, y);
            case "triangle" -> new PixelFilter.Triangle(x, y);
            case "gaussian" ->
                new PixelFilter.Gaussian(
                        x, y, arguments.number("sigma", (float) Math.sqrt(0.5 / arguments.number("alpha", 2))));
            default -> {
                arguments.warn("a \"" + type + "\" filter becomes a narrow Gaussian, which has no negative lobes");
                arguments.ignore("B", "C", "tau");
                yield new PixelFilter.Gaussian(x, y, type.equals("sinc") ? 0.35f : 0.1f * (x + y));
            }
        };
    }
}
