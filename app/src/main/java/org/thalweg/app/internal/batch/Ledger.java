package org.thalweg.app.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;

/**
 * What a batch's folder knows of its runs. Each has the folder {@code runs/ID}, and is over once that holds its verdict.
 * There is no list of them all, so that commands on many machines can write at once.
 */
record Ledger(Path runs) {
    private static final String FILE = "verdict.properties";
    private static final int FORMAT = 1;

    static Ledger in(Path batch) {
        return new Ledger(batch.resolve("runs"));
    }

    Path folderOf(String id) {
        return runs.resolve(id);
    }

    /** Empty if the run has not ended, or its verdict or results have since been spoilt. */
    Optional<Verdict> verdictOn(String id) {
        Path file = folderOf(id).resolve(FILE);
        var stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
            if (Integer.parseInt(stored.getProperty("format", "")) > FORMAT) {
                throw new BadInputException(file + " was written by a later version. Use that one, or another --out.");
            }
            var verdict = new Verdict(
                    Status.valueOf(stored.getProperty("status", "")),
                    stored.getProperty("message", ""),
                    Verdict.Cause.valueOf(stored.getProperty("cause", "")),
                    Double.parseDouble(stored.getProperty("limit", "")));
            // The length is 0 for a file that is missing, and for one that a power cut has emptied.
            boolean hasResults =
                    file.resolveSibling(Results.SUMMARY_FILE).toFile().length() > 0;
            boolean hadResults = verdict.cause() == Verdict.Cause.CASE && verdict.status() != Status.FAILED;
            return hasResults || !hadResults ? Optional.of(verdict) : Optional.empty();
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Before another try, which may be cut off in its turn. */
    void reopen(String id) {
        try (ResultFolder run = claim(id)) {
            run.vacate(name -> name.equals(FILE) || name.equals(Results.SUMMARY_FILE));
        }
    }

    void record(String id, Verdict verdict) {
        var stored = new Properties();
        stored.setProperty("format", Integer.toString(FORMAT));
        stored.setProperty("status", verdict.status().name());
        stored.setProperty("message", verdict.message());
        stored.setProperty("cause", verdict.cause().name());
        stored.setProperty("limit", Double.toString(verdict.limit()));
        try (ResultFolder run = claim(id)) {
            run.write(
                    FILE,
                    out -> stored.store(out, "How this run of a batch ended. Delete the folder to have it run again."));
        }
    }

    private ResultFolder claim(String id) {
        return ResultFolder.claim(folderOf(id), note -> {});
    }
}
