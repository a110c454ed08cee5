package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.batch.Batch;
import org.thalweg.app.internal.batch.Shard;
import org.thalweg.app.internal.batch.job.Engine;
import org.thalweg.app.internal.batch.job.LocalEngine;
import org.thalweg.app.internal.batch.job.Share;
import org.thalweg.app.internal.batch.job.Verdict;
import org.thalweg.app.internal.batch.plan.BatchPlan;
import org.thalweg.app.internal.batch.plan.Entry;
import org.thalweg.app.internal.batch.plan.Planner;
import org.thalweg.app.internal.batch.table.BatchResults;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.results.folder.FolderLock;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.linalg.internal.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        description = {
            "Run a case for many values of its keys, and gather one table.",
            "Repeat the command to go on: what is done is not done again."
        })
final class BatchCommand extends Subcommand {
    private static final int MOST_JOBS = 1024;
    private static final int MOST_REASONS = 10;

    @Parameters(paramLabel = "SWEEP", description = "The sweep file.")
    Path file = Path.of("");

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Runs at a time, which share --threads. Default: one for each, if memory allows.")
    @Nullable
    Integer jobs;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Of each run, in place of the sweep's.")
    @Nullable
    Double timeLimit;

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only part I of N, from 1, and gather no table.")
    @Nullable
    String shard;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Compute on Spark, such as local[2] or spark://HOST:7077.")
    @Nullable
    String sparkMaster;

    @Option(names = "--dry-run", description = "Check and list the runs, and start none.")
    boolean isDry;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Override
    int run(PrintWriter out, PrintWriter err) {
        checkOptions();
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        BatchPlan plan = Planner.plan(
                file, options.overrides, timeLimit == null ? OptionalDouble.empty() : OptionalDouble.of(timeLimit));
        Path folder = options.folderFor(plan.name());
        var batch = new Batch(plan, part, folder, engineFor(plan));
        List<Entry> open = batch.openRuns();
        try (Workers workers = options.newWorkers()) {
            Planner.checkSetUps(open, workers).forEach(err::println);
        }
        String count = Numbers.counted(batch.runs().size(), "run") + ": "
                + (batch.runs().size() - open.size()) + " done, " + open.size() + " to do";
        if (isDry) {
            list(plan.columns(), batch, open).print(out);
            out.println(count);
            return ExitStatus.DONE;
        }
        interruption().defer(true);
        FolderLock lock = batch.lock();
        try (lock) {
            try (Progress progress = options.progressOf(plan.name(), err, interruption())) {
                if (!options.work.isQuiet()) {
                    progress.onNote(count + ".");
                }
                batch.compute(progress);
            }
            return conclude(batch, folder, out, err);
        }
    }

    private void checkOptions() {
        options.work.check();
        if (jobs != null && (jobs < 1 || jobs > MOST_JOBS)) {
            throw new BadInputException("--jobs " + jobs + ": give a number from 1 to " + MOST_JOBS + ".");
        }
        if (timeLimit != null && !(timeLimit > 0)) {
            throw new BadInputException("--time-limit " + Numbers.brief(timeLimit) + ": give seconds above 0.");
        }
    }

    private Engine engineFor(BatchPlan plan) {
        IntFunction<Share> shareAmong = Share.ofThisMachine(
                jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs), options.work.threads(), plan.megabytes());
        if (sparkMaster == null) {
            return new LocalEngine(shareAmong);
        }
        return ServiceLoader.load(Engine.OnSpark.class)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "--spark needs the cluster module, which is not in the main jar. Use the launcher of a checkout, which builds and adds it, or spark-submit."))
                .engine(sparkMaster, plan.name(), shareAmong);
    }

    private static TextTable list(List<String> columns, Batch batch, List<Entry> open) {
        Set<String> openIds = open.stream().map(Entry::id).collect(Collectors.toSet());
        var table = new TextTable()
                .add(Stream.concat(Stream.of("run", "state"), columns.stream()).toArray(String[]::new));
        for (Entry entry : batch.runs()) {
            List<String> row = new ArrayList<>(List.of(entry.id(), openIds.contains(entry.id()) ? "to do" : "done"));
            for (String column : columns) {
                Object value = entry.values().getOrDefault(column, "");
                row.add(value instanceof Number number ? Numbers.brief(number.doubleValue()) : value.toString());
            }
            table.add(row.toArray(String[]::new));
        }
        return table;
    }

    private int conclude(Batch batch, Path folder, PrintWriter out, PrintWriter err) {
        Map<String, Verdict> verdicts = batch.verdicts();
        var table = new TextTable().add("runs", Integer.toString(batch.runs().size()));
        for (Status status : Status.values()) {
            long count = verdicts.values().stream()
                    .filter(verdict -> verdict.status() == status)
                    .count();
            if (count > 0) {
                table.add(status.word(), Long.toString(count));
            }
        }
        int pending = batch.runs().size() - verdicts.size();
        if (pending > 0) {
            table.add("pending", Integer.toString(pending));
        }
        if (shard == null) {
            batch.gather(verdicts).forEach(text -> err.println("warning: " + text));
            table.add("table", folder.resolve(BatchResults.TABLE_FILE).toString())
                    .add("report", folder.resolve(Results.REPORT_FILE).toString());
        } else {
            table.add("table", "to gather it, repeat the command without --shard");
        }
        table.print(out);
        List<String> reasons = verdicts.entrySet().stream()
                .filter(run -> !run.getValue().status().isComplete())
                .map(run -> "error: run " + run.getKey() + ": " + run.getValue().message())
                .toList();
        reasons.stream().limit(MOST_REASONS).forEach(err::println);
        if (reasons.size() > MOST_REASONS) {
            err.println("error: and " + (reasons.size() - MOST_REASONS) + " more");
        }
        if (pending > 0) {
            err.println("error: the batch was interrupted. To go on, repeat the command.");
        }
        return reasons.isEmpty() && pending == 0 ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}
