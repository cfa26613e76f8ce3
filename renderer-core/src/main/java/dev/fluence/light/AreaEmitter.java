package dev.fluence.light;

import dev.fluence.geometry.Hit;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Texture;
import org.joml.Vector3f;

/** A glowing triangle or sphere. */
public abstract sealed class AreaEmitter implements LocalEmitter permits TriangleEmitter, SphereEmitter {
    private static final int PROBES = 4;

    private final int surface;
    private final int triangle;
    private final Emission emission;
    private final Texture seen;
    private final float area;
    private float meanRadiance;

    AreaEmitter(int surface, int triangle, Emission emission, Texture seen, float area) {
        this.surface = surface;
        this.triangle = triangle;
        this.emission = emission;
        this.seen = seen;
        this.area = area;
    }

    public int surface() {
        return surface;
    }

    public int triangle() {
        return triangle;
    }

    public float area() {
        return area;
    }

    /** Returns the radiance, dimmed by the surface's holes. */
    public Texture seen() {
        return seen;
    }

    /** Gives the {@link Hit#coordinates} of a uniformly chosen point. */
    abstract void sampleCoordinates(float u, float v, Vector3f dest);

    /** Estimates the mean radiance from a few points. */
    final void measure(LightRay ray) {
        int side = seen instanceof Texture.Constant ? 1 : PROBES;
        for (int i = 0; area > 0 && i < side * side; i++) {
            int row = i / side;
            sampleOrigin((i % side + 0.5f) / side, (row + 0.5f) / side, ray);
            meanRadiance += ray.radiance.mean() / (side * side);
        }
    }

    /** Makes sure that a texture's glow between the points measured is still sampled. */
    final void raiseRadianceTo(float least) {
        meanRadiance = Math.max(meanRadiance, least);
    }

    final float meanRadiance() {
        return meanRadiance;
    }

    final boolean isTwoSided() {
        return emission.twoSided();
    }

    /** Returns the greatest intensity in any direction, as if the emitter were flat. */
    final float flatIntensity() {
        return area * meanRadiance;
    }

    @Override
    public final boolean isSingular() {
        return false;
    }

    @Override
    public final float power() {
        return Floats.PI * flatIntensity() * (isTwoSided() ? 2 : 1);
    }

    @Override
    public boolean illuminate(Vector3f point, float u, float v, LightRay dest) {
        sampleOrigin(u, v, dest);
        dest.aimAt(point);
        return profile(dest) > 0 && !dest.radiance.isBlack();
    }

    @Override
    public float illuminationPdf(Vector3f point, LightRay ray) {
        return Floats.square(ray.distance) / (area * Math.abs(ray.direction.dot(ray.origin.normal)));
    }

    @Override
    public final void sampleOrigin(float u, float v, LightRay dest) {
        sampleCoordinates(u, v, dest.origin.hit.coordinates);
        locate(dest);
    }

    /** Completes a ray's origin, whose coordinates are set. Holes dim it, as they let that share of rays pass. */
    final void locate(LightRay ray) {
        Hit hit = ray.origin.hit;
        hit.surface = surface;
        hit.triangle = triangle;
        hit.instance = -1;
        ray.origin.locate();
        glow(seen, ray.origin, ray);
    }

    /** Sets the radiance of a ray from a point that a path has hit. */
    final void evaluate(SurfacePoint point, LightRay ray) {
        ray.origin.position.set(point.position);
        ray.origin.normal.set(point.normal);
        glow(emission.radiance(), point, ray);
    }

    private void glow(Texture radiance, SurfacePoint point, LightRay ray) {
        if (!(radiance instanceof Texture.Constant)) {
            point.findTextureCoordinates();
        }
        ray.textures.color(radiance, point, ray.radiance).clampNegative();
        ray.originPdf = 1 / area;
    }

    @Override
    public final void sampleDirection(float u, float v, LightRay dest) {
        Vector3f local = Warps.cosineHemisphere(isTwoSided() ? 2 * u - (int) (2 * u) : u, v, dest.direction);
        local.z *= isTwoSided() && u >= 0.5f ? -1 : 1;
        dest.basis.around(dest.origin.normal).toWorld(local, dest.direction);
    }

    @Override
    public final float directionPdf(LightRay ray) {
        return profile(ray) * (isTwoSided() ? 0.5f / Floats.PI : 1 / Floats.PI);
    }

    @Override
    public final float profile(LightRay ray) {
        float cosine = ray.direction.dot(ray.origin.normal);
        return isTwoSided() ? Math.abs(cosine) : Floats.max(cosine, 0);
    }
}
