package dev.fluence.photon.device.pack;

import dev.fluence.camera.Sensor;
import dev.fluence.geometry.Geometry;
import dev.fluence.sampling.Sobol;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.View;
import dev.fluence.world.World;
import java.util.function.ToIntFunction;

/** Writes a scene and a view as the records that the render kernels read. */
public final class WorldPacker {
    private WorldPacker() {}

    public static Arena pack(World world, View view, Sensor sensor) {
        return pack(world, arena -> SensorPacker.sensor(view, sensor, arena));
    }

    /** Packs a scene that no camera looks at. */
    public static Arena pack(World world) {
        return pack(world, arena -> 0);
    }

    private static Arena pack(World world, ToIntFunction<Arena> sensor) {
        Arena arena = new Arena();
        TexturePacker textures = new TexturePacker(arena);
        GeometryPacker shapes = new GeometryPacker(arena);
        FinishPacker finishes = new FinishPacker(arena, textures);
        LightPacker lights = new LightPacker(arena, textures, world);

        Geometry geometry = world.geometry();
        Fields surfaces = new Fields();
        for (int index = 0; index < geometry.surfaces().size(); index++) {
            Shape shape = geometry.surface(index).shape();
            surfaces.put(shape instanceof Sphere)
                    .put(shapes.shape(shape))
                    .put(finishes.finish(world.finish(index)))
                    .put(lights.emittersOf(index));
        }
        arena.setRoot(new Fields()
                .put(arena.add(Sobol.table()))
                .put(arena.add(surfaces))
                .put(shapes.placements(geometry))
                .put(shapes.bvh(geometry.top()))
                .put(lights.lights())
                .put(sensor.applyAsInt(arena)));
        return arena;
    }
}
