package dev.fluence.io.pbrt.color;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The metals, glasses and illuminants that a scene may name. The table, and its source, is in spectra.txt. */
public final class NamedSpectra {
    private static final Map<String, String> ROWS = readRows();

    private NamedSpectra() {}

    /** Returns the spectrum of that name, or null. */
    public static @Nullable Spectrum find(String name) {
        String row = ROWS.get(name);
        if (row == null) {
            return null;
        }
        String[] fields = row.split(" ", -1);
        if (fields[0].equals("xy")) {
            return Observer.lightOfChromaticity(Double.parseDouble(fields[1]), Double.parseDouble(fields[2]));
        }
        double[] values = IntStream.range(2, fields.length)
                .mapToDouble(i -> Double.parseDouble(fields[i]))
                .toArray();
        double first = Double.parseDouble(fields[0]);
        double step = Double.parseDouble(fields[1]);
        double[] wavelengths = IntStream.range(0, values.length)
                .mapToDouble(i -> first + i * step)
                .toArray();
        return Spectrum.through(wavelengths, values, true);
    }

    /** Returns a spectrum that is known to be in the table. */
    public static Spectrum get(String name) {
        return Objects.requireNonNull(find(name), name);
    }

    private static Map<String, String> readRows() {
        try (InputStream table = NamedSpectra.class.getResourceAsStream("spectra.txt")) {
            Map<String, String> rows = new HashMap<>();
            new String(Objects.requireNonNull(table).readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split(" ", 2))
                    .forEach(row -> rows.put(row[0], row[1]));
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
