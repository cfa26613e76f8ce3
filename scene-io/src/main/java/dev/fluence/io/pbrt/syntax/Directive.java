package dev.fluence.io.pbrt.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The word that starts a statement, and what must follow it. */
public enum Directive {
    ACCELERATOR("Accelerator", 1, true),
    ACTIVE_TRANSFORM("ActiveTransform", 1, false),
    AREA_LIGHT_SOURCE("AreaLightSource", 1, true),
    ATTRIBUTE("Attribute", 1, true),
    ATTRIBUTE_BEGIN("AttributeBegin", 0),
    ATTRIBUTE_END("AttributeEnd", 0),
    CAMERA("Camera", 1, true),
    COLOR_SPACE("ColorSpace", 1, false),
    CONCAT_TRANSFORM("ConcatTransform", 16),
    COORDINATE_SYSTEM("CoordinateSystem", 1, false),
    COORD_SYS_TRANSFORM("CoordSysTransform", 1, false),
    FILM("Film", 1, true),
    IDENTITY("Identity", 0),
    IMPORT("Import", 1, false),
    INCLUDE("Include", 1, false),
    INTEGRATOR("Integrator", 1, true),
    LIGHT_SOURCE("LightSource", 1, true),
    LOOK_AT("LookAt", 9),
    MAKE_NAMED_MATERIAL("MakeNamedMaterial", 1, true),
    MAKE_NAMED_MEDIUM("MakeNamedMedium", 1, true),
    MATERIAL("Material", 1, true),
    MEDIUM_INTERFACE("MediumInterface", 1, false),
    NAMED_MATERIAL("NamedMaterial", 1, false),
    OBJECT_BEGIN("ObjectBegin", 1, false),
    OBJECT_END("ObjectEnd", 0),
    OBJECT_INSTANCE("ObjectInstance", 1, false),
    OPTION("Option", 1, false),
    PIXEL_FILTER("PixelFilter", 1, true),
    REVERSE_ORIENTATION("ReverseOrientation", 0),
    ROTATE("Rotate", 4),
    SAMPLER("Sampler", 1, true),
    SCALE("Scale", 3),
    SHAPE("Shape", 1, true),
    TEXTURE("Texture", 3, true),
    TRANSFORM("Transform", 16),
    TRANSFORM_BEGIN("TransformBegin", 0),
    TRANSFORM_END("TransformEnd", 0),
    TRANSFORM_TIMES("TransformTimes", 2),
    TRANSLATE("Translate", 3),
    WORLD_BEGIN("WorldBegin", 0),
    WORLD_END("WorldEnd", 0);

    private static final Map<String, Directive> BY_SPELLING =
            Arrays.stream(values()).collect(Collectors.toMap(Directive::toString, directive -> directive));

    private final String spelling;
    final int numbers;
    final int names;
    final boolean takesParameters;

    Directive(String spelling, int numbers) {
        this.spelling = spelling;
        this.numbers = numbers;
        this.names = 0;
        this.takesParameters = false;
    }

    Directive(String spelling, int names, boolean takesParameters) {
        this.spelling = spelling;
        this.numbers = 0;
        this.names = names;
        this.takesParameters = takesParameters;
    }

    static @Nullable Directive spelt(String word) {
        return BY_SPELLING.get(word);
    }

    @Override
    public String toString() {
        return spelling;
    }
}
