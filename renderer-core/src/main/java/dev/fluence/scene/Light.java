package dev.fluence.scene;

import java.util.Objects;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4f;
import org.joml.Vector3fc;

/** A light that is not a surface. A {@code direction} is the way the light travels. */
public sealed interface Light {
    /** A point that shines equally in all directions, with a power of 4 pi times {@code intensity}. */
    record Point(Vector3fc position, Color intensity) implements Light {
        public Point {
            position = Checks.point(position, "position");
            Checks.notNegative(intensity, "intensity");
        }
    }

    /** A point that shines fully within {@code innerAngle} of its axis and fades out by {@code outerAngle} (radians). */
    record Spot(Vector3fc position, Vector3fc direction, Color intensity, float innerAngle, float outerAngle)
            implements Light {
        public Spot {
            position = Checks.point(position, "position");
            direction = Checks.direction(direction, "direction");
            Checks.notNegative(intensity, "intensity");
            Checks.require(
                    0 <= innerAngle && innerAngle <= outerAngle && 0 < outerAngle && outerAngle <= (float) Math.PI,
                    "a spot needs 0 <= innerAngle <= outerAngle <= pi, and outerAngle above 0");
        }
    }

    /** A point whose {@code intensity} is scaled, direction by direction, by a host's function. For the CPU only. */
    record Custom(Vector3fc position, Color intensity, Profile profile) implements Light {
        public Custom {
            position = Checks.point(position, "position");
            Checks.notNegative(intensity, "intensity");
            Objects.requireNonNull(profile, "profile");
        }
    }

    /** How a lamp spreads its light: a photometric web, a slide or a shade. Many threads call it at once. */
    @FunctionalInterface
    interface Profile {
        /** Returns a factor of zero or more for the light that leaves in a unit direction, which is in the world. */
        float toward(Vector3fc direction);
    }

    /** Parallel light, as from the sun. {@code irradiance} falls on a surface that faces it. */
    record Distant(Vector3fc direction, Color irradiance) implements Light {
        public Distant {
            direction = Checks.direction(direction, "direction");
            Checks.notNegative(irradiance, "irradiance");
        }
    }

    /** The same radiance from every direction. */
    record Sky(Color radiance) implements Light {
        public Sky {
            Checks.notNegative(radiance, "radiance");
        }
    }

    /**
     * Radiance from every direction, given by an image times {@code scale}.
     *
     * @param toWorld rotates or mirrors the panorama
     */
    record Environment(Image image, Panorama panorama, Color scale, Matrix3fc toWorld) implements Light {
        public Environment {
            Checks.notNegative(scale, "scale");
            Checks.invertible(new Matrix4f(toWorld), "toWorld");
            toWorld = new Matrix3f(toWorld);
        }
    }
}
