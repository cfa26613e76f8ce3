package dev.fluence.gi.store;

import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix3fc;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of all that a scene holds. It goes by values, so a scene that is loaded again has the same one. */
public final class SceneDigest {
    private static final int BUFFER_BYTES = 1 << 12;

    private final IdentityHashMap<Object, byte[]> shared;
    private final MessageDigest hash = newHash();
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private SceneDigest(IdentityHashMap<Object, byte[]> shared) {
        this.shared = shared;
    }

    public static byte[] of(Scene scene) {
        return new SceneDigest(new IdentityHashMap<>()).digest(scene);
    }

    private byte[] digest(Object thing) {
        addContents(thing);
        flush();
        return hash.digest();
    }

    // Whatever may be large and shared is hashed once, and stands in its users by its own digest.
    private void add(@Nullable Object thing) {
        if (thing instanceof Mesh
                || thing instanceof Image
                || thing instanceof Material
                || thing instanceof Prototype
                || thing instanceof CustomShape) {
            byte[] digest = shared.get(thing);
            if (digest == null) {
                digest = new SceneDigest(shared).digest(thing);
                shared.put(thing, digest);
            }
            addBytes(digest);
        } else if (thing == null) {
            addWord(-1);
        } else {
            addContents(thing);
        }
    }

    private void addContents(Object thing) {
        if (thing instanceof Float number) {
            addNumber(number);
        } else if (thing instanceof Boolean || thing instanceof Enum<?> || thing instanceof String) {
            addBytes(thing.toString().getBytes(StandardCharsets.UTF_8));
        } else if (thing instanceof float[] numbers) {
            addWord(numbers.length);
            for (float number : numbers) {
                addNumber(number);
            }
        } else if (thing instanceof int[] words) {
            addWord(words.length);
            for (int word : words) {
                addWord(word);
            }
        } else if (thing instanceof Image image) {
            addPixels(image);
        } else {
            List<?> parts = partsOf(thing);
            addWord(parts.size());
            parts.forEach(this::add);
        }
    }

    private static List<?> partsOf(Object thing) {
        if (thing instanceof CustomShape shape) {
            return List.of(Soundings.of(shape));
        } else if (thing instanceof Lobe.Custom lobe) {
            return List.of(Soundings.of(lobe));
        } else if (thing instanceof Light.Profile profile) {
            return List.of(Soundings.of(profile));
        } else if (thing instanceof List<?> list) {
            return list;
        } else if (thing instanceof Vector3fc vector) {
            return List.of(vector.x(), vector.y(), vector.z());
        } else if (thing instanceof Matrix3fc matrix) {
            return List.of(matrix.get(new float[9]));
        } else if (thing instanceof Matrix4fc matrix) {
            return List.of(matrix.get(new float[16]));
        } else if (thing instanceof Mesh mesh) {
            return List.of(mesh.positions(), mesh.indices(), mesh.normals(), mesh.uvs(), mesh.colors());
        } else if (thing instanceof Material m) {
            return Arrays.asList(m.terms(), m.bump(), m.normalMap(), m.opacity(), m.absorption());
        } else if (thing instanceof Prototype prototype) {
            return prototype.surfaces();
        }
        return componentsOf((Record) thing);
    }

    private static List<?> componentsOf(Record record) {
        List<Object> parts = new ArrayList<>(List.of(record.getClass().getSimpleName()));
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                parts.add(component.getAccessor().invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read a " + record.getClass().getName(), e);
        }
        return parts;
    }

    private void addPixels(Image image) {
        add(new int[] {image.width(), image.height(), image.channels()});
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                for (int channel = 0; channel < image.channels(); channel++) {
                    addNumber(image.get(x, y, channel));
                }
            }
        }
    }

    // Adding zero turns -0 into 0.
    private void addNumber(float number) {
        addWord(Float.floatToRawIntBits(number + 0f));
    }

    private void addWord(int word) {
        if (!buffer.putInt(word).hasRemaining()) {
            flush();
        }
    }

    private void addBytes(byte[] bytes) {
        addWord(bytes.length);
        flush();
        hash.update(bytes);
    }

    private void flush() {
        hash.update(buffer.flip());
        buffer.clear();
    }

    private static MessageDigest newHash() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
