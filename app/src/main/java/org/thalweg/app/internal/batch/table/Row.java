package org.thalweg.app.internal.batch.table;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.results.Status;

/**
 * An entry of the sweep, and what came of it.
 *
 * @param number from 1
 * @param figures of its summary, by their paths; perhaps only some
 */
record Row(int number, Entry entry, Optional<Verdict> verdict, Path folder, Map<String, Cell> figures) {
    static final String PENDING = "pending";

    /** Reads all its figures. Without a verdict, a summary in the folder may be that of an earlier try. */
    Row inFull() {
        return with(verdict.isPresent() ? SummaryFile.read(folder) : Map.of());
    }

    Row with(Map<String, Cell> others) {
        return new Row(number, entry, verdict, folder, others);
    }

    String status() {
        return verdict.map(Verdict::status).map(Status::word).orElse(PENDING);
    }

    boolean isComplete() {
        return verdict.isPresent() && verdict.get().status().isComplete();
    }

    boolean isStopped() {
        return verdict.isPresent() && verdict.get().status() == Status.STOPPED;
    }

    String message() {
        return verdict.map(Verdict::message).orElse("");
    }

    String warnings() {
        return figures.getOrDefault(SummaryFile.WARNINGS, Cell.EMPTY).text();
    }

    Cell at(Column column) {
        return column.isVaried()
                ? Cell.of(entry.values().get(column.path()))
                : figures.getOrDefault(column.path(), Cell.EMPTY);
    }
}
