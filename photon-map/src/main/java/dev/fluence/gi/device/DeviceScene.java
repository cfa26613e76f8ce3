package dev.fluence.gi.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.Kernel;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.device.pack.Arena;
import dev.fluence.photon.device.pack.PlanPacker;
import dev.fluence.photon.device.pack.WorldPacker;
import dev.fluence.world.World;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A scene that has been copied to a device, with the aims of its photons, and the kernels of {@code photonmap.cu}. */
public final class DeviceScene {
    private static final String PROGRAM = "photonmap";

    final Device device;
    final World world;
    final DeviceBuffer buffer;
    final Kernel traceShot;
    final Kernel measure;

    private final IdentityHashMap<Aim, Integer> offsets = new IdentityHashMap<>();

    DeviceScene(Device device, World world, List<Aim> aims) {
        this.device = device;
        this.world = world;
        Arena arena = WorldPacker.pack(world);
        aims.forEach(aim -> offsets.computeIfAbsent(aim, fresh -> PlanPacker.aim(fresh, arena)));
        buffer = arena.upload(device);
        traceShot = device.kernel(PROGRAM, "traceShot");
        measure = device.kernel(PROGRAM, "measure");
    }

    int offsetOf(Aim aim) {
        return Objects.requireNonNull(offsets.get(aim));
    }
}
