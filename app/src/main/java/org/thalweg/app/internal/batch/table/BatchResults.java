package org.thalweg.app.internal.batch.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;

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
        out.write(TABLE_FILE, table::writeCsv);
        var comparison = new Comparison(plan, table);
        out.write(Results.REPORT_FILE, new BatchPage(table, comparison, out.path()).html(plan));
        return comparison.warnings();
    }
}
