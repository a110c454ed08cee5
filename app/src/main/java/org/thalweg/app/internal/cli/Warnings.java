package org.thalweg.app.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.thalweg.app.internal.results.Outcome;

/** Remembers the warnings that were printed during a run, so that its end repeats only those of long ago. */
final class Warnings {
    private static final Duration FORGOTTEN_AFTER = Duration.ofMinutes(1);

    private final Map<String, Long> printedAtNanos = new ConcurrentHashMap<>();

    void printed(String warning) {
        printedAtNanos.put(warning, System.nanoTime());
    }

    List<String> dueAfter(Outcome outcome) {
        return outcome.warnings().stream().filter(this::isDue).toList();
    }

    private boolean isDue(String warning) {
        Long printed = printedAtNanos.get(warning);
        return printed == null || System.nanoTime() - printed > FORGOTTEN_AFTER.toNanos();
    }
}
