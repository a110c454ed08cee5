package org.thalweg.app.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.plausibility.Plausibility;
import org.thalweg.app.internal.report.Report;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.app.internal.run.Run;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.app.internal.study.plan.Plan;
import org.thalweg.app.internal.study.plan.Trial;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;

/** Runs a plan. The table and the report are written anew after every mesh, and the summary at the end. */
public final class StudyRun {
    private final Plan plan;
    private final ResultFolder folder;
    private final Progress progress;
    private final Results results;

    /** By the number of their trials in the plan. */
    private final Map<Integer, Row> rows = new TreeMap<>();

    private final Map<String, String> pictures = new HashMap<>();

    /**
     * A finished study.
     *
     * @param tables for the terminal, each a row of headings and rows of text
     */
    public record Done(Outcome outcome, List<List<List<String>>> tables) {}

    public StudyRun(Plan plan, ResultFolder folder, Progress progress) {
        this.plan = plan;
        this.folder = folder;
        this.progress = progress;
        this.results = new Results(plan.given().name(), folder);
    }

    /** Takes over the rows that an earlier study in the folder has done with the same case, mesh and method. */
    public void resume() {
        Path file = folder.path().resolve(StudyCsv.FILE);
        if (!Files.exists(file)) {
            progress.onNote("There is no " + file + " to resume from, so the study starts afresh.");
            return;
        }
        try {
            StudyCsv.read(file, plan.trials())
                    .forEach(row -> rows.put(plan.trials().indexOf(row.trial()), row));
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot resume from " + file + ": " + e.getMessage() + ". Start afresh without --resume.");
        }
        progress.onNote("Keeping " + rows.size() + " of " + plan.trials().size() + " rows from " + file + ".");
    }

    /** Throws a {@link BadInputException}, before it writes anything, if the case can be set up on no mesh. */
    public Done execute(Workers workers) {
        var timings = new Timings();
        List<Trial> trials = plan.trials();
        remarkOn(timings.measure("set-up", () -> Trials.check(trials, workers)));
        for (int index = 0; index < trials.size(); index++) {
            Trial trial = trials.get(index);
            Row row = rows.get(index);
            if (row == null) {
                row = timings.measure(trial.method(), () -> Trials.run(trial, workers));
                rows.put(index, row);
                progress.onStep(index + 1, OptionalInt.of(trials.size()), describe(row));
            }
            if (row.isDone() && !pictures.containsKey(trial.family())) {
                boolean isLast = index + 1 == trials.size()
                        || !trials.get(index + 1).family().equals(trial.family());
                Trials.picture(row, isLast, workers).ifPresent(svg -> pictures.put(trial.family(), svg));
            }
            // Refusals alone may yet prove to be a mistake in the case, which must leave earlier results alone.
            if (!isAllRefused()) {
                timings.run("output", this::writeSoFar);
            }
        }
        if (isAllRefused()) {
            throw new BadInputException(rows.values().iterator().next().message());
        }
        return finish(workers, timings);
    }

    private void remarkOn(List<SetUp> setUps) {
        List<String> notes = setUps.stream()
                .flatMap(setUp -> setUp.notes().stream())
                .distinct()
                .toList();
        notes.forEach(progress::onNote);
        notes.forEach(results::note);
        List<String> warnings = setUps.stream()
                .limit(1)
                .flatMap(setUp -> Plausibility.whateverTheMesh(setUp).warnings().stream())
                .toList();
        warnings.forEach(progress::onWarning);
        warnings.forEach(results::warn);
    }

    private boolean isAllRefused() {
        return rows.values().stream().allMatch(row -> row.ending() == Row.Ending.REFUSED);
    }

    private Findings findings() {
        return new Findings(
                Curve.of(List.copyOf(rows.values())), plan.given().exact().isPresent());
    }

    private void writeSoFar() {
        Findings findings = findings();
        results.withdrawEarlier();
        folder.write(StudyCsv.FILE, out -> StudyCsv.write(findings, out));
        Report report = new Report(plan.given().name())
                .running()
                .verdict(
                        Report.Tone.WARNING,
                        rows.size() + " of " + plan.trials().size() + " runs are done.");
        findings.warnings().forEach(report::warning);
        StudyPage.fill(report, findings, pictures);
        folder.write(Results.REPORT_FILE, report.html());
    }

    private Done finish(Workers workers, Timings timings) {
        Findings findings = findings();
        Run.addCase(plan.given(), results);
        results.file(StudyCsv.FILE, out -> StudyCsv.write(findings, out));
        results.show(report -> StudyPage.fill(report, findings, pictures));
        findings.addTo(results.summary());
        findings.warnings().forEach(results::warn);

        long failed = findings.rows().filter(row -> !row.isDone()).count();
        Outcome outcome = failed == 0
                ? results.write(Status.CONVERGED, verdict(findings), workers, timings)
                : results.write(
                        Status.FAILED,
                        failed + " of " + rows.size()
                                + " runs gave no result. With --resume, only those are run again.",
                        workers,
                        timings);
        List<List<List<String>>> tables = new ArrayList<>(List.of(StudyTables.levels(findings)));
        if (!findings.exact()) {
            findings.curves().forEach(curve -> tables.add(StudyTables.estimates(curve)));
        } else if (findings.families().size() > 1) {
            tables.add(StudyTables.orders(findings));
        }
        return new Done(outcome, tables);
    }

    private String verdict(Findings findings) {
        String runs = rows.size() == 1 ? "The one run is done. " : "All " + rows.size() + " runs are done. ";
        return runs
                + (findings.exact()
                        ? "Errors are measured against the case's exact solution."
                        : "The case has no exact solution, so its outputs are extrapolated to cells of no size (Richardson).");
    }

    private static String describe(Row row) {
        if (!row.isDone()) {
            return row.label() + ": " + row.ending().name().toLowerCase(Locale.ROOT);
        }
        double error = row.get(Quantity.VELOCITY.error());
        return row.label() + ": " + Numbers.readable(row.get(Row.CELLS)) + " cells"
                + (Double.isNaN(error) ? "" : ", error " + StudyTables.error(error));
    }
}
