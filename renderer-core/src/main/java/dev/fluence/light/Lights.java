package dev.fluence.light;

import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Light;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;

/**
 * All of a scene's emitters, numbered: the local ones, then the far ones that are worth sampling, then uniform skies.
 *
 * <p>Light sampling takes one ray from each of a few groups: all local emitters are one, and far ones have their own,
 * because nothing tells how they compare behind walls. A uniform sky is in none: sampling the BSDF finds it better.
 */
public final class Lights {
    private static final int MAX_FAR_GROUPS = 3;
    private static final int[] NO_GLOW = {};

    private final Emitter[] emitters;
    private final int[][] emitterOfTriangle;
    private final LightTree tree;
    private final int localCount;
    private final int sampledFarCount;
    private final int farGroups;

    public Lights(Scene scene, Geometry geometry, Workers workers) {
        List<LocalEmitter> local = new ArrayList<>();
        List<FarEmitter> far = new ArrayList<>();
        emitterOfTriangle = new int[geometry.surfaces().size()][];
        LightRay scratch = new LightRay(geometry);
        for (int index = 0; index < emitterOfTriangle.length; index++) {
            Surface surface = geometry.surface(index);
            emitterOfTriangle[index] =
                    surface.emission().isNone() ? NO_GLOW : number(Emitters.of(index, surface, scratch), local);
        }
        for (Light light : scene.lights()) {
            Emitter emitter = Emitters.of(light, workers);
            if (emitter instanceof LocalEmitter lamp && lamp.power() > 0) {
                local.add(lamp);
            } else if (emitter instanceof FarEmitter sky && sky.fluence() > 0) {
                far.add(sky);
            }
        }
        far.sort(Comparator.comparing(emitter -> emitter instanceof SkyEmitter));
        tree = new LightTree(local);
        localCount = local.size();
        sampledFarCount = (int)
                far.stream().filter(emitter -> !(emitter instanceof SkyEmitter)).count();
        farGroups = Math.min(sampledFarCount, MAX_FAR_GROUPS);
        emitters = Stream.concat(local.stream(), far.stream()).toArray(Emitter[]::new);
    }

    public int count() {
        return emitters.length;
    }

    /** Returns the number of local emitters, which is the index of the first far one. */
    public int localCount() {
        return localCount;
    }

    /** Returns the number of far emitters that light sampling picks from. */
    public int sampledFarCount() {
        return sampledFarCount;
    }

    public Emitter get(int emitter) {
        return emitters[emitter];
    }

    public LightTree tree() {
        return tree;
    }

    public int groupCount() {
        return farGroups + (localCount > 0 ? 1 : 0);
    }

    /** Returns the emitter that a surface's triangle is, or -1. */
    public int emitterOf(int surface, int triangle) {
        int[] parts = emitterOfTriangle[surface];
        return parts.length == 0 ? -1 : parts[triangle];
    }

    /** Picks a ray from one group that lights {@code point}, and returns whether it carries any light. */
    public boolean illuminate(int group, Vector3f point, float u, float v, LightRay dest) {
        float fresh = group < farGroups ? pickFar(group, u, dest) : tree.pick(point, u, dest);
        if (fresh < 0 || !emitters[dest.emitter].illuminate(point, fresh, v, dest)) {
            return false;
        }
        dest.pdf *= emitters[dest.emitter].illuminationPdf(point, dest);
        return dest.pdf > 0 && dest.pdf < Floats.INFINITY;
    }

    /** Returns the density with which {@link #illuminate} picks this ray, which reaches {@code point}. */
    public float illuminationPdf(Vector3f point, LightRay ray) {
        int far = ray.emitter - localCount;
        if (far >= sampledFarCount) {
            return 0;
        }
        float chance = far < 0 ? tree.chance(point, ray.emitter) : 1f / groupSize(far % farGroups);
        return chance > 0 ? chance * emitters[ray.emitter].illuminationPdf(point, ray) : 0;
    }

    /** Gives the light that a surface sends back along a ray that has hit it, and returns whether there is any. */
    public boolean glowAt(SurfacePoint point, Vector3f back, LightRay dest) {
        dest.emitter = emitterOf(point.hit.surface, point.hit.triangle);
        if (dest.emitter < 0) {
            return false;
        }
        AreaEmitter emitter = (AreaEmitter) emitters[dest.emitter];
        dest.direction.set(back);
        dest.distance = point.hit.distance;
        emitter.evaluate(point, dest);
        return emitter.profile(dest) > 0;
    }

    /** Gives the light that a far emitter sends back along a ray that has left, and returns whether there is any. */
    public boolean glowFrom(int farEmitter, Vector3f back, LightRay dest) {
        dest.emitter = farEmitter;
        dest.direction.set(back);
        ((FarEmitter) emitters[farEmitter]).evaluate(dest);
        return !dest.radiance.isBlack();
    }

    private float pickFar(int group, float u, LightRay dest) {
        int size = groupSize(group);
        int member = Math.min((int) (u * size), size - 1);
        dest.emitter = localCount + group + member * farGroups;
        dest.pdf = 1f / size;
        return Floats.min(u * size - member, Floats.BELOW_ONE);
    }

    private int groupSize(int group) {
        return (sampledFarCount - group + farGroups - 1) / farGroups;
    }

    private static int[] number(List<AreaEmitter> parts, List<LocalEmitter> local) {
        int[] numbers = new int[parts.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = parts.get(i).power() > 0 ? local.size() : -1;
            if (numbers[i] >= 0) {
                local.add(parts.get(i));
            }
        }
        return numbers;
    }
}
