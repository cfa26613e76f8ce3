package dev.fluence.cli.preview;

import dev.fluence.render.Film;
import dev.fluence.render.Layer;
import dev.fluence.scene.View;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** What the page may ask about a render. Nothing here is computed until it does. */
final class Answers {
    /** The page never asks for more. */
    private static final long MOST_PIXELS = 1 << 22;

    private static final Set<Layer> LIGHT = EnumSet.of(Layer.IMAGE, Layer.DIRECT, Layer.INDIRECT, Layer.CAUSTIC);

    private final Subject subject;
    private final Film film;
    private byte @Nullable [] cloud;

    Answers(Subject subject) {
        this.subject = subject;
        this.film = subject.render().film();
    }

    void stop() {
        subject.stop().run();
    }

    Map<String, Object> status() {
        Subject.Pace pace = subject.pace().get();
        long passes = film.passes();
        Map<String, Object> status = new HashMap<>();
        status.put("method", subject.method());
        status.put("output", subject.output());
        status.put("width", film.width());
        status.put("height", film.height());
        status.put(
                "layers",
                film.layers().stream()
                        .map(layer -> layer.name().toLowerCase(Locale.ROOT))
                        .toList());
        status.put("passes", passes);
        status.put("samples", passes * subject.render().samplesPerPixel());
        status.put("seconds", pace.seconds());
        status.put("secondsLeft", pace.secondsLeft());
        status.put("goal", pace.goal());
        status.put(
                "noise",
                pace.history().stream()
                        .map(at -> List.of((float) at.seconds(), (float) at.level()))
                        .toList());
        return status;
    }

    /** Answers {@code LAYER/X/Y/WIDTH/HEIGHT/STEP} with red, green and blue as the output will hold them. */
    byte[] pixels(String request) {
        String[] words = request.split("/", -1);
        if (words.length != 6) {
            throw new IllegalArgumentException("ask for LAYER/X/Y/WIDTH/HEIGHT/STEP");
        }
        Layer layer = Layer.valueOf(words[0].toUpperCase(Locale.ROOT));
        int[] numbers = List.of(words).subList(1, 6).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
        View.Crop part = new View.Crop(numbers[0], numbers[1], numbers[2], numbers[3]);
        int step = numbers[4];
        if (step > 0 && (long) (part.width() / step) * (part.height() / step) > MOST_PIXELS) {
            throw new IllegalArgumentException("ask for fewer pixels, or a larger step");
        }
        float[] rgb = film.pixels(layer, part, step);
        if (LIGHT.contains(layer)) {
            Vector3f color = new Vector3f();
            for (int i = 0; i < rgb.length; i += 3) {
                subject.exposure().transform(color.set(rgb[i], rgb[i + 1], rgb[i + 2]));
                rgb[i] = color.x;
                rgb[i + 1] = color.y;
                rgb[i + 2] = color.z;
            }
        }
        return bytesOf(rgb);
    }

    synchronized byte[] photons() {
        if (cloud == null) {
            cloud = bytesOf(PhotonCloud.trace(subject.render().context()));
        }
        return cloud;
    }

    /** Little-endian, as every browser's Float32Array is. */
    private static byte[] bytesOf(float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }
}
