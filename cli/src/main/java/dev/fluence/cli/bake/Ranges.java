package dev.fluence.cli.bake;

import dev.fluence.cli.options.Values;
import dev.fluence.gi.Part;
import dev.fluence.io.Bake;
import java.util.stream.Stream;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of the values that baking takes, so that a wrong one is refused before a scene is loaded. */
final class Ranges {
    private static final int MAX_PHOTONS = 60_000_000;

    private Ranges() {}

    static final class Photons extends Values.Range {
        Photons() {
            super(1, MAX_PHOTONS);
        }
    }

    static final class CausticPhotons extends Values.Range {
        CausticPhotons() {
            super(0, MAX_PHOTONS);
        }
    }

    static final class Neighbours extends Values.Range {
        Neighbours() {
            super(2, 1 << 16);
        }
    }

    static final class Samples extends Values.Range {
        Samples() {
            super(1, 1 << 24);
        }
    }

    static final class Side extends Values.Range {
        Side() {
            super(8, Bake.MAX_SIZE);
        }
    }

    /** Reads "indirect". */
    static final class Kind implements ITypeConverter<Part> {
        @Override
        public Part convert(String text) {
            return Stream.of(Part.values())
                    .filter(part -> part.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(
                            "expected direct, indirect or caustic, but got '" + text + "'"));
        }
    }

    /** Reads "4x3x4". */
    static final class Grid implements ITypeConverter<Vector3ic> {
        @Override
        public Vector3ic convert(String text) {
            String[] sides = text.split("[xX]", -1);
            if (sides.length == 3) {
                Vector3i cells = new Vector3i();
                for (int axis = 0; axis < 3; axis++) {
                    cells.setComponent(axis, (int) Values.whole(sides[axis], 1, Bake.MAX_PROBES));
                }
                if ((long) cells.x * cells.y * cells.z <= Bake.MAX_PROBES) {
                    return cells;
                }
            }
            throw new TypeConversionException("expected the probes along x, y and z, such as 8x4x8, and at most "
                    + Bake.MAX_PROBES + " in all, but got '" + text + "'");
        }
    }
}
