package dev.fluence.gi.solve;

import dev.fluence.geometry.Ray;
import dev.fluence.geometry.RayCaster;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.light.LocalEmitter;
import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.AimFitter;
import dev.fluence.photon.aim.UsefulRay;
import dev.fluence.sampling.Hash;
import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.world.World;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/**
 * Sends the caustic map's photons at the mirrors and the glass, as Jensen's projection maps do. It lights random points
 * on those, and fits an aim to the rays. No viewpoint has a part in it, so the map serves them all.
 */
final class CausticAim {
    private static final int POINTS = 4096;
    private static final float SMOOTH_BELOW = 1e-3f;
    // About what a clear coat reflects.
    private static final float COAT_SHARE = 0.05f;

    private record Shiny(Surface surface, Matrix4fc toWorld) {}

    private final Aim unaimed;
    private final Lights lights;
    private final RayCaster caster;
    private final LightRay light;
    private final Sampler sampler = new Sampler();
    private final Vector3f point = new Vector3f();
    private final Vector3f areaNormal = new Vector3f();
    private final List<UsefulRay> rays = new ArrayList<>();

    private CausticAim(World world, Aim unaimed) {
        this.unaimed = unaimed;
        lights = world.lights();
        caster = world.newCaster();
        light = new LightRay(world.geometry());
    }

    /** Returns the aim, unless nothing in the scene could make a caustic. */
    static Optional<Aim> find(Scene scene, World world, Aim unaimed, long seed) {
        List<Shiny> shiny = shinyThings(scene);
        if (shiny.isEmpty()) {
            return Optional.empty();
        }
        CausticAim search = new CausticAim(world, unaimed);
        for (int i = 0; i < POINTS; i++) {
            search.sampler.start(Hash.stream(seed, 2), i);
            Shiny thing = shiny.get((int) ((i + 0.5) / POINTS * shiny.size()));
            if (!search.pickPoint(thing)) {
                return Optional.of(unaimed);
            }
            search.illuminate(specularShare(thing.surface.material()));
        }
        return Optional.of(AimFitter.fit(unaimed, world.lights(), search.rays, seed));
    }

    private static List<Shiny> shinyThings(Scene scene) {
        List<Shiny> things = new ArrayList<>();
        shinyOf(scene.surfaces()).forEach(surface -> things.add(new Shiny(surface, new Matrix4f())));
        IdentityHashMap<Prototype, List<Surface>> known = new IdentityHashMap<>();
        for (Instance instance : scene.instances()) {
            known.computeIfAbsent(instance.prototype(), prototype -> shinyOf(prototype.surfaces()))
                    .forEach(surface -> things.add(new Shiny(surface, instance.toWorld())));
        }
        return things;
    }

    private static List<Surface> shinyOf(List<Surface> surfaces) {
        return surfaces.stream()
                .filter(surface -> !(surface.shape() instanceof Mesh mesh) || mesh.triangleCount() > 0)
                .filter(surface -> specularShare(surface.material()) > 0)
                .toList();
    }

    private static float specularShare(Material material) {
        float share = 0;
        for (Material.Term term : material.terms()) {
            Lobe lobe = term.lobe();
            if (lobe instanceof Lobe.ThinGlass
                    || (lobe instanceof Lobe.Glass glass && mayBeSmooth(glass.roughness()))
                    || (lobe instanceof Lobe.Metal metal && mayBeSmooth(metal.roughness()))
                    || (lobe instanceof Lobe.Glossy glossy && mayBeSmooth(glossy.roughness()))) {
                return 1;
            }
            share = lobe instanceof Lobe.Coat coat && mayBeSmooth(coat.roughness()) ? COAT_SHARE : share;
        }
        return share;
    }

    private static boolean mayBeSmooth(Roughness roughness) {
        return !(roughness.alongU() instanceof Texture.Constant alpha)
                || alpha.color().r() <= SMOOTH_BELOW;
    }

    // Sets the point, and its normal times the area that it stands for. Returns false on a host's shape, which has
    // none.
    private boolean pickPoint(Shiny thing) {
        Vector3f along = new Vector3f();
        Vector3f across = new Vector3f();
        if (thing.surface.shape() instanceof Mesh mesh) {
            Vector3f weights = Warps.triangle(sampler.next(), sampler.next(), new Vector3f());
            int triangle = Math.min((int) (sampler.next() * mesh.triangleCount()), mesh.triangleCount() - 1);
            vertex(mesh, triangle, 0, point);
            vertex(mesh, triangle, 1, along).sub(point);
            vertex(mesh, triangle, 2, across).sub(point);
            point.fma(weights.y, along).fma(weights.z, across);
            along.mul(0.5f * mesh.triangleCount());
        } else if (thing.surface.shape() instanceof Sphere sphere) {
            Vector3f outward = Warps.sphere(sampler.next(), sampler.next(), new Vector3f());
            sphere.center().fma(sphere.radius(), outward, point);
            Basis basis = new Basis().around(outward);
            along.set(basis.tangent).mul(4 * Floats.PI * Floats.square(sphere.radius()));
            across.set(basis.bitangent);
        } else {
            return false;
        }
        thing.toWorld.transformPosition(point);
        thing.toWorld.transformDirection(along).cross(thing.toWorld.transformDirection(across), areaNormal);
        return true;
    }

    private void illuminate(float share) {
        for (int group = 0; group < lights.groupCount(); group++) {
            sampler.endBlock();
            if (lights.illuminate(group, point, sampler.next(), sampler.next(), light) && !isShadowed()) {
                float flux = share * light.radiance.mean() * Math.abs(areaNormal.dot(light.direction)) / light.pdf;
                boolean isLocal = light.emitter < lights.localCount();
                float unaimedPdf = isLocal
                        ? ((LocalEmitter) lights.get(light.emitter)).directionPdf(light)
                        : unaimed.targets().get(0).discPdf();
                if (flux > 0 && flux < Floats.INFINITY && unaimedPdf > 0) {
                    Vector3f origin = isLocal ? new Vector3f(light.origin.position) : null;
                    rays.add(new UsefulRay(
                            light.emitter,
                            origin,
                            new Vector3f(light.direction),
                            new Vector3f(point),
                            unaimedPdf,
                            flux));
                }
            }
        }
    }

    private boolean isShadowed() {
        Ray ray = new Ray();
        float gap = 1e-4f * unaimed.bounds().radius()
                + 64 * Floats.ROUNDOFF * unaimed.bounds().magnitude();
        point.fma(gap, light.direction.negate(ray.direction), ray.origin);
        ray.reach = light.emitter < lights.localCount() ? light.distance - 2 * gap : Floats.INFINITY;
        return ray.reach > 0 && caster.isBlocked(ray);
    }

    private static Vector3f vertex(Mesh mesh, int triangle, int corner, Vector3f dest) {
        int at = 3 * mesh.indices()[3 * triangle + corner];
        return dest.set(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
    }
}
