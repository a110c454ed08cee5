package org.thalweg.app.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.app.internal.batch.job.Engine;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.batch.table.BatchResults;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.folder.FolderLock;
import org.thalweg.app.internal.run.Progress;

/** A sweep, or a shard of it, and its folder. Nothing is written before there is work or a table to gather. */
public final class Batch {
    private final BatchPlan plan;
    private final List<Entry> runs;
    private final Path folder;
    private final Ledger ledger;
    private final List<Entry> open;
    private final Engine engine;

    public Batch(BatchPlan plan, Shard shard, Path out, Engine engine) {
        this.engine = engine;
        this.plan = plan;
        Set<String> seen = new HashSet<>();
        runs = shard.partOf(
                plan.entries().stream().filter(entry -> seen.add(entry.id())).toList());
        folder = out;
        ledger = Ledger.in(out);
        ResultFolder.requireWritable(out);
        ResultFolder.requireWritable(ledger.runs());
        List<Entry> openAtBest = openAmong(runs, engine.megabytes(1));
        open = openAmong(openAtBest, engine.megabytes(openAtBest.size()));
    }

    /** The distinct ones, in the order of the sweep. */
    public List<Entry> runs() {
        return runs;
    }

    /** Those that have not ended, or might end better this time. */
    public List<Entry> openRuns() {
        return open;
    }

    private List<Entry> openAmong(List<Entry> entries, long megabytes) {
        return entries.stream().filter(entry -> isOpen(entry.id(), megabytes)).toList();
    }

    private boolean isOpen(String id, long megabytes) {
        return ledger.verdictOn(id)
                .map(verdict -> verdict.isWorthAnotherTry(plan.timeLimit(), megabytes))
                .orElse(true);
    }

    /** Keeps plain runs and other sweeps out of the folder. Hold it from before computing until the table is gathered. */
    public FolderLock lock() {
        return FolderLock.shared(folder, identity());
    }

    /** The same for all shards, and for sweeps that come to the same runs. */
    private String identity() {
        return plan.entries().stream().map(Entry::id).collect(Collectors.joining(" "));
    }

    public void compute(Progress progress) {
        if (!open.isEmpty()) {
            long megabytes = engine.megabytes(open.size());
            try (var backlog = new OpenRuns(open, ledger, id -> isOpen(id, megabytes), progress)) {
                engine.work(backlog);
            }
        }
    }

    /** Of the runs that have ended, by id and in order. */
    public Map<String, Verdict> verdicts() {
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        runs.forEach(entry -> ledger.verdictOn(entry.id()).ifPresent(verdict -> verdicts.put(entry.id(), verdict)));
        return verdicts;
    }

    /** Writes the table and the report, and returns warnings. */
    public List<String> gather(Map<String, Verdict> verdicts) {
        List<String> warnings = new ArrayList<>();
        try (var turns = new Locks(ledger.runs())) {
            turns.takeTable();
            try (var out = ResultFolder.share(folder, identity(), warnings::add)) {
                warnings.addAll(BatchResults.write(plan, verdicts, ledger::folderOf, out));
            }
        }
        return warnings;
    }
}
