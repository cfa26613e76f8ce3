package dev.fluence.course.task;

import dev.fluence.course.check.Outcome;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The parts that a teacher has set, in the handout's order, and the points for each. */
public record Rubric(Assignment<?> assignment, Map<String, Double> points) {
    /** Reads a choice such as {@code power=5,cone}. A part with no number has its usual points; no choice is all. */
    public static Rubric parse(Assignment<?> assignment, String choice) {
        Map<String, Double> points = new LinkedHashMap<>();
        assignment.parts().forEach(part -> points.put(part.name(), (double) part.points()));
        if (choice.isBlank()) {
            return new Rubric(assignment, points);
        }
        Set<String> chosen = new HashSet<>();
        for (String item : choice.split(",", -1)) {
            String[] sides = item.strip().split("\\s*=\\s*", 2);
            if (!points.containsKey(sides[0])) {
                throw new IllegalArgumentException(assignment.name() + " has no part '" + sides[0] + "'; choose from "
                        + String.join(", ", points.keySet()));
            }
            if (!chosen.add(sides[0])) {
                throw new IllegalArgumentException("the part " + sides[0] + " is listed twice; list it once");
            }
            if (sides.length == 2) {
                if (!sides[1].matches("\\d{1,6}(\\.\\d{1,2})?")) {
                    throw new IllegalArgumentException(
                            "'" + item + "' gives no points; write a number such as 10 or 2.5");
                }
                points.put(sides[0], Double.valueOf(sides[1]));
            }
        }
        points.keySet().retainAll(chosen);
        return new Rubric(assignment, points);
    }

    /** Writes points with at most two decimals. */
    public static String format(double points) {
        return BigDecimal.valueOf(points)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public double pointsFor(String part) {
        return points.getOrDefault(part, 0.0);
    }

    /** Returns the points earned, rounded as they are shown so that totals add up. */
    public double earned(String part, Outcome outcome) {
        return Math.round(100 * pointsFor(part) * outcome.credit()) / 100.0;
    }

    public double total() {
        return points.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Returns the text that {@link #parse} reads. */
    public String choice() {
        return points.keySet().stream()
                .map(part -> part + "=" + format(pointsFor(part)))
                .collect(Collectors.joining(","));
    }
}
