package dev.fluence.light;

import dev.fluence.math.Basis;
import dev.fluence.math.Box;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A spot light. A point light is a spot whose cones are the whole sphere.
 *
 * @param innerHeight one minus the cosine of the angle at which the light starts to fade
 * @param outerHeight the same for the angle at which it has gone
 */
public record PointEmitter(Vector3fc position, Basis axes, Color intensity, float innerHeight, float outerHeight)
        implements LocalEmitter {
    static PointEmitter of(Light.Point light) {
        return new PointEmitter(light.position(), new Basis().around(new Vector3f(0, 0, 1)), light.intensity(), 2, 2);
    }

    static PointEmitter of(Light.Spot light) {
        return new PointEmitter(
                light.position(),
                new Basis().around(new Vector3f(light.direction())),
                light.intensity(),
                (float) (1 - Math.cos(light.innerAngle())),
                (float) (1 - Math.cos(light.outerAngle())));
    }

    @Override
    public boolean isSingular() {
        return true;
    }

    @Override
    public float power() {
        return Floats.PI
                * (innerHeight + outerHeight)
                * new Rgb().set(intensity).mean();
    }

    @Override
    public LightBounds bounds() {
        float angle = (float) Math.acos(1.0 - outerHeight);
        return new LightBounds(
                new Box().include(position),
                axes.normal,
                angle,
                angle,
                new Rgb().set(intensity).mean());
    }

    @Override
    public boolean illuminate(Vector3f point, float u, float v, LightRay dest) {
        sampleOrigin(u, v, dest);
        dest.aimAt(point);
        return !dest.radiance.mul(profile(dest) / Floats.square(dest.distance)).isBlack();
    }

    @Override
    public float illuminationPdf(Vector3f point, LightRay ray) {
        return 1;
    }

    @Override
    public void sampleOrigin(float u, float v, LightRay dest) {
        dest.origin.position.set(position);
        dest.origin.normal.set(axes.normal);
        dest.origin.clearance = 0;
        dest.radiance.set(intensity);
        dest.originPdf = 1;
    }

    @Override
    public void sampleDirection(float u, float v, LightRay dest) {
        Vector3f local =
                outerHeight == 2 ? Warps.sphere(u, v, dest.direction) : Warps.cone(u, v, outerHeight, dest.direction);
        axes.toWorld(local, dest.direction);
    }

    @Override
    public float directionPdf(LightRay ray) {
        return heightOf(ray) <= outerHeight ? Warps.conePdf(outerHeight) : 0;
    }

    @Override
    public float profile(LightRay ray) {
        float height = heightOf(ray);
        if (height <= innerHeight) {
            return 1;
        }
        float inside = Floats.max((outerHeight - height) / (outerHeight - innerHeight), 0);
        return inside * inside * (3 - 2 * inside);
    }

    private float heightOf(LightRay ray) {
        return Floats.min(0.5f * ray.direction.distanceSquared(axes.normal), 2);
    }
}
