package dev.fluence.io.pbrt;

import dev.fluence.io.load.Resolution;
import dev.fluence.io.pbrt.color.ColorSpace;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.View.Crop;
import org.joml.Matrix3d;
import org.joml.Matrix3f;

/** Reads the Film: its size, its crop, and what its sensor does to colours. */
record Film(Arguments arguments) {
    private static final float COLDEST_WHITE = 1000;

    Resolution resolution() {
        return new Resolution(arguments.integer("xresolution", 1280, 1), arguments.integer("yresolution", 720, 1));
    }

    /** Returns the part to render. Bounds in pixels keep their place in the picture if its size is overridden. */
    Crop crop(Resolution size) {
        Parameter window = arguments.find("cropwindow");
        Parameter bounds = arguments.find("pixelbounds");
        Parameter given = window != null ? window : bounds;
        if (given == null) {
            return new Crop(0, 0, size.width(), size.height());
        }
        float[] n = given.numbers(4);
        if (n[0] == n[1] || n[2] == n[3]) {
            throw given.error("holds no pixel", "give it as left, right, top, bottom");
        }
        int[] x = span(n[0], n[1], window != null ? 1 : resolution().width(), size.width());
        int[] y = span(n[2], n[3], window != null ? 1 : resolution().height(), size.height());
        return new Crop(x[0], y[0], x[1] - x[0], y[1] - y[0]);
    }

    /** Returns what takes radiance to the picture's RGB, for a shutter that is open so long. */
    Matrix3f colorTransform(float exposureTime) {
        boolean realSensor = !arguments.string("sensor", "cie1931").equals("cie1931");
        if (realSensor) {
            arguments.warn("a camera's own sensor is replaced with the standard observer");
        }
        float kelvin = arguments.number("whitebalance", 0);
        if (kelvin != 0 && kelvin < COLDEST_WHITE) {
            throw arguments.require("whitebalance").error("is too low", "give it in kelvin, such as 6500");
        }
        double gain = arguments.number("iso", 100) / 100 * arguments.number("scale", 1) * exposureTime;
        Matrix3d exact = (kelvin == 0 ? new Matrix3d() : ColorSpace.whiteBalance(kelvin)).scale(gain);
        Matrix3f transform = new Matrix3f().set(exact.get(new float[9]));
        if (gain <= 0 || !transform.isFinite()) {
            throw arguments
                    .entity
                    .place()
                    .error("the film's exposure is " + gain, "check \"iso\", \"scale\" and the shutter");
        }
        return transform;
    }

    /** Accepts the parameters that describe pbrt's own output, and reports those that we cannot honour. */
    void reportRest() {
        String type = arguments.entity.name();
        switch (type) {
            case "image", "rgb" -> {}
            case "gbuffer", "spectral" -> arguments.warn("a \"" + type + "\" film's extra channels are not written");
            default -> arguments.warn(arguments.unknown("film", type).problem() + ", so it is read as \"rgb\"");
        }
        if (arguments.has("maxcomponentvalue") || arguments.has("maxsampleluminance")) {
            arguments.warn("samples are not clamped, so highlights keep all their light");
        }
        arguments.ignore("savefp16", "coordinatesystem", "nbuckets", "lambdamin", "lambdamax");
        arguments.reportUnused();
    }

    /** Returns the first pixel and the one past the last, rounded up as in pbrt, with at least one between them. */
    private static int[] span(float from, float to, int whole, int pixels) {
        float scale = (float) pixels / whole;
        int first = (int) Math.max(0, Math.min(Math.ceil(Math.min(from, to) * scale), pixels - 1));
        return new int[] {first, (int) Math.max(first + 1, Math.min(Math.ceil(Math.max(from, to) * scale), pixels))};
    }
}
