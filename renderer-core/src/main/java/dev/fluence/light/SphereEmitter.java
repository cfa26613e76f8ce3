package dev.fluence.light;

import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Texture;
import org.joml.Vector3f;

/** A glowing sphere. From outside, only the cone that it fills is sampled. */
final class SphereEmitter extends AreaEmitter {
    private final Sphere sphere;

    SphereEmitter(int surface, Sphere sphere, Emission emission, Texture seen) {
        super(surface, 0, emission, seen, 4 * Floats.PI * Floats.square(sphere.radius()));
        this.sphere = sphere;
    }

    @Override
    void sampleCoordinates(float u, float v, Vector3f dest) {
        Warps.sphere(u, v, dest);
    }

    @Override
    public LightBounds bounds() {
        Box box = new Box().include(sphere.center()).pad(sphere.radius());
        return new LightBounds(box, new Vector3f(0, 0, 1), Floats.PI, Floats.PI, flatIntensity() / 4);
    }

    @Override
    public boolean illuminate(Vector3f point, float u, float v, LightRay dest) {
        float sineSquared = sineSquared(point);
        if (!isOutside(sineSquared)) {
            return super.illuminate(point, u, v, dest);
        }
        // A direction in the cone, then the normal where it meets the sphere, by the laws of sines and cosines.
        Vector3f local = Warps.cone(u, v, Warps.coneHeight(sineSquared), dest.scratch);
        float sine = Floats.sqrt(sineSquared);
        float offAxis = local.x * local.x + local.y * local.y;
        float cosIncidence = Floats.sqrt(1 - offAxis / sineSquared);
        float widen = local.z / sine - cosIncidence;
        local.set(local.x * widen, local.y * widen, offAxis / sine + local.z * cosIncidence);
        Vector3f normal = dest.origin.hit.coordinates;
        dest.basis.around(point.sub(sphere.center(), normal).normalize()).toWorld(local, normal);
        locate(dest);
        dest.aimAt(point);
        return profile(dest) > 0 && !dest.radiance.isBlack();
    }

    @Override
    public float illuminationPdf(Vector3f point, LightRay ray) {
        float sineSquared = sineSquared(point);
        return isOutside(sineSquared)
                ? Warps.conePdf(Warps.coneHeight(sineSquared))
                : super.illuminationPdf(point, ray);
    }

    private float sineSquared(Vector3f point) {
        return Floats.square(sphere.radius()) / point.distanceSquared(sphere.center());
    }

    // With a margin, so that rounding cannot put a point of the sphere itself outside.
    private static boolean isOutside(float sineSquared) {
        return sineSquared < 0.99f;
    }
}
