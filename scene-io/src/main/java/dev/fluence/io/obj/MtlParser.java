package dev.fluence.io.obj;

import dev.fluence.io.material.Paints;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import dev.fluence.io.source.TextScanner;
import java.util.Locale;
import java.util.Map;

/** Reads the materials of an MTL file. */
final class MtlParser {
    private final TextScanner text;
    private final Diagnostics diagnostics;
    private final Map<String, Definition> definitions;
    private Definition current;
    private boolean fromBlender;

    /** Prepares to add to {@code definitions}, by name. The first definition of a name holds. */
    MtlParser(TextScanner text, Diagnostics diagnostics, Map<String, Definition> definitions) {
        this.text = text;
        this.diagnostics = diagnostics;
        this.definitions = definitions;
        this.current = new Definition(text.place(), false);
    }

    void read() {
        while (Statements.hasStatement(text)) {
            if (text.peek() != '#') {
                readStatement(text.word(), text.place());
            } else if (text.line() == 1) {
                fromBlender = text.restOfLine().matches("# Blender.* MTL File.*");
            }
            text.skipLine();
        }
    }

    private void readStatement(String written, Place place) {
        String keyword = written.toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "newmtl" -> {
                current = new Definition(place, fromBlender);
                definitions.putIfAbsent(text.restOfLine(), current);
            }
            case "kd", "ks", "ke", "ka", "tf" -> readColor(keyword);
            case "kt" -> readColor("tf");
            case "ns", "ni", "d", "tr", "illum", "pr", "pm", "pc", "pcr" -> {
                if (Statements.hasArgument(text) && text.peek() == '-' && keyword.equals("d")) {
                    diagnostics.warn(place, "the option " + Text.quote(text.word()) + " of d is skipped");
                }
                current.numbers.put(keyword, Statements.number(text));
            }
            case "map_kd", "map_ks", "map_ke", "map_ns", "map_d", "map_pr", "map_pm", "norm", "bump" ->
                readMap(keyword);
            case "map_bump" -> readMap("bump");
            case "map_kn", "map_normal" -> readMap("norm");
            case "map_refl", "refl" -> {
                if (fromBlender) {
                    readMap("map_pm");
                } else {
                    diagnostics.warn(place, "reflection maps are skipped: mirrors show the scene itself");
                }
            }
            // Light that arrives indirectly is worked out, so a guess at it is not needed.
            case "map_ka", "sharpness", "map_aat" -> {}
            case "ps", "aniso", "anisor" -> {
                if (Statements.number(text) != 0) {
                    diagnostics.warn(place, "sheen and anisotropy are skipped");
                }
            }
            case "disp", "map_disp", "decal", "map_ps" -> diagnostics.warn(place, keyword + " maps are skipped");
            default -> Statements.reportUnknown(written, "MTL", place, diagnostics);
        }
    }

    /** One number stands for grey. */
    private void readColor(String keyword) {
        if (Statements.hasArgument(text) && (text.peek() == 's' || text.peek() == 'x')) {
            diagnostics.warn(text.place(), "colours given as spectra or as XYZ are skipped");
            return;
        }
        float red = Statements.number(text);
        float[] rgb = Statements.hasArgument(text)
                ? new float[] {red, Statements.number(text), Statements.number(text)}
                : new float[] {red, red, red};
        current.colors.put(
                keyword, Paints.clamped(rgb, keyword.equals("ke") || keyword.equals("ka") ? Float.MAX_VALUE : 1));
    }

    private void readMap(String keyword) {
        Place place = text.place();
        String arguments = text.restOfLine();
        if (!arguments.isEmpty()) {
            current.maps.put(keyword, new MapStatement(arguments, place, diagnostics));
        }
    }
}
