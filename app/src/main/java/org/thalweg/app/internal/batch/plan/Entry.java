package org.thalweg.app.internal.batch.plan;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.thalweg.app.internal.batch.job.Job;

/**
 * A row of a batch's table. Rows whose cases come to the same have one id, and are computed once.
 *
 * @param values for each column of the sweep, what the run has there, if anything: a {@code Number}, or else text
 * @param job made only on demand, so that a long sweep stays small
 * @param setUp how to check it against its mesh, if it comes from a sweep
 */
public record Entry(String id, Map<String, Object> values, Supplier<Job> job, Optional<SetUpCheck> setUp) {
    /** Runs of the same {@code geometry} pass or fail the check together. */
    public record SetUpCheck(String geometry, Draft draft) {}

    public Entry(String id, Map<String, Object> values, Supplier<Job> job) {
        this(id, values, job, Optional.empty());
    }
}
