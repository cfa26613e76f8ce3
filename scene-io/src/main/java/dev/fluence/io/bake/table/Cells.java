package dev.fluence.io.bake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of a row, as spreadsheets write them in any country. */
final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private Cells() {}

    /** Splits at a separator, where a space stands for any run of white space. Empty cells at the end are dropped. */
    static List<String> split(String row, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        String text = row.replace('\u00a0', ' ');
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && quoted && text.startsWith("\"", i + 1)) {
                cell.append(text.charAt(++i));
            } else if (c == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (quoted || (separator == ' ' ? !Character.isWhitespace(c) : c != separator)) {
                cell.append(c);
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** Reads a number with a decimal point or comma, or returns NaN. */
    static double number(String cell) {
        String text = cell.replace('\u2212', '-');
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    static long countNumbers(List<String> cells) {
        return cells.stream().filter(cell -> !Double.isNaN(number(cell))).count();
    }

    /** Writes text so that it stays one cell, and so that no spreadsheet runs it as a formula. */
    static String text(String text) {
        String inert = text.matches("(?s)[-+=@].*") && Double.isNaN(number(text)) ? "'" + text : text;
        return inert.matches("[\\w .-]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
