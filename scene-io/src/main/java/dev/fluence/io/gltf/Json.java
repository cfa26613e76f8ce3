package dev.fluence.io.gltf;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows where it stands, so that every fault has a line and a name. A member that is not there is a
 * value too: it has no members, and gives the default that it is asked for. Values are equal only to themselves.
 */
final class Json {
    static final Json ABSENT = new Json(null, "", Place.of(Path.of("")));

    private final @Nullable Json parent;
    private final Object key;
    private final Place place;

    // A Map, List, String, Double or Boolean; null for JSON's null and for what is absent.
    private @Nullable Object value;

    /** Makes an absent value. Its key is its name in an object, or its index in an array. */
    Json(@Nullable Json parent, Object key, Place place) {
        this.parent = parent;
        this.key = key;
        this.place = place;
    }

    void set(Object value) {
        this.value = value;
    }

    Place place() {
        return place;
    }

    String name() {
        return key.toString();
    }

    boolean isPresent() {
        return value != null;
    }

    Json get(String name) {
        Object member = value == null ? null : asMap().get(name);
        return member != null ? (Json) member : new Json(this, name, place);
    }

    Json extension(String name) {
        return get("extensions").get(name);
    }

    /** Returns an array's items. */
    @SuppressWarnings("unchecked") // The reader puts nothing else into lists.
    List<Json> items() {
        if (value != null && !(value instanceof List)) {
            throw expected("an array");
        }
        return value == null ? List.of() : (List<Json>) value;
    }

    /** Returns an object's members or an array's items. Other values have none. */
    List<Json> children() {
        if (value instanceof Map<?, ?> members) {
            return members.values().stream().map(Json.class::cast).toList();
        }
        return value instanceof List ? items() : List.of();
    }

    boolean isMember() {
        return key instanceof String;
    }

    /** Returns the item of an array that this value is the index of. */
    Json in(Json array) {
        long index = whole();
        if (index >= array.items().size()) {
            throw error(
                    "is " + index + ", but " + array.path() + " has "
                            + array.items().size() + " entries",
                    BadInput.FETCH_AGAIN);
        }
        return array.items().get((int) index);
    }

    /** Returns a count, an offset or an index. */
    long whole() {
        if (value instanceof Double number && number >= 0 && number < 0x1p53 && number == Math.rint(number)) {
            return number.longValue();
        }
        throw expected("a whole number, 0 or more");
    }

    long whole(long otherwise) {
        return value == null ? otherwise : whole();
    }

    float number() {
        if (value instanceof Double number && Float.isFinite(number.floatValue())) {
            return number.floatValue();
        }
        throw expected("a number within 3e38");
    }

    float number(float otherwise) {
        return value == null ? otherwise : number();
    }

    /** Returns an array of as many numbers as there are defaults. */
    float[] numbers(float... otherwise) {
        if (value == null) {
            return otherwise;
        }
        List<Json> items = items();
        if (items.size() != otherwise.length) {
            String remedy = items.size() > otherwise.length ? "look for a decimal comma" : "add the missing ones";
            throw error("has " + items.size() + " numbers, but needs " + otherwise.length, remedy);
        }
        float[] numbers = new float[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = items.get(i).number();
        }
        return numbers;
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("text");
    }

    String text(String otherwise) {
        return value == null ? otherwise : text();
    }

    boolean flag(boolean otherwise) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value == null) {
            return otherwise;
        }
        throw expected("true or false");
    }

    /** Returns the exception for a fault in this value. The problem follows the value's name. */
    BadInput error(String problem, String remedy) {
        return place.error(path() + " " + problem, remedy);
    }

    BadInput expected(String what) {
        return value == null ? error("is missing", "add it, as " + what) : error("is not valid", "make it " + what);
    }

    private Map<?, ?> asMap() {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw expected("an object");
    }

    /** Returns a name such as {@code meshes[2].primitives}. */
    private String path() {
        if (parent == null) {
            return name();
        }
        if (!isMember()) {
            return parent.path() + "[" + key + "]";
        }
        return parent.parent == null ? name() : parent.path() + "." + key;
    }
}
