package dev.fluence.photon.device;

import dev.fluence.camera.Sensor;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Kernel;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import dev.fluence.render.Frame;
import dev.fluence.render.Layer;
import java.util.List;
import java.util.Locale;

/** A pass's picture on a device, as the exact sums of {@code frame.h}. */
final class DeviceFrame {
    private static final int SUM_BYTES = 3 * Integer.BYTES;
    private static final List<Layer> LAYERS = List.of(Layer.DIRECT, Layer.INDIRECT, Layer.CAUSTIC);
    private static final int MOST_VALUES_AT_ONCE = 1 << 20;

    private final List<Layer> layers;
    private final Kernel develop;
    private final DeviceBuffer sums;
    private final DeviceBuffer values;
    private final float[] part;

    DeviceFrame(Device device, String program, Sensor sensor, boolean layered) {
        layers = layered ? LAYERS : List.of(Layer.DIRECT);
        long planeValues = 3L * sensor.width() * sensor.height();
        part = new float[(int) Math.min(planeValues, MOST_VALUES_AT_ONCE)];
        long pixelBytes = 3L * SUM_BYTES * layers.size();
        try {
            sums = device.allocate(pixelBytes * sensor.width() * sensor.height())
                    .fill(0);
        } catch (OutOfDeviceMemoryException e) {
            throw new DeviceException(String.format(
                    Locale.ROOT,
                    "a picture of %dx%d needs %,d bytes on %s, which does not fit; about %,d pixels would%s",
                    sensor.width(),
                    sensor.height(),
                    e.neededBytes(),
                    device,
                    Math.min(e.availableBytes() / 2, device.info().maxBufferBytes()) / pixelBytes,
                    layered ? ", or three times as many without layers" : ""));
        }
        values = device.allocate((long) Float.BYTES * part.length);
        develop = device.kernel(program, "developFrame");
    }

    DeviceBuffer buffer() {
        return sums;
    }

    void clear() {
        sums.fill(0);
    }

    /** Fills an empty frame. */
    void copyTo(Frame frame) {
        for (int layer = 0; layer < layers.size(); layer++) {
            float[] plane = frame.pixels(layers.get(layer));
            for (int done = 0; done < plane.length; done += part.length) {
                int count = Math.min(part.length, plane.length - done);
                develop.launch(count, sums, (long) layer * plane.length + done, count, values);
                values.read(0, part);
                System.arraycopy(part, 0, plane, done, count);
            }
        }
    }
}
