package org.thalweg.app.internal.batch;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Backlog;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.run.Progress;

/** Hands out the runs that are not done, records how they end, and tells the user how long the rest will take. */
final class OpenRuns implements Backlog, AutoCloseable {
    private final int size;
    private final Queue<Entry> unclaimed;
    private final Map<String, Job> claimed = new ConcurrentHashMap<>();
    private final InputFiles inputs;
    private final Ledger ledger;
    private final Predicate<String> isOpen;
    private final Progress progress;
    private final Locks locks;
    private final long startNanos = System.nanoTime();
    private int ended;
    private int incomplete;
    private boolean hasWaited;

    OpenRuns(List<Entry> entries, Ledger ledger, Predicate<String> isOpen, Progress progress) {
        size = entries.size();
        unclaimed = new ArrayDeque<>(entries);
        inputs = new InputFiles(entries);
        this.ledger = ledger;
        this.isOpen = isOpen;
        this.progress = progress;
        locks = new Locks(ledger.runs());
        progress.onStep(0, OptionalInt.of(size()), size() + " to go");
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Optional<Job> claim() {
        while (!wantsToStop()) {
            Optional<Entry> entry = lockNext();
            if (entry.isPresent()) {
                return begin(entry.get());
            }
            LockSupport.parkNanos(Locks.BETWEEN_TRIES.toNanos());
        }
        return Optional.empty();
    }

    /** Passes over the runs that other commands have, so that all of them keep busy. */
    private synchronized Optional<Entry> lockNext() {
        for (Iterator<Entry> entries = unclaimed.iterator(); entries.hasNext(); ) {
            Entry entry = entries.next();
            if (locks.take(entry.id())) {
                entries.remove();
                return Optional.of(entry);
            }
        }
        if (!hasWaited) {
            hasWaited = true;
            progress.onNote("Waiting for the runs that another command is computing.");
        }
        return Optional.empty();
    }

    private Optional<Job> begin(Entry entry) {
        String id = entry.id();
        if (!isOpen.test(id)) {
            end(
                    id,
                    ledger.verdictOn(id)
                            .filter(verdict -> verdict.status().isComplete())
                            .isPresent());
            return Optional.empty();
        }
        ledger.reopen(id);
        try {
            Job job = entry.job().get();
            Optional<Verdict> objection = inputs.objectionTo(job);
            if (objection.isEmpty()) {
                claimed.put(id, job);
                return Optional.of(job);
            }
            record(id, objection.get());
        } catch (BadInputException fileHasGone) {
            record(id, Verdict.accident(String.valueOf(fileHasGone.getMessage())));
        }
        return Optional.empty();
    }

    @Override
    public Path folderOf(String id) {
        return ledger.folderOf(id);
    }

    @Override
    public void settle(String id, Verdict verdict) {
        Optional<Verdict> objection = inputs.objectionTo(Objects.requireNonNull(claimed.remove(id)));
        if (objection.isPresent()) {
            ledger.reopen(id); // its figures may be those of another mesh
        }
        record(id, objection.orElse(verdict));
    }

    private void record(String id, Verdict verdict) {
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
