package dev.fluence.io.bake.table;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.FloatList;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Sources;
import dev.fluence.io.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Reads a list of sensors: a row for each, with an optional name, a position, and an optional normal. */
public final class SensorReader {
    private static final String SEPARATORS = ";\t, ";
    private static final int ROWS_TO_JUDGE_BY = 100;
    private static final List<String> POSITION = List.of("x", "y", "z");
    private static final List<String> NORMAL = List.of("nx", "ny", "nz");
    private static final String FORM = "write x, y, z or x, y, z, nx, ny, nz in each row, after a name if you like";

    private final Vector3fc facing;
    private final Consumer<String> notes;
    private final List<String> names = new ArrayList<>();
    private final FloatList points = new FloatList();
    private final FloatList normals = new FloatList();
    /** What each column holds. Empty until a title row or the first sensor settles it. */
    private List<String> columns = List.of();

    private SensorReader(Vector3fc facing, Consumer<String> notes) {
        this.facing = facing;
        this.notes = notes;
    }

    /** Takes the normal of sensors that have none, and a listener for the rows that are skipped. */
    public static Sensors read(Path file, Vector3fc facing, Consumer<String> notes) {
        List<String> rows;
        try (InputStream in = Text.asciiCompatible(new Sources().open(file))) {
            byte[] bytes = in.readAllBytes();
            rows = Text.decode(bytes, 0, bytes.length).lines().toList();
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
        char separator = separatorOf(rows);
        SensorReader reader = new SensorReader(facing, notes);
        for (int i = 0; i < rows.size(); i++) {
            reader.row(rows.get(i), separator, new Place(file, i + 1));
        }
        if (reader.names.isEmpty()) {
            throw Place.of(file).error("the file lists no sensor", FORM);
        }
        return new Sensors(reader.names, reader.points.toArray(), reader.normals.toArray());
    }

    /** Returns the first separator that gives the most rows a position. */
    private static char separatorOf(List<String> rows) {
        List<String> some = rows.stream()
                .filter(row -> !row.isBlank())
                .limit(ROWS_TO_JUDGE_BY)
                .toList();
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            long found = some.stream()
                    .mapToLong(row -> Cells.countNumbers(Cells.split(row, separator)))
                    .map(numbers -> Math.min(numbers, POSITION.size()))
                    .sum();
            if (found > most) {
                most = found;
                best = separator;
            }
        }
        return best;
    }

    private void row(String row, char separator, Place place) {
        List<String> cells = Cells.split(row, separator);
        long numbers = Cells.countNumbers(cells);
        if (row.matches("[\\s\\h,;\"]*") || (row.strip().startsWith("#") && !isNumberSign(cells, numbers))) {
            return;
        }
        if (names.isEmpty() && isTitle(cells, numbers)) {
            List<String> titles = cells.stream().map(SensorReader::plainTitle).toList();
            if (titles.containsAll(POSITION)) {
                columns = titles;
                checkTitles(place);
            } else {
                notes.accept(place + ": taken as a title: " + Text.quote(row));
            }
            return;
        }
        if (columns.isEmpty()) {
            columns = columnsOf(cells.size(), place);
        }
        sensor(cells, place);
    }

    /** Tells a sensor named "#12" from a comment. */
    private static boolean isNumberSign(List<String> cells, long numbers) {
        return cells.get(0).matches("#\\d+") && numbers >= POSITION.size();
    }

    private static boolean isTitle(List<String> cells, long numbers) {
        return numbers < POSITION.size() && 2 * numbers <= cells.size() && Double.isNaN(Cells.number(cells.get(0)));
    }

    /** Makes "X (m)" into "x", and "Normal X" or "dx" into "nx". */
    private static String plainTitle(String title) {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*|[\\s_-]", "")
                .replaceFirst("^(position|pos|p)(?=[xyz]$)", "")
                .replaceFirst("^(normal|direction|dir|d|v)(?=[xyz]$)", "n")
                .replaceFirst("^(id|label|sensor)$", "name");
    }

    /** Columns of unknown title may be a normal, and to skip one would give wrong answers with no sign of it. */
    private void checkTitles(Place place) {
        if (!columns.containsAll(NORMAL)
                && (columns.size() >= 6 || NORMAL.stream().anyMatch(columns::contains))) {
            throw place.error("the titles name no whole normal", "call its columns nx, ny and nz, or remove them");
        }
    }

    private static List<String> columnsOf(int count, Place place) {
        if (count != 3 && count != 4 && count != 6 && count != 7) {
            throw place.error("this row has " + count + (count == 1 ? " cell" : " cells"), FORM);
        }
        List<String> columns = new ArrayList<>(count % 3 == 1 ? List.of("name") : List.of());
        columns.addAll(POSITION);
        columns.addAll(count >= 6 ? NORMAL : List.of());
        return columns;
    }

    private void sensor(List<String> cells, Place place) {
        if (cells.size() > columns.size()) {
            throw place.error(
                    "this row has " + cells.size() + " cells, but the list has " + columns.size() + " columns",
                    "remove the others or, if numbers have decimal commas, put semicolons between them");
        }
        Vector3f point = vector(cells, POSITION, place);
        Vector3fc normal = columns.containsAll(NORMAL) ? vector(cells, NORMAL, place) : facing;
        if (normal.lengthSquared() == 0) {
            throw place.error("the normal is zero", "give the way that the sensor faces, such as 0, 1, 0");
        }
        String name = cell(cells, "name");
        names.add(name.isEmpty() ? Integer.toString(names.size() + 1) : name);
        for (int axis = 0; axis < 3; axis++) {
            points.add(point.get(axis));
            normals.add(normal.get(axis));
        }
    }

    private Vector3f vector(List<String> cells, List<String> titles, Place place) {
        Vector3f vector = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            String cell = cell(cells, titles.get(axis));
            if (cell.isEmpty()) {
                throw place.error("this row has no " + titles.get(axis), "give every row the same columns");
            }
            if (!Float.isFinite(
                    vector.setComponent(axis, (float) Cells.number(cell)).get(axis))) {
                throw Numbers.notANumber(place, cell);
            }
        }
        return vector;
    }

    private String cell(List<String> cells, String title) {
        int column = columns.indexOf(title);
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
