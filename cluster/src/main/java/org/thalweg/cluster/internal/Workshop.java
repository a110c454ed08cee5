package org.thalweg.cluster.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.Share;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.job.WorkerProcess;
import org.thalweg.mesh.internal.io.AtomicFiles;

/**
 * What an executor keeps from task to task: the plain jar, the files that runs read, and a warm process for each task that
 * runs at once. Those processes see none of Spark's libraries, so a run's figures are the same as anywhere else.
 */
final class Workshop {
    private static final String JAR = "thalweg.jar";

    private static @Nullable Workshop current;

    private final Path root;
    private final Map<Long, Path> copies = new ConcurrentHashMap<>();
    private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();

    private Workshop(Path root) throws IOException {
        this.root = root;
        try (InputStream jar = Objects.requireNonNull(Workshop.class.getResourceAsStream(JAR), JAR)) {
            Files.copy(jar, root.resolve(JAR));
        }
    }

    /** The one of this process, in the folder that Spark has given to the executor. */
    static synchronized Workshop open() throws IOException {
        if (current == null) {
            Path parent =
                    Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize();
            current = new Workshop(Files.createTempDirectory(parent, "thalweg"));
        }
        return current;
    }

    /** An executor of a cluster need not call this: its processes end with it. */
    static synchronized void close() {
        if (current != null) {
            current.idle.forEach(WorkerProcess::close);
            current = null;
        }
    }

    /** The name keeps its extension, and only such letters as every system allows. */
    Path copyOf(RunTask.Input input) {
        return copies.computeIfAbsent(input.content().id(), id -> {
            String name = input.path().replaceFirst("(?s).*[/\\\\]", "").replaceAll("[^\\w.-]", "_");
            Path copy = root.resolve("input-" + id).resolve(name);
            AtomicFiles.write(copy, out -> out.write(input.content().value()));
            return copy;
        });
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(root, "run");
    }

    Optional<Verdict> run(Job job, Path folder, Share share, BooleanSupplier wantsToStop) {
        WorkerProcess process = Objects.requireNonNullElseGet(
                idle.poll(), () -> new WorkerProcess(root.resolve(JAR).toString(), share));
        try {
            return process.run(job, folder, wantsToStop);
        } finally {
            idle.add(process);
        }
    }

    static void remove(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
