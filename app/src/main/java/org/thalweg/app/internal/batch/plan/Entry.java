package org.thalweg.app.internal.batch.plan;

import java.util.Map;
import java.util.function.Supplier;
import org.thalweg.app.internal.batch.job.Job;

/**
 * A row of a batch's table. Rows whose cases come to the same have one id, and are computed once.
 *
 * @param values for each column of the sweep, what the run has there: a {@code Number}, or else text
 * @param job made only on demand, so that a long sweep stays small
 */
public record Entry(String id, Map<String, Object> values, Supplier<Job> job) {}
