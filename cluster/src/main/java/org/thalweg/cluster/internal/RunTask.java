package org.thalweg.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.Share;
import org.thalweg.app.internal.batch.job.Verdict;

/**
 * Computes one run on an executor. It throws only if the executor is at fault, and Spark then tries again.
 *
 * @param inputs the job's files, by their keys
 * @param earlier what an earlier try left in the run's folder
 */
record RunTask(Job job, Map<String, Input> inputs, Broadcast<Parcel> earlier, long megabytes)
        implements Function<Integer, RunTask.Delivery> {

    /** A file that runs read, by its path on the driver. Spark sends the content to each executor once. */
    record Input(String path, Broadcast<byte[]> content) implements Serializable {}

    /** How the run ended, and its folder. */
    record Delivery(Verdict verdict, Parcel parcel) implements Serializable {}

    @Override
    public Delivery call(Integer unused) throws IOException {
        TaskContext task = TaskContext.get();
        Workshop workshop = Workshop.open();
        Map<String, String> copies = new HashMap<>();
        inputs.forEach((key, input) -> copies.put(key, workshop.copyOf(input).toString()));
        Path folder = workshop.newFolder();
        try {
            earlier.value().unpack(folder);
            Verdict verdict = workshop.run(
                            job.withFiles(copies), folder, new Share(1, task.cpus(), megabytes), task::isInterrupted)
                    .orElseThrow(() -> new IOException("the run was stopped on its executor"));
            var paths = new UsersPaths(job.files(), copies);
            paths.restoreIn(folder);
            return new Delivery(paths.restoreIn(verdict), Parcel.of(folder));
        } finally {
            Workshop.remove(folder);
        }
    }
}
