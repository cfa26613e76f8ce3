package dev.fluence.light;

import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Basis;
import dev.fluence.math.Rgb;
import dev.fluence.shading.Textures;
import org.joml.Vector3f;

/** A ray of light from an emitter, however it was found: by emitting it, by sampling the light, or by hitting it. */
public final class LightRay {
    /** The emitter's index in {@link Lights}. */
    public int emitter;
    /** Where the ray starts, on a {@link LocalEmitter}. A point light sets the position, and no clearance. */
    public final SurfacePoint origin;
    /** The way the light travels. */
    public final Vector3f direction = new Vector3f();
    /** The distance to the point that is lit, from a {@link LocalEmitter}. */
    public float distance;
    /** The radiance; of a point light the intensity, and of a distant light the irradiance. */
    public final Rgb radiance = new Rgb();
    /** The density per solid angle at the lit point with which light sampling picks this ray; a chance if singular. */
    public float pdf;
    /** The density of the first step of emitting this ray: of a local origin per area, or of a far direction. */
    public float originPdf;

    final Textures textures = new Textures();
    final Vector3f scratch = new Vector3f();
    final Basis basis = new Basis();

    public LightRay(Geometry geometry) {
        origin = new SurfacePoint(geometry);
    }

    /** Sets the direction and distance from the origin to a point. */
    public void aimAt(Vector3f point) {
        distance = point.sub(origin.position, direction).length();
        direction.mul(1 / distance);
    }
}
