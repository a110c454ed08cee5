package org.thalweg.app.internal.batch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.Digests;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.Entry;

/** The files that runs read, as they were at the start. An id stands for that content, and must get no other's results. */
final class InputFiles {
    private final Map<String, String> digests = new HashMap<>();

    InputFiles(List<Entry> entries) {
        for (Entry entry : entries) {
            entry.job().get().files().values().forEach(file -> digests.computeIfAbsent(file, InputFiles::digestOf));
        }
    }

    /** Empty if all of the job's files are as they were. */
    Optional<Verdict> objectionTo(Job job) {
        return job.files().values().stream()
                .filter(file -> !digestOf(file).equals(digests.get(file)))
                .findFirst()
                .map(file -> Verdict.accident(file + " has changed since the batch began. Repeat the command"));
    }

    private static String digestOf(String file) {
        try {
            return Digests.ofInput(Path.of(file));
        } catch (UncheckedIOException gone) {
            return "";
        }
    }
}
