package dev.fluence.io.obj;

import dev.fluence.io.source.Place;
import dev.fluence.scene.Color;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What an MTL file says of one material. Keywords are in lower case. */
final class Definition {
    final Place place;

    /** Blender writes its own material's settings under MTL's names, with other meanings. */
    final boolean fromBlender;

    final Map<String, Color> colors = new HashMap<>();
    final Map<String, Float> numbers = new HashMap<>();
    final Map<String, MapStatement> maps = new LinkedHashMap<>();

    Definition(Place place, boolean fromBlender) {
        this.place = place;
        this.fromBlender = fromBlender;
    }

    Color color(String keyword, Color otherwise) {
        return colors.getOrDefault(keyword, otherwise);
    }

    float number(String keyword, float otherwise) {
        return numbers.getOrDefault(keyword, otherwise);
    }

    boolean has(String keyword) {
        return colors.containsKey(keyword) || numbers.containsKey(keyword) || maps.containsKey(keyword);
    }
}
