package org.thalweg.app.internal.batch.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.linalg.internal.Workers;

/** Writes what a batch has to show. */
public final class BatchResults {
    public static final String TABLE_FILE = "results.csv";

    private BatchResults() {}

    /**
     * Replaces the results of any earlier call.
     *
     * @param verdicts by the runs' ids; a run without one is pending
     * @param folderOf a run's id
     * @return warnings, as whole sentences
     */
    public static List<String> write(
            BatchPlan plan, Map<String, Verdict> verdicts, Function<String, Path> folderOf, ResultFolder out) {
        RunTable table = RunTable.gather(plan, verdicts, folderOf, Comparison.candidates(plan));
        var comparison = new Comparison(plan, table);
        String page = new BatchPage(table, comparison, out.path()).html(plan);
        out.writeTogether(
                Map.of(TABLE_FILE, table::writeCsv),
                Workers.SERIAL,
                Results.REPORT_FILE,
                stream -> stream.write(page.getBytes(StandardCharsets.UTF_8)));
        return comparison.warnings();
    }
}
