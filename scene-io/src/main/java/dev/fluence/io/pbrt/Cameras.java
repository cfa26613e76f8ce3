package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Camera.Lens;
import dev.fluence.scene.Camera.Window;
import dev.fluence.scene.Panorama;
import org.joml.Matrix4f;

/**
 * Builds the Camera.
 *
 * @param aspect the image's width over its height
 * @param diagonal of the film, in millimetres
 */
record Cameras(Arguments arguments, Assets assets, float aspect, float diagonal) {
    private static final int NUMBERS_PER_LENS_SURFACE = 4;
    private static final double NORMAL_FOCAL_LENGTH = 50;

    Camera build() {
        Matrix4f toWorld = new Matrix4f(Transforms.inverse(arguments.entity));
        String type = arguments.entity.name();
        return switch (type) {
            case "perspective" -> new Camera.Perspective(toWorld, window(Math.tan(fov() / 2)), lens());
            case "orthographic" -> new Camera.Orthographic(toWorld, window(1), lens());
            case "spherical", "environment" -> new Camera.Spherical(toWorld, panorama());
            case "realistic" -> thinLens(toWorld);
            default -> throw arguments.unknown("camera", type);
        };
    }

    /** The angle across the image's shorter side. */
    private double fov() {
        float degrees = arguments.number("fov", 90);
        float half = arguments.number("halffov", 0);
        if (half > 0) {
            degrees = 2 * half;
        }
        if (degrees <= 0 || degrees >= 180) {
            throw arguments.entity.place().error("\"fov\" is " + degrees, "keep it between 0 and 180 degrees");
        }
        return Math.toRadians(degrees);
    }

    private Window window(double scale) {
        float frame = arguments.number("frameaspectratio", aspect);
        float right = Math.max(frame, 1);
        float top = Math.max(1 / frame, 1);
        Parameter given = arguments.find("screenwindow");
        float[] n = given == null ? new float[] {-right, right, -top, top} : given.numbers(4);
        return new Window(
                (float) (scale * n[0]), (float) (scale * n[1]), (float) (scale * n[2]), (float) (scale * n[3]));
    }

    private Lens lens() {
        float radius = arguments.number("lensradius", 0);
        float focusDistance = arguments.number("focaldistance", 1e6f);
        return radius > 0 ? new Lens(radius, focusDistance) : Lens.PINHOLE;
    }

    private Panorama panorama() {
        arguments.ignore("lensradius", "focaldistance", "frameaspectratio", "screenwindow");
        String mapping = arguments.string(
                "mapping", arguments.entity.name().equals("spherical") ? "equalarea" : "equirectangular");
        return switch (mapping) {
            case "equalarea" -> Panorama.EQUAL_AREA;
            case "equirectangular" -> Panorama.LATITUDE_LONGITUDE;
            default -> throw arguments.unknown("camera mapping", mapping);
        };
    }

    /** A lens system's lengths are in millimetres, and its scene's in metres. */
    private Camera thinLens(Matrix4f toWorld) {
        arguments.warn("a \"realistic\" camera becomes a thin lens of the same focal length, with no loss of light");
        arguments.ignoreRest();
        double halfShorterSide = diagonal / 2 * Math.min(aspect, 1) / Math.hypot(aspect, 1);
        float radius = arguments.number("aperturediameter", 1) / 2000;
        Lens lens = new Lens(radius, arguments.number("focusdistance", 10));
        return new Camera.Perspective(toWorld, window(halfShorterSide / focalLength()), lens);
    }

    /** Traces a paraxial ray through rows of curvature radius, thickness, index of refraction and aperture. */
    private double focalLength() {
        Parameter file = arguments.find("lensfile");
        float[] rows = file != null && assets.exists(file) ? assets.numbers(file) : new float[0];
        double height = 1;
        double reducedSlope = 0;
        double ior = 1;
        for (int i = 0; i + NUMBERS_PER_LENS_SURFACE <= rows.length; i += NUMBERS_PER_LENS_SURFACE) {
            double nextIor = rows[i + 2] == 0 ? 1 : rows[i + 2];
            reducedSlope -= rows[i] == 0 ? 0 : height * (nextIor - ior) / rows[i];
            ior = nextIor;
            height += rows[i + 1] * reducedSlope / ior;
        }
        return reducedSlope < 0 ? -1 / reducedSlope : NORMAL_FOCAL_LENGTH;
    }
}
