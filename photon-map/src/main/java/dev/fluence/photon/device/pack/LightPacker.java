package dev.fluence.photon.device.pack;

import dev.fluence.light.AreaEmitter;
import dev.fluence.light.Emitter;
import dev.fluence.light.EnvironmentEmitter;
import dev.fluence.light.LightTree;
import dev.fluence.light.Lights;
import dev.fluence.light.PointEmitter;
import dev.fluence.light.SkyEmitter;
import dev.fluence.light.SunEmitter;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.world.World;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix3f;

/** Writes the records of {@code emitter.h}, and those of each kind of emitter. */
record LightPacker(Arena arena, TexturePacker textures, World world) {
    private enum Kind {
        TRIANGLE,
        SPHERE,
        POINT,
        SUN,
        SKY,
        ENVIRONMENT
    }

    /** Returns the offset of the {@code Lights}. */
    int lights() {
        Lights lights = world.lights();
        Map<Integer, Integer> glows = new HashMap<>();
        Fields emitters = new Fields();
        for (int i = 0; i < lights.count(); i++) {
            if (lights.get(i) instanceof AreaEmitter area) {
                boolean round = world.geometry().surface(area.surface()).shape() instanceof Sphere;
                int glow = glows.computeIfAbsent(area.surface(), surface -> glow(area));
                emitters.put(round ? Kind.SPHERE : Kind.TRIANGLE)
                        .put(glow)
                        .put(area.triangle())
                        .put(area.area());
            } else {
                emitters.put(kindAndDetails(lights.get(i))).put(0).put(0f);
            }
        }
        LightTree tree = lights.tree();
        return arena.add(new Fields()
                .put(arena.add(emitters))
                .put(arena.add(tree.nodes()))
                .put(arena.add(tree.links()))
                .put(arena.add(IntStream.range(0, lights.localCount())
                        .map(tree::leafOf)
                        .toArray()))
                .put(lights.count())
                .put(lights.localCount())
                .put(lights.sampledFarCount())
                .put(lights.groupCount() - Math.min(lights.localCount(), 1))
                .put(IntStream.range(0, lights.count())
                        .anyMatch(i -> lights.get(i).isSingular())));
    }

    /** Returns the offset of the list of emitters that a surface's triangles are, or 0 if it does not glow. */
    int emittersOf(int index) {
        Surface surface = world.geometry().surface(index);
        int parts = surface.emission().isNone() ? 0 : surface.shape() instanceof Mesh mesh ? mesh.triangleCount() : 1;
        return arena.add(IntStream.range(0, parts)
                .map(part -> world.lights().emitterOf(index, part))
                .toArray());
    }

    private int glow(AreaEmitter emitter) {
        Emission emission = world.geometry().surface(emitter.surface()).emission();
        return arena.add(new Fields()
                .put(emitter.surface())
                .put(emission.twoSided())
                .put(textures.texture(emission.radiance()))
                .put(textures.texture(emitter.seen())));
    }

    private Fields kindAndDetails(Emitter emitter) {
        if (emitter instanceof PointEmitter spot) {
            return kindAndDetails(
                    Kind.POINT,
                    new Fields()
                            .put(spot.position())
                            .put(spot.axes().normal)
                            .put(spot.intensity())
                            .put(spot.innerHeight())
                            .put(spot.outerHeight()));
        }
        if (emitter instanceof SunEmitter sun) {
            return kindAndDetails(
                    Kind.SUN,
                    new Fields().put(sun.light().direction()).put(sun.light().irradiance()));
        }
        if (emitter instanceof SkyEmitter sky) {
            return kindAndDetails(Kind.SKY, new Fields().put(sky.light().radiance()));
        }
        return kindAndDetails(Kind.ENVIRONMENT, environment((EnvironmentEmitter) emitter));
    }

    private Fields kindAndDetails(Kind kind, Fields details) {
        return new Fields().put(kind).put(arena.add(details));
    }

    private Fields environment(EnvironmentEmitter emitter) {
        Light.Environment light = emitter.light();
        Fields cells = new Fields();
        for (int row = 0; row < emitter.rows().size(); row++) {
            cells.put(arena.distribution(emitter.cells(row)));
        }
        return new Fields()
                .put(textures.image(light.image()))
                .put(light.panorama())
                .put(light.scale())
                .put(light.toWorld())
                .put(light.toWorld().invert(new Matrix3f()))
                .put(arena.distribution(emitter.rows()))
                .put(arena.add(cells));
    }
}
