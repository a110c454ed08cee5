package org.thalweg.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Backlog;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.Verdict;

/**
 * The driver's side. Each run is a Spark job of one task, so that it fails alone and its files are on disk as soon as it
 * ends. Only a few more runs are under way than the cluster has room for, each followed by a thread of its own.
 */
final class Dispatcher {
    private static final long POLL_MILLISECONDS = 200;

    private final JavaSparkContext spark;
    private final Backlog backlog;
    private final long megabytes;

    /** By path. */
    private final Map<String, RunTask.Input> inputs = new ConcurrentHashMap<>();

    Dispatcher(JavaSparkContext spark, Backlog backlog, long megabytes) {
        this.spark = spark;
        this.backlog = backlog;
        this.megabytes = megabytes;
    }

    void work() {
        ExecutorService threads = Executors.newCachedThreadPool();
        var followers = new ExecutorCompletionService<Boolean>(threads);
        int started = 0, ended = 0;
        try {
            while (ended < backlog.size() && !backlog.wantsToStop()) {
                requireRunning();
                for (; started < Math.min(backlog.size(), ended + window()); started++) {
                    followers.submit(() -> backlog.claim().ifPresent(this::follow), true);
                }
                Future<Boolean> follower = followers.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (follower != null) {
                    follower.get();
                    ended++;
                }
            }
            threads.shutdown();
            threads.awaitTermination(1, TimeUnit.MINUTES); // results that have arrived are still written
        } catch (ExecutionException failure) {
            if (!backlog.wantsToStop()) {
                requireRunning();
                throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            threads.shutdownNow();
        }
    }

    /** The runs to have under way. Those beyond the cores wait, which tells an elastic cluster to grow. */
    private int window() {
        int cores = spark.sc().defaultParallelism();
        return cores + cores / 4 + 1;
    }

    private void requireRunning() {
        if (spark.sc().isStopped() && !backlog.wantsToStop()) {
            throw new BadInputException("--spark: " + spark.master() + " has ended the application. Finished runs are"
                    + " kept: look into the master's log, then give the same command again.");
        }
    }

    private void follow(Job job) {
        Path folder = backlog.folderOf(job.id());
        Map<String, RunTask.Input> files = new HashMap<>();
        job.files().forEach((key, path) -> files.put(key, inputs.computeIfAbsent(path, this::broadcast)));
        Broadcast<Parcel> earlier = spark.broadcast(Parcel.of(folder));
        try {
            var task = new RunTask(job, files, earlier, megabytes);
            await(spark.parallelize(List.of(0), 1).map(task).collectAsync()).ifPresent(delivery -> {
                delivery.parcel().unpack(folder);
                settle(job, delivery.verdict());
            });
        } catch (ExecutionException failure) {
            requireRunning(); // the end of Spark as a whole is no verdict on this run
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            String reason =
                    String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            settle(job, Verdict.accident("Spark gave up on it (" + reason + ")"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!spark.sc().isStopped()) {
            earlier.destroy();
        }
    }

    /** Ctrl-C ends tasks too, and that is no accident. */
    private void settle(Job job, Verdict verdict) {
        if (verdict.cause() != Verdict.Cause.ACCIDENT || !backlog.wantsToStop()) {
            backlog.settle(job.id(), verdict);
        }
    }

    /** Empty if the batch is to stop. The task then ends with the application. */
    private Optional<RunTask.Delivery> await(Future<List<RunTask.Delivery>> task)
            throws ExecutionException, InterruptedException {
        while (true) {
            try {
                return Optional.of(
                        task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS).get(0));
            } catch (TimeoutException stillRunning) {
                if (backlog.wantsToStop()) {
                    return Optional.empty();
                }
            }
        }
    }

    private RunTask.Input broadcast(String path) {
        try {
            return new RunTask.Input(path, spark.broadcast(Files.readAllBytes(Path.of(path))));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path, e);
        }
    }
}
