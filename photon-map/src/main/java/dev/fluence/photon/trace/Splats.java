package dev.fluence.photon.trace;

import dev.fluence.camera.FilterTable;
import dev.fluence.camera.Sensor;
import dev.fluence.camera.Sighting;
import dev.fluence.math.Rgb;
import dev.fluence.photon.map.RecordList;
import dev.fluence.render.Frame;
import dev.fluence.render.Layer;

/** Light that photons sent straight to the camera. It is kept, then added in a fixed order, so threads leave no trace. */
public final class Splats {
    /** Floats in a splat: x, y, red, green, blue, and whether it is a caustic. */
    public static final int SIZE = 6;

    private final RecordList records = new RecordList(SIZE);

    public void add(Sighting place, Rgb radiance, boolean caustic) {
        int at = records.append();
        float[] floats = records.floats();
        floats[at] = place.x;
        floats[at + 1] = place.y;
        floats[at + 2] = radiance.r;
        floats[at + 3] = radiance.g;
        floats[at + 4] = radiance.b;
        floats[at + 5] = caustic ? 1 : 0;
    }

    public int count() {
        return records.count();
    }

    void clear() {
        records.clear();
    }

    /** Spreads each splat over the pixels whose filters cover it, in the rows from {@code top} to before {@code bottom}. */
    public void addTo(Frame frame, Sensor sensor, int top, int bottom) {
        FilterTable filterX = sensor.filterX();
        FilterTable filterY = sensor.filterY();
        float[] indirect = frame.pixels(Layer.INDIRECT);
        float[] caustic = frame.pixels(Layer.CAUSTIC);
        float[] floats = records.floats();
        Rgb radiance = new Rgb();
        for (int at = 0; at < records.length(); at += SIZE) {
            float x = floats[at] - 0.5f;
            float y = floats[at + 1] - 0.5f;
            float[] pixels = floats[at + 5] == 0 ? indirect : caustic;
            radiance.set(floats[at + 2], floats[at + 3], floats[at + 4]);
            for (int row = first(y, filterY, top); row < bottom && row <= y + filterY.radius(); row++) {
                float weightY = filterY.weight(y - row);
                for (int column = first(x, filterX, 0);
                        column < frame.width() && column <= x + filterX.radius();
                        column++) {
                    radiance.addTo(pixels, row * frame.width() + column, weightY * filterX.weight(x - column));
                }
            }
        }
    }

    private static int first(float place, FilterTable filter, int least) {
        return Math.max(least, (int) (place - filter.radius() + 1));
    }
}
