package dev.fluence.cli.checkpoint;

import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Version;
import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrException;
import dev.fluence.exr.ExrHeader;
import dev.fluence.exr.ExrWindow;
import dev.fluence.exr.SampleType;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.render.Film;
import dev.fluence.render.Passes;
import dev.fluence.scene.Camera;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;

/** Stores a checkpoint as an ordinary EXR, whose header has more attributes. docs/long-renders.md lists them. */
public final class CheckpointFile {
    private static final String PREFIX = "fluence:";
    private static final String MAGIC = "fluence-checkpoint";
    private static final String FORMAT = MAGIC + " 1";

    /** A header and the pixels that go with it. */
    record Contents(Checkpoint checkpoint, Film film) {}

    private CheckpointFile() {}

    /** Returns the checkpoint of an output: itself if it is a 32-bit EXR, as no other keeps enough, else a file beside it. */
    public static Path of(Path output, boolean half) {
        return isExr(output) && !half ? output : output.resolveSibling(output.getFileName() + ".checkpoint.exr");
    }

    /** Writes an image of any type. It is a checkpoint if it is a 32-bit EXR. */
    static void write(Checkpoint checkpoint, Film film, Path file, boolean half) throws IOException {
        Map<String, String> fields = new TreeMap<>(checkpoint.recipe().settings());
        fields.put("checkpoint", FORMAT);
        fields.put("scene", checkpoint.recipe().scene());
        fields.put("device", checkpoint.device());
        fields.put("passRanges", checkpoint.passes().toString());
        fields.put("passes", Long.toString(checkpoint.passes().count()));
        fields.put("samplesPerPass", Integer.toString(checkpoint.samplesPerPass()));
        fields.put("samplesPerPixel", Long.toString(checkpoint.passes().count() * checkpoint.samplesPerPass()));
        fields.put("colorTransform", text(checkpoint.colorTransform()));
        checkpoint.noise().ifPresent(noise -> fields.put("noise", Double.toString(noise)));
        OutputOptions options = optionsOf(checkpoint)
                .withHalf(half)
                .withAttribute("software", Version.text())
                .withAttribute(PREFIX + "exposure", checkpoint.exposure());
        for (Map.Entry<String, String> field : fields.entrySet()) {
            options = options.withAttribute(PREFIX + field.getKey(), field.getValue());
        }
        ImageFiles.write(film, file, options);
    }

    /** Reads a whole checkpoint, which a running render may be replacing. */
    static Contents read(Path file) throws IOException {
        while (true) {
            Checkpoint checkpoint = readHeader(file);
            Film film = ImageFiles.readFilm(file, checkpoint.passes(), optionsOf(checkpoint));
            if (readHeader(file).passes().equals(checkpoint.passes())) {
                if (film.layers().size() > 1
                        != checkpoint.recipe().get("layers").equals("on")) {
                    throw unusable(file, "its layers were changed after it was rendered");
                }
                return new Contents(checkpoint, film);
            }
        }
    }

    /** Reads no pixels, so it is quick. */
    public static Checkpoint readHeader(Path file) throws IOException {
        if (Files.exists(file) && !(Files.isRegularFile(file) && isExr(file))) {
            throw unusable(file, "it is not an EXR file");
        }
        try {
            ExrHeader header = Exr.readHeader(file);
            Checkpoint checkpoint = parse(header, file);
            if (!Recipe.sizeOf(checkpoint.view()).equals(checkpoint.recipe().get("resolution"))) {
                throw unusable(file, "its size was changed after it was rendered");
            }
            if (header.channels().stream().anyMatch(channel -> channel.type() != SampleType.FLOAT)) {
                throw unusable(file, "it is not in 32-bit floats");
            }
            return checkpoint;
        } catch (ExrException | IllegalArgumentException e) {
            throw unusable(file, "it is damaged (" + e.getMessage() + ")");
        }
    }

    private static Checkpoint parse(ExrHeader header, Path file) {
        Map<String, String> fields = new TreeMap<>();
        header.attributes().forEach((name, value) -> {
            if (name.startsWith(PREFIX)) {
                fields.put(name.substring(PREFIX.length()), value.toString());
            }
        });
        String format = fields.remove("checkpoint");
        if (format == null || !format.startsWith(MAGIC + " ")) {
            throw unusable(file, "Fluence did not render it, or its header has been stripped");
        }
        if (!format.equals(FORMAT)) {
            throw new Failure(file + ": this is a " + format + ", and we read " + FORMAT + "; use a newer Fluence");
        }
        fields.remove("passes");
        fields.remove("samplesPerPixel");
        String scene = take(fields, "scene");
        int samplesPerPass = Integer.parseInt(take(fields, "samplesPerPass"));
        Matrix3fc colorTransform = matrix(take(fields, "colorTransform"));
        float exposure = Float.parseFloat(take(fields, "exposure"));
        String device = take(fields, "device");
        Passes passes = Passes.parse(take(fields, "passRanges"));
        OptionalDouble noise = fields.containsKey("noise")
                ? OptionalDouble.of(Double.parseDouble(take(fields, "noise")))
                : OptionalDouble.empty();
        // Whatever is left is a setting, so one that a later Fluence adds will be compared too.
        Recipe recipe = new Recipe(scene, fields);
        return new Checkpoint(recipe, samplesPerPass, viewOf(header), colorTransform, exposure, device, passes, noise);
    }

    private static String take(Map<String, String> fields, String name) {
        String value = fields.remove(name);
        if (value == null) {
            throw new IllegalArgumentException("the header has no " + PREFIX + name);
        }
        return value;
    }

    private static OutputOptions optionsOf(Checkpoint checkpoint) {
        return OutputOptions.DEFAULT
                .withView(checkpoint.view())
                .withColorTransform(checkpoint.colorTransform())
                .withExposure(checkpoint.exposure());
    }

    private static View viewOf(ExrHeader header) {
        ExrWindow frame = header.displayWindow();
        ExrWindow data = header.dataWindow();
        Camera any = Camera.lookAt(new Vector3f(), new Vector3f(0, 0, 1), new Vector3f(0, 1, 0), 1, 1);
        View.Crop crop = new View.Crop(data.x(), data.y(), data.width(), data.height());
        return new View(any, frame.width(), frame.height(), crop, PixelFilter.DEFAULT);
    }

    private static String text(Matrix3fc matrix) {
        StringJoiner text = new StringJoiner(",");
        for (float value : matrix.get(new float[9])) {
            text.add(Float.toString(value));
        }
        return text.toString();
    }

    private static Matrix3fc matrix(String text) {
        String[] words = text.split(",", -1);
        float[] values = new float[9];
        if (words.length != values.length) {
            throw new IllegalArgumentException("a colour transform has nine numbers, not " + words.length);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.parseFloat(words[i]);
        }
        return new Matrix3f().set(values);
    }

    private static boolean isExr(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".exr");
    }

    private static Failure unusable(Path file, String reason) {
        return new Failure(file + ": this is no checkpoint, as " + reason
                + "; use the 32-bit EXR that fluence render wrote, or render afresh");
    }
}
