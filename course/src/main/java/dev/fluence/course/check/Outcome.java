package dev.fluence.course.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one part went.
 *
 * @param credit the share of its checks that passed
 */
public record Outcome(double credit, List<Finding> findings) {
    public static Outcome failed(Finding finding) {
        return new Outcome(0, List.of(finding));
    }

    /** Returns each mistake once, with its first evidence on the next line. */
    public String explanation() {
        Map<Mistake, String> told = new LinkedHashMap<>();
        for (Finding finding : findings) {
            told.putIfAbsent(finding.mistake(), finding.mistake().explanation() + "\n" + finding.evidence());
        }
        return String.join("\n", told.values());
    }
}
