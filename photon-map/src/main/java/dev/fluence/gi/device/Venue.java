package dev.fluence.gi.device;

import dev.fluence.gi.solve.CpuEngine;
import dev.fluence.gi.solve.Engine;
import dev.fluence.gi.solve.Job;
import dev.fluence.gi.solve.Stage;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Devices;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.device.DevicePipeline;
import dev.fluence.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one solution is made and used: on a device of its own, or in Java alone. Closing it frees the device.
 *
 * @param reason says which, and why, for people to read
 */
public record Venue(@Nullable DeviceScene scene, String reason) implements AutoCloseable {
    /** A device that was asked for by name and cannot do the work is an error; one that "auto" chose gives way. */
    public static Venue open(String request, Stage stage, List<Aim> aims) {
        if (request.equals("cpu")) {
            return new Venue(null, "cpu");
        }
        boolean mayGiveWay = request.equals("auto");
        try {
            if (stage.scene().hasCustomCode()) {
                throw new DeviceException(DevicePipeline.CUSTOM_CODE);
            }
            return on(Devices.select(request), stage.world(), aims);
        } catch (DeviceException e) {
            if (!mayGiveWay) {
                throw e;
            }
            return new Venue(null, "cpu: " + e.getMessage());
        }
    }

    /** Takes the selection over: it is closed with the venue, or at once if there is to be none. */
    public static Venue on(Devices.Selection selection, World world, List<Aim> aims) {
        try {
            DeviceScene scene = selection
                    .device()
                    .map(device -> new DeviceScene(device, world, aims))
                    .orElse(null);
            return new Venue(scene, selection.reason());
        } catch (RuntimeException | Error e) {
            try (selection) {
                throw e;
            }
        }
    }

    public Engine newEngine(World world, Job job) {
        return scene == null ? new CpuEngine(world, job) : new DeviceEngine(scene, job);
    }

    /** Waits for a batch that the device has begun. */
    @Override
    public void close() {
        if (scene != null) {
            synchronized (scene) {
                scene.device.close();
            }
        }
    }
}
