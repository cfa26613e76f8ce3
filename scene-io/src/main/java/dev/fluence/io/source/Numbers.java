package dev.fluence.io.source;

import java.util.Locale;
import java.util.regex.Pattern;

/** Decimal numbers as C writes them, read from bytes with no allocation and whatever the locale. */
public final class Numbers {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[0-9.]*,[0-9]+([eE][-+]?[0-9]+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("[-+]?(nan.*|inf|infinity|1\\.#.*)");
    private static final long MAX_MANTISSA = 100_000_000_000_000_000L;
    private static final int MAX_EXPONENT = 100_000;
    // The powers of ten that a double holds exactly.
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    /** Returns the number in {@code bytes[from, to)}, good to 15 digits, or NaN if they are not one. */
    public static double parse(byte[] bytes, int from, int to) {
        int i = from;
        boolean negative = i < to && bytes[i] == '-';
        if (negative || (i < to && bytes[i] == '+')) {
            i++;
        }
        long mantissa = 0;
        int exponent = 0;
        boolean hasDigit = false;
        boolean afterPoint = false;
        for (; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                hasDigit = true;
                if (mantissa < MAX_MANTISSA) {
                    mantissa = 10 * mantissa + digit;
                    exponent -= afterPoint ? 1 : 0;
                } else {
                    exponent += afterPoint ? 0 : 1;
                }
            } else if (bytes[i] == '.' && !afterPoint) {
                afterPoint = true;
            } else {
                break;
            }
        }
        double scale = i == to ? exponent : exponent + exponentPart(bytes, i, to);
        if (!hasDigit || Double.isNaN(scale)) {
            return Double.NaN;
        }
        double magnitude = timesPowerOfTen(mantissa, (int) scale);
        return negative ? -magnitude : magnitude;
    }

    /** Returns the error for a word that should have been a finite number. It names a decimal comma. */
    public static BadInput notANumber(Place place, String word) {
        if (word.isEmpty()) {
            return place.error("a number is missing", "add it or, if the file is truncated, " + BadInput.FETCH_AGAIN);
        }
        if (hasDecimalComma(word)) {
            return place.error(
                    Text.quote(word) + " has a decimal comma",
                    "write " + Text.quote(word.replace(".", "").replace(',', '.'))
                            + ", or export with a decimal point");
        }
        if (spellsNonFinite(word)) {
            return place.error(Text.quote(word) + " is NaN or infinite", "replace it with a finite number");
        }
        return place.error("expected a number, but found " + Text.quote(word), "write one such as -1.5 or 2e-3");
    }

    /** Returns whether a word would be a number in a locale that writes a comma for the point. */
    public static boolean hasDecimalComma(String word) {
        return DECIMAL_COMMA.matcher(word).matches();
    }

    /** Returns whether a word is how some C library prints NaN or infinity. */
    public static boolean spellsNonFinite(String word) {
        return NOT_FINITE.matcher(word.toLowerCase(Locale.ROOT)).matches();
    }

    private static double exponentPart(byte[] bytes, int from, int to) {
        int i = from + 1;
        boolean negative = i < to && bytes[i] == '-';
        if (negative || (i < to && bytes[i] == '+')) {
            i++;
        }
        if ((bytes[from] != 'e' && bytes[from] != 'E') || i == to) {
            return Double.NaN;
        }
        int exponent = 0;
        for (; i < to; i++) {
            if (bytes[i] < '0' || bytes[i] > '9') {
                return Double.NaN;
            }
            exponent = Math.min(MAX_EXPONENT, 10 * exponent + bytes[i] - '0');
        }
        return negative ? -exponent : exponent;
    }

    private static double timesPowerOfTen(long mantissa, int exponent) {
        if (Math.abs(exponent) < POWERS.length) {
            return exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
        }
        return mantissa == 0 ? 0 : mantissa * StrictMath.pow(10, exponent);
    }
}
