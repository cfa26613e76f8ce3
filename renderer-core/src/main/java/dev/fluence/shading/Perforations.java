package dev.fluence.shading;

import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.Hit;
import dev.fluence.geometry.Ray;
import dev.fluence.geometry.RayCaster;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.sampling.Hash;
import org.joml.Vector3f;

/** Lets rays through a material's holes. Where it is partly opaque, a hash of the ray decides. */
public final class Perforations implements RayCaster.Cutouts {
    private final Finish[] finishes;
    private final SurfacePoint point;
    private final Textures textures = new Textures();

    /** Takes the finish of each of the geometry's surfaces. */
    public Perforations(Geometry geometry, Finish[] finishes) {
        this.finishes = finishes;
        this.point = new SurfacePoint(geometry);
    }

    @Override
    public boolean stops(Hit hit, Ray ray) {
        return !finishes[hit.surface].perforated() || chance(hit, ray) < opacity(hit);
    }

    private float opacity(Hit hit) {
        point.hit.set(hit);
        point.locate();
        point.findTextureCoordinates();
        return textures.scalar(finishes[hit.surface].material().opacity(), point);
    }

    private static float chance(Hit hit, Ray ray) {
        int where = Hash.combine(hash(ray.origin), hash(ray.direction));
        return Hash.toUnit(
                Hash.combine(where, Hash.combine(Hash.mix(hit.surface), Float.floatToRawIntBits(hit.distance))));
    }

    private static int hash(Vector3f vector) {
        int xy = Hash.combine(Hash.mix(Float.floatToRawIntBits(vector.x)), Float.floatToRawIntBits(vector.y));
        return Hash.combine(xy, Float.floatToRawIntBits(vector.z));
    }
}
