package dev.fluence.io.bake.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fluence.scene.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes measurements as CSV: UTF-8, commas between cells, decimal points, and one row of titles. */
public final class Tables {
    private static final int HARMONICS = 9;

    private Tables() {}

    public static void writeSensors(Sensors sensors, float[] irradiance, OutputStream out) throws IOException {
        writeRow(new StringJoiner(",").add("name,x,y,z,nx,ny,nz,illuminance,r,g,b"), out);
        for (int i = 0; i < sensors.names().size(); i++) {
            StringJoiner row =
                    new StringJoiner(",").add(Cells.text(sensors.names().get(i)));
            append(sensors.points(), i, 3, row);
            append(sensors.normals(), i, 3, row);
            Color light = new Color(irradiance[3 * i], irradiance[3 * i + 1], irradiance[3 * i + 2]);
            row.add(Float.toString(light.luminance()));
            append(irradiance, i, 3, row);
            writeRow(row, out);
        }
    }

    public static void writeProbes(float[] points, float[] harmonics, float[] cubes, OutputStream out)
            throws IOException {
        StringJoiner titles = new StringJoiner(",").add("x,y,z");
        Stream.concat(
                        IntStream.range(0, HARMONICS).mapToObj(i -> "sh" + i),
                        Stream.of("px", "nx", "py", "ny", "pz", "nz"))
                .forEach(title -> titles.add(title + "_r").add(title + "_g").add(title + "_b"));
        writeRow(titles, out);
        int count = points.length / 3;
        for (int i = 0; i < count; i++) {
            StringJoiner row = new StringJoiner(",");
            append(points, i, 3, row);
            append(harmonics, i, harmonics.length / count, row);
            append(cubes, i, cubes.length / count, row);
            writeRow(row, out);
        }
    }

    private static void append(float[] table, int index, int width, StringJoiner row) {
        for (int i = 0; i < width; i++) {
            row.add(Float.toString(table[index * width + i]));
        }
    }

    private static void writeRow(StringJoiner row, OutputStream out) throws IOException {
        out.write((row + "\n").getBytes(UTF_8));
    }
}
