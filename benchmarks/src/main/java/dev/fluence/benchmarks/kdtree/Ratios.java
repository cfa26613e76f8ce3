package dev.fluence.benchmarks.kdtree;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The benchmark's summary: for each name, the worst of the ratios noted under it. */
final class Ratios {
    private final Map<String, Double> worst = new LinkedHashMap<>();

    void noteLowest(String name, double ratio) {
        worst.merge(name, ratio, Math::min);
    }

    void noteHighest(String name, double ratio) {
        worst.merge(name, ratio, Math::max);
    }

    void print() {
        worst.forEach((name, ratio) -> System.out.printf(Locale.ROOT, "%s %.2f%n", name, ratio));
    }
}
