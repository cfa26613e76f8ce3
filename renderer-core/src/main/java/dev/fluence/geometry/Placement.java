package dev.fluence.geometry;

import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An instance, ready for rays: its prototype's hierarchy, and the transforms between the two spaces. */
public record Placement(Bvh bvh, Matrix3fc toWorld, Matrix3fc toObject, Vector3fc translation) {
    static Placement of(Bvh bvh, Matrix4fc toWorld) {
        return new Placement(
                bvh,
                new Matrix3f(toWorld),
                new Matrix3f(new Matrix4f(new Matrix4d(toWorld).invertAffine())),
                toWorld.getTranslation(new Vector3f()));
    }

    /** Carries a ray into the prototype's space. The direction is not normalised, so parameters stay the same. */
    void toObject(Ray ray, Ray dest) {
        toObject.transform(ray.origin.sub(translation, dest.origin));
        toObject.transform(ray.direction, dest.direction);
        dest.reach = ray.reach;
    }

    Box worldBounds() {
        Box box = new Box();
        Box own = bvh.bounds();
        new Matrix4f(toWorld).setTranslation(translation).transformAab(own.min, own.max, box.min, box.max);
        return box.pad(8 * Floats.ROUNDOFF * box.magnitude());
    }
}
