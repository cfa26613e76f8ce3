package dev.fluence.scene;

/** How a pixel weighs the light around its centre. Lengths are in pixels. */
public sealed interface PixelFilter {
    /** The most pixels that a filter may reach from its centre. */
    float MAX_RADIUS = 16;

    PixelFilter DEFAULT = new Gaussian(1.5f, 1.5f, 0.5f);

    float radiusX();

    float radiusY();

    private static void checkRadii(float radiusX, float radiusY) {
        Checks.require(
                Math.min(radiusX, radiusY) > 0 && Math.max(radiusX, radiusY) <= MAX_RADIUS,
                "a filter's radius must be above 0 and at most " + MAX_RADIUS + " pixels");
    }

    /** Equal weight everywhere within the radius. */
    record Box(float radiusX, float radiusY) implements PixelFilter {
        public Box {
            checkRadii(radiusX, radiusY);
        }
    }

    /** Weight falls linearly to zero at the radius. */
    record Triangle(float radiusX, float radiusY) implements PixelFilter {
        public Triangle {
            checkRadii(radiusX, radiusY);
        }
    }

    /** A bell curve, lowered so that it reaches zero at the radius. */
    record Gaussian(float radiusX, float radiusY, float deviation) implements PixelFilter {
        public Gaussian {
            checkRadii(radiusX, radiusY);
            Checks.positive(deviation, "deviation");
        }
    }
}
