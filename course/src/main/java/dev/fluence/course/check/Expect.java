package dev.fluence.course.check;

import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/** Comparisons that name the mistake when an answer is one that a known mistake would give. */
public final class Expect {
    /** A relative tolerance that leaves room for arithmetic in floats. */
    public static final double ROUNDING = 1e-4;

    private Expect() {}

    /** A mistake, and the factor that it puts on the right answer. */
    public record Suspect(Mistake mistake, double factor) {}

    public static void that(boolean holds, Mistake otherwise, Supplier<String> evidence) {
        if (!holds) {
            throw new Finding(otherwise, evidence.get());
        }
    }

    /** Compares numbers within a relative tolerance. */
    public static void near(String what, double actual, double expected, double tolerance, Suspect... suspects) {
        if (isNear(actual, expected, tolerance)) {
            return;
        }
        Mistake mistake = Arrays.stream(suspects)
                .filter(suspect -> isNear(actual, expected * suspect.factor(), tolerance))
                .map(Suspect::mistake)
                .findFirst()
                .orElse(Double.isFinite(actual) ? Mistake.WRONG_VALUE : Mistake.NOT_A_NUMBER);
        throw new Finding(
                mistake, String.format(Locale.ROOT, "%s is %.6g, and should be %.6g.", what, actual, expected));
    }

    /** Compares colours. A suspect's factor is that on the mean of the channels. */
    public static void near(String what, Rgb actual, Rgb expected, double tolerance, Suspect... suspects) {
        near(what, actual.mean(), expected.mean(), tolerance, suspects);
        near(what + ", in red,", actual.r(), expected.r(), tolerance);
        near(what + ", in blue,", actual.b(), expected.b(), tolerance);
    }

    public static void same(String what, Vec actual, Vec expected) {
        that(isNear(actual, expected), Mistake.WRONG_VALUE, () -> what + " is " + actual + ", not " + expected + ".");
    }

    /** Refuses a colour of the student's own that a later check builds on, if it would make that check empty. */
    public static Rgb lit(String what, Rgb colour) {
        that(colour.mean() > 0, Mistake.WRONG_VALUE, () -> what + " is " + colour + "; mend that first.");
        return colour;
    }

    public static boolean isNear(Vec actual, Vec expected) {
        return actual.minus(expected).length() < 10 * ROUNDING;
    }

    public static boolean isNear(double actual, double expected, double tolerance) {
        return Math.abs(actual - expected) <= tolerance * Math.abs(expected);
    }
}
