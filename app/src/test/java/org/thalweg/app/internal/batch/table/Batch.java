package org.thalweg.app.internal.batch.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.BatchPlan.Goal;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.report.Parsed;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Status;

/** A batch whose folders are made by hand. Its runs are r1, r2 and so on. */
final class Batch {
    private final Path out;
    private final List<String> keys;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Verdict> verdicts = new HashMap<>();

    Batch(Path out, String... keys) {
        this.out = out;
        this.keys = List.of(keys);
    }

    /** Adds a run, which is pending without a status. Single quotes in the summary stand for double ones. */
    Batch run(@Nullable Status status, String summary, Object... values) throws IOException {
        String id = "r" + (entries.size() + 1);
        Map<String, Object> byKey = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            byKey.put(keys.get(i), values[i]);
        }
        entries.add(new Entry(id, byKey, () -> {
            throw new AssertionError("the results need no job");
        }));
        if (status != null) {
            verdicts.put(id, new Verdict(status, "it " + status.word(), Verdict.Cause.CASE, 0));
        }
        return summary.isEmpty() ? this : file("summary.json", summary.replace('\'', '"'));
    }

    /** Of the last run. */
    Batch file(String name, String text) throws IOException {
        Files.writeString(
                Files.createDirectories(folderOf("r" + entries.size())).resolve(name), text);
        return this;
    }

    Batch accident(String message) {
        verdicts.put("r" + entries.size(), Verdict.accident(message));
        return this;
    }

    private Path folderOf(String id) {
        return out.resolve("runs").resolve(id);
    }

    List<String> write(Optional<Goal> objective, Goal... pareto) {
        var plan = new BatchPlan(
                "sweep", keys, entries, 0, Double.POSITIVE_INFINITY, objective, List.of(pareto), "case = \"<a>.toml\"");
        try (var folder = ResultFolder.claim(out, note -> {})) {
            return BatchResults.write(plan, verdicts, this::folderOf, folder);
        }
    }

    /** As it was last written. */
    Parsed page() throws IOException {
        return Parsed.from(Files.readString(out.resolve("report.html")));
    }

    List<List<String>> csv() throws IOException {
        write(Optional.empty());
        try (CSVParser csv = CSVParser.parse(Files.readString(out.resolve("results.csv")), CSVFormat.RFC4180)) {
            return csv.stream().map(CSVRecord::toList).toList();
        }
    }
}
