package dev.fluence.io.pbrt.syntax;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed, named list of values, such as {@code "float radius" [2]}. They fill one of the three lists. */
public record Parameter(Type type, String name, Place place, int[] integers, float[] floats, List<String> strings) {
    /** What the values mean. Points, vectors and normals of any dimension are all {@link #FLOAT}s. */
    public enum Type {
        INTEGER,
        FLOAT,
        BOOL,
        STRING,
        TEXTURE,
        RGB,
        XYZ,
        BLACKBODY,
        SPECTRUM;

        static @Nullable Type spelt(String word) {
            return switch (word) {
                case "integer" -> INTEGER;
                case "float", "point", "point2", "point3", "vector", "vector2", "vector3", "normal", "normal3" -> FLOAT;
                case "bool" -> BOOL;
                case "string" -> STRING;
                case "texture" -> TEXTURE;
                case "rgb", "color" -> RGB;
                case "xyz" -> XYZ;
                case "blackbody" -> BLACKBODY;
                case "spectrum" -> SPECTRUM;
                default -> null;
            };
        }
    }

    /** Returns the values of a numeric parameter of any type. */
    public float[] numbers() {
        if (!strings.isEmpty()) {
            throw error("holds text", "give it as numbers");
        }
        if (integers.length == 0) {
            return floats;
        }
        float[] converted = new float[integers.length];
        for (int i = 0; i < converted.length; i++) {
            converted[i] = integers[i];
        }
        return converted;
    }

    /** Returns the values, of which there must be {@code count}. */
    public float[] numbers(int count) {
        float[] numbers = numbers();
        if (numbers.length != count) {
            throw error("has " + numbers.length + (numbers.length == 1 ? " number" : " numbers"), "give it " + count);
        }
        return numbers;
    }

    /** Returns the value of a parameter that must hold one string. */
    public String string() {
        if (strings.size() != 1) {
            throw error("is not one string", "give it one, in quotes");
        }
        return strings.get(0);
    }

    /** Returns an exception that blames this parameter. */
    public BadInput error(String problem, String remedy) {
        return place.error(Text.quote(name) + " " + problem, remedy);
    }
}
