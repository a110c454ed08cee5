package org.thalweg.app.internal.batch.plan;

import java.util.List;
import java.util.Optional;

/**
 * A sweep whose runs have all been read.
 *
 * @param columns {@code name} if any run has one, and then the varied keys
 * @param megabytes the most that any run is expected to need, among those whose cases state their size
 * @param timeLimit of each run in seconds; infinite if there is none
 * @param objective the path in the summaries of the figure to plot, if the sweep names one
 * @param pareto none, or the two figures whose front is wanted
 * @param text of the sweep's file
 */
public record BatchPlan(
        String name,
        List<String> columns,
        List<Entry> entries,
        long megabytes,
        double timeLimit,
        Optional<Goal> objective,
        List<Goal> pareto,
        String text) {
    /** A path in the summaries, or a varied key, and which way is better. */
    public record Goal(String path, boolean moreIsBetter) {}
}
