package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Panorama;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Builds a LightSource. */
record Lights(Context context, Arguments arguments) {
    /** Returns a light's colour times its "scale", which in pbrt-v3 is a colour too. */
    static Color strength(Arguments arguments, String name, Colors colors) {
        return colors.light(arguments, name).times(colors.light(arguments, "scale"));
    }

    /** Returns the light, or null if it is skipped. */
    @Nullable
    Light build() {
        arguments.ignore("samples", "nsamples");
        String type = arguments.entity.name();
        Light light =
                switch (type) {
                    case "point" -> point(Color.WHITE);
                    case "spot" -> spot();
                    case "distant" ->
                        new Light.Distant(direction(), strength("L").times(wanted("illuminance", 1)));
                    case "infinite", "exinfinite" -> infinite();
                    case "goniometric" -> point(evenedOut());
                    case "projection" -> projector();
                    default -> {
                        arguments.skipUnknown("light", type);
                        yield null;
                    }
                };
        arguments.reportUnused();
        return light;
    }

    private Light point(Color tint) {
        float factor = wanted("power", 4 * Math.PI * (tint.isBlack() ? 1 : tint.luminance()));
        return new Light.Point(position(), strength("I").times(tint).times(factor));
    }

    private Light spot() {
        double outer = Math.toRadians(Math.min(arguments.number("coneangle", 30), 180));
        double inner = Math.max(0, outer - Math.toRadians(Math.max(arguments.number("conedeltaangle", 5), 0)));
        if (arguments.version == Version.V3) {
            // Its edge is a fourth power, which passes as much light as our smooth step does in 2/5 of the width.
            outer = Math.max(inner, Math.acos(0.6 * Math.cos(inner) + 0.4 * Math.cos(outer)));
        }
        double solidAngle = Math.PI * (2 - Math.cos(inner) - Math.cos(outer));
        Color intensity = strength("I").times(wanted("power", solidAngle));
        return new Light.Spot(position(), direction(), intensity, (float) inner, (float) outer);
    }

    private Light projector() {
        Color tint = evenedOut();
        double halfAngle = Math.toRadians(arguments.number("fov", arguments.version == Version.V3 ? 45 : 90)) / 2;
        float factor =
                wanted("power", 2 * Math.PI * (1 - Math.cos(halfAngle)) * (tint.isBlack() ? 1 : tint.luminance()));
        Color intensity = strength("I").times(tint).times(factor);
        return new Light.Spot(position(), direction(), intensity, (float) halfAngle, (float) halfAngle);
    }

    private Color evenedOut() {
        arguments.warn("\"" + arguments.entity.name() + "\" lights shine evenly, with the mean of their image");
        Image image = image();
        return image == null ? Color.WHITE : TextureMath.mean(image);
    }

    private Light infinite() {
        if (arguments.has("portal")) {
            arguments.warn("portals are skipped: the sky shines through every opening");
        }
        Color scale = strength("L");
        Image image = image();
        if (image == null) {
            return new Light.Sky(scale.times(wanted("illuminance", Math.PI)));
        }
        boolean equalArea = arguments.version == Version.V4 && image.width() == image.height();
        if (arguments.version == Version.V4 && !equalArea) {
            arguments.warn("the environment map is not square, so it is read as latitude and longitude");
        }
        Panorama panorama = equalArea ? Panorama.EQUAL_AREA : Panorama.LATITUDE_LONGITUDE;
        if (arguments.has("illuminance")) {
            // pbrt-v4 counts half of what falls on the ground, so its skies are twice as bright as asked.
            scale = scale.times(wanted("illuminance", upwardIlluminance(image, equalArea) / 2));
        }
        return new Light.Environment(
                image, panorama, scale, new Matrix3f(new Matrix4f(arguments.entity.state.transform)));
    }

    /** The illuminance on a surface that faces the panorama's +z. */
    private static double upwardIlluminance(Image image, boolean equalArea) {
        double sum = 0;
        for (int y = 0; y < image.height(); y++) {
            double t = (y + 0.5) / image.height();
            for (int x = 0; x < image.width(); x++) {
                double radius = Math.abs(2 * (x + 0.5) / image.width() - 1) + Math.abs(2 * t - 1);
                double cosine = equalArea ? 1 - radius * radius : Math.cos(Math.PI * t);
                double density = equalArea ? 1 : Math.PI / 2 * Math.sin(Math.PI * t);
                Color color = new Color(image.get(x, y, 0), image.get(x, y, 1), image.get(x, y, 2));
                sum += color.luminance() * Math.max(cosine, 0) * density;
            }
        }
        return sum * 4 * Math.PI / image.width() / image.height();
    }

    private @Nullable Image image() {
        Parameter file = arguments.find("filename", "mapname");
        return file == null || file.string().isEmpty()
                ? null
                : context.assets().image(ImageRequest.light(file, arguments.version));
    }

    private Color strength(String name) {
        return strength(arguments, name, context.colors());
    }

    /** Returns the factor that gives the power or illuminance asked for, from what a light of strength 1 has. */
    private float wanted(String name, double atUnitStrength) {
        float value = arguments.number(name, 0);
        return value > 0 && atUnitStrength > 0 ? (float) (value / atUnitStrength) : 1;
    }

    private Vector3f position() {
        return new Vector3f(arguments.entity.state.transform.transformPosition(arguments.vector("from", 0, 0, 0)));
    }

    private Vector3f direction() {
        Vector3d direction = arguments.vector("to", 0, 0, 1).sub(arguments.vector("from", 0, 0, 0));
        return new Vector3f(arguments.entity.state.transform.transformDirection(direction));
    }
}
