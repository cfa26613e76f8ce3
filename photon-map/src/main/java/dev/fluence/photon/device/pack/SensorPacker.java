package dev.fluence.photon.device.pack;

import dev.fluence.camera.FilterTable;
import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sensor;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.View;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Vector3f;

/** Writes the record of {@code sensor.h}. */
final class SensorPacker {
    private enum Projection {
        PERSPECTIVE,
        ORTHOGRAPHIC,
        SPHERICAL
    }

    private record Optics(Projection projection, Panorama panorama, Camera.Window window, Camera.Lens lens) {}

    private SensorPacker() {}

    /** Returns the offset of a {@code Sensor}. */
    static int sensor(View view, Sensor sensor, Arena arena) {
        Optics optics = optics(view.camera());
        Matrix3f toWorld = new Matrix3f(view.camera().toWorld());
        View.Crop crop = view.crop();
        Camera.Window window = optics.window;
        Fields fields = new Fields().put(optics.projection).put(optics.panorama);
        fields.put(view.width()).put(view.height());
        fields.put(crop.x()).put(crop.y()).put(crop.width()).put(crop.height());
        fields.put(toWorld).put(toWorld.invert(new Matrix3f()));
        fields.put(view.camera().toWorld().getTranslation(new Vector3f()));
        for (FilterTable filter : List.of(sensor.filterX(), sensor.filterY())) {
            fields.put(filter.radius()).put(arena.distribution(filter.shape()));
        }
        fields.put(window.left()).put(window.right()).put(window.bottom()).put(window.top());
        fields.put(optics.lens.radius()).put(optics.lens.focusDistance());
        fields.put(sensor.unitPixelArea());
        return arena.add(fields.put(sensor instanceof PerspectiveSensor perspective ? perspective.pixelVolume() : 0f));
    }

    // Kernels do not read what a projection lacks.
    private static Optics optics(Camera camera) {
        if (camera instanceof Camera.Perspective flat) {
            return new Optics(Projection.PERSPECTIVE, Panorama.EQUAL_AREA, flat.window(), flat.lens());
        }
        if (camera instanceof Camera.Orthographic flat) {
            return new Optics(Projection.ORTHOGRAPHIC, Panorama.EQUAL_AREA, flat.window(), flat.lens());
        }
        Panorama panorama = ((Camera.Spherical) camera).panorama();
        return new Optics(Projection.SPHERICAL, panorama, new Camera.Window(0, 1, 0, 1), Camera.Lens.PINHOLE);
    }
}
