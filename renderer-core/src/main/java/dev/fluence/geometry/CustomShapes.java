package dev.fluence.geometry;

import dev.fluence.math.Basis;
import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import dev.fluence.scene.CustomShape;
import org.joml.Vector2f;
import org.joml.Vector3f;

/** Calls a host's shapes, and checks their answers. A hit's coordinates are its point. Each thread has its own. */
final class CustomShapes {
    private static final float CLEARANCE = 1e-5f;

    private final CustomShape.Hit answer = new CustomShape.Hit();
    private final Box box = new Box();
    private final Basis basis = new Basis();
    private final Vector3f start = new Vector3f();
    private final Vector2f uv = new Vector2f();

    static Box bounds(CustomShape shape) {
        Box box = new Box();
        shape.bounds(box.min, box.max);
        if (!box.min.isFinite()
                || !box.max.isFinite()
                || box.max.y < box.min.y
                || box.max.z < box.min.z
                || box.isEmpty()) {
            throw fault(shape, "bounds must be finite, with min at most max");
        }
        return box.pad(2 * Floats.ROUNDOFF * box.magnitude());
    }

    /** Finds the nearest hit before {@code reach} and, if {@code passed} is above zero, clearly beyond that. */
    boolean intersect(CustomShape shape, Ray ray, float passed, float reach, Hit dest) {
        float skipped = passed > 0 ? passed * (1 + CLEARANCE) + clearance(shape) / ray.direction.length() : 0;
        answer.distance = reach - skipped;
        answer.part = 0;
        if (skipped >= reach
                || !shape.intersect(ray.origin.fma(skipped, ray.direction, start), ray.direction, answer)) {
            return false;
        }
        if (!(answer.distance > 0 && Float.isFinite(answer.distance))) {
            throw fault(shape, "intersect must give a finite distance above zero, but gave " + answer.distance);
        }
        dest.distance = skipped + answer.distance;
        dest.triangle = answer.part;
        start.fma(answer.distance, ray.direction, dest.coordinates);
        return true;
    }

    /** Sets the position and the normals, and returns the shape's part of the clearance. */
    float locate(CustomShape shape, SurfacePoint point) {
        shape.normal(point.hit.triangle, point.position.set(point.hit.coordinates), point.normal);
        if (!point.normal.normalize().isFinite()) {
            throw fault(shape, "normal must be finite and not zero");
        }
        point.shadingNormal.set(point.normal);
        return clearance(shape) + 8 * Floats.ROUNDOFF * point.hit.distance;
    }

    void parameterize(CustomShape shape, SurfacePoint point) {
        Hit hit = point.hit;
        shape.color(hit.triangle, hit.coordinates, point.vertexColor);
        shape.uv(hit.triangle, hit.coordinates, uv);
        if (!point.vertexColor.isFinite() || !uv.isFinite()) {
            throw fault(shape, "color and uv must be finite");
        }
        point.u = uv.x;
        point.v = uv.y;
        shape.normal(hit.triangle, hit.coordinates, start);
        point.alongU.set(basis.around(start.normalize()).tangent);
        point.alongV.set(basis.bitangent);
    }

    private float clearance(CustomShape shape) {
        shape.bounds(box.min, box.max);
        return CLEARANCE * box.min.distance(box.max);
    }

    private static IllegalArgumentException fault(CustomShape shape, String message) {
        return new IllegalArgumentException(shape.getClass().getName() + ": " + message);
    }
}
