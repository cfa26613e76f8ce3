package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.color.ColorSpace;
import dev.fluence.io.pbrt.syntax.Parameter;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** What AttributeBegin saves and AttributeEnd restores. Fields are replaced, never changed in place. */
final class GraphicsState {
    /** The stretch of the file between an AttributeBegin and its AttributeEnd. */
    static final class Block {
        /** The number of the statement that closes it. */
        int end = Integer.MAX_VALUE;
    }

    Matrix4dc transform = new Matrix4d();
    /** Whether transforms apply to the moment when the shutter opens, which is the one we render. */
    boolean movesStart = true;

    boolean reversed;
    String insideMedium = "";
    ColorSpace colorSpace = ColorSpace.SRGB;
    Block block = new Block();
    /** The last Material or NamedMaterial. */
    @Nullable
    Entity material;

    @Nullable
    Entity areaLight;
    /** The parameters that Attribute has given to each target, such as "shape". */
    Map<String, List<Parameter>> defaults = Map.of();

    GraphicsState copy() {
        GraphicsState copy = new GraphicsState();
        copy.transform = transform;
        copy.movesStart = movesStart;
        copy.reversed = reversed;
        copy.insideMedium = insideMedium;
        copy.colorSpace = colorSpace;
        copy.block = block;
        copy.material = material;
        copy.areaLight = areaLight;
        copy.defaults = defaults;
        return copy;
    }
}
