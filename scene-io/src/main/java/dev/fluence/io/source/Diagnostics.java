package dev.fluence.io.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a loader has to say short of an error: one warning for each kind of loss, and notes. Thread-safe. */
public final class Diagnostics {
    /** The first warning of a kind, and how many there were in all. */
    public record Entry(Place place, String message, long count) {}

    private final boolean strict;
    private final Map<String, Entry> warnings = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Starts with nothing to say. If {@code strict}, the first warning is an error. */
    public Diagnostics(boolean strict) {
        this.strict = strict;
    }

    /** Reports something skipped or approximated. Later warnings of the same {@code kind} are only counted. */
    public synchronized void warn(String kind, Place place, String message) {
        if (strict) {
            throw place.error(message, "change the scene, or turn strict mode off to accept this");
        }
        warnings.merge(
                kind,
                new Entry(place, message, 1),
                (first, next) -> new Entry(first.place, first.message, first.count + 1));
    }

    /** Reports a warning whose message is its own kind. */
    public void warn(Place place, String message) {
        warn(message, place, message);
    }

    /** Reports a choice made for the user where the file is silent. Nothing was lost, so it is never an error. */
    public synchronized void note(String message) {
        if (!notes.contains(message)) {
            notes.add(message);
        }
    }

    public synchronized List<Entry> warnings() {
        return List.copyOf(warnings.values());
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
