package org.thalweg.app.internal.batch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.thalweg.app.internal.batch.job.Backlog;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.run.Progress;

/** Hands out the runs that are not done, records how they end, and tells the user how long the rest will take. */
final class OpenRuns implements Backlog, AutoCloseable {
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

    private final List<Entry> entries;
    private final Ledger ledger;
    private final Predicate<String> isOpen;
    private final Progress progress;
    private final Locks locks;
    private final long startNanos = System.nanoTime();
    private int ended;
    private int incomplete;

    OpenRuns(List<Entry> entries, Ledger ledger, Predicate<String> isOpen, Progress progress) {
        this.entries = entries;
        this.ledger = ledger;
        this.isOpen = isOpen;
        this.progress = progress;
        locks = new Locks(ledger.runs().path());
        progress.onStep(0, OptionalInt.of(size()), size() + " to go");
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public Optional<Job> claim(int index) {
        Entry entry = entries.get(index);
        for (int tries = 0; !wantsToStop(); tries++) {
            if (locks.take(entry.id())) {
                if (isOpen.test(entry.id())) {
                    ledger.reopen(entry.id());
                    return Optional.of(entry.job().get());
                }
                end(entry.id(), true);
                break;
            }
            if (tries == 0) {
                progress.onNote("Waiting for the run " + entry.id() + ", which another command is computing.");
            }
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
        return Optional.empty();
    }

    @Override
    public Path folderOf(String id) {
        return ledger.folderOf(id);
    }

    @Override
    public void settle(String id, Verdict verdict) {
        ledger.record(id, verdict);
        end(id, verdict.status().isComplete());
    }

    private synchronized void end(String id, boolean isComplete) {
        locks.release(id);
        ended++;
        incomplete += isComplete ? 0 : 1;
        int left = size() - ended;
        double seconds = (System.nanoTime() - startNanos) * 1e-9 * left / ended;
        progress.onStep(
                ended,
                OptionalInt.of(size()),
                (left == 0 ? "all ended" : left + " to go, about " + roughly(seconds) + " left")
                        + (incomplete == 0 ? "" : ", " + incomplete + " not complete"));
    }

    static String roughly(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (minutes < 2) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    @Override
    public boolean wantsToStop() {
        return progress.wantsToStop();
    }

    @Override
    public void close() {
        locks.close();
    }
}
