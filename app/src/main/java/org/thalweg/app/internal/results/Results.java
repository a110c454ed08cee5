package org.thalweg.app.internal.results;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.thalweg.app.internal.report.Report;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.io.AtomicFiles;

/** Gathers what a run has to show. Files and pictures are only described here, and made side by side at the end. */
public final class Results {
    public static final String REPORT_FILE = "report.html";
    public static final String SUMMARY_FILE = "summary.json";

    static final int FORMAT = 1;

    private static final String OUTPUT = "output";

    private final String title;
    private final ResultFolder folder;
    private final long startNanos;
    private final Summary summary = new Summary();
    private final Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
    private final List<Consumer<Report>> reportParts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String headline = "";

    /** Starts the run's clock. */
    public Results(String title, ResultFolder folder) {
        this.folder = folder;
        this.title = title;
        this.startNanos = System.nanoTime();
        // The entries that are known last keep their places at the top.
        summary.put("format", FORMAT)
                .put("status", "")
                .put("message", "")
                .put("warnings", warnings)
                .put("notes", notes)
                .put("seconds", 0.0)
                .put("threads", 0);
        summary.table("timing");
        // The report takes longest, so it is started first.
        text(REPORT_FILE, this::report);
    }

    /** Since the start of the run, to the millisecond. */
    public double seconds() {
        return toMilliseconds((System.nanoTime() - startNanos) * 1e-9);
    }

    public Summary summary() {
        return summary;
    }

    public ResultFolder folder() {
        return folder;
    }

    /** Sets the sentences with which the report's verdict begins. */
    void headline(String text) {
        headline = text + " ";
    }

    /** Takes whole sentences: what is amiss, and what to try. */
    public void warn(String text) {
        warnings.add(text);
    }

    /** Takes whole sentences that the reader should know, though nothing is amiss. */
    public void note(String text) {
        notes.add(text);
        show(report -> report.remark(text));
    }

    /** For a run that writes before its end: the summary of an earlier run must not vouch for the folder any longer. */
    public void withdrawEarlier() {
        folder.vacate(SUMMARY_FILE::equals);
    }

    public void file(String name, AtomicFiles.Content content) {
        files.put(name, content);
    }

    public void text(String name, Supplier<String> text) {
        file(name, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }

    public void table(String name, NumberTable table) {
        file(name, table::writeCsv);
    }

    public void show(Consumer<Report> part) {
        reportParts.add(part);
    }

    /** Writes all files, or none if one fails. The summary comes last, so whoever sees it finds the others complete. */
    public Outcome write(Status status, String message, Workers workers, Timings timings) {
        Map<String, Double> untilNow = timings.seconds();
        Report.Tone tone = switch (status) {
            case CONVERGED, FINISHED -> warnings.isEmpty() ? Report.Tone.GOOD : Report.Tone.WARNING;
            case STOPPED -> Report.Tone.WARNING;
            case FAILED -> Report.Tone.BAD;
        };
        show(report -> {
            report.verdict(tone, headline + asSentence(message)).timing(untilNow);
            warnings.forEach(report::warning);
        });
        summary.put("status", status.word())
                .put("message", message)
                .put("threads", workers.threads())
                .put("files", List.copyOf(files.keySet()));
        double start = seconds();
        Runnable stopClock = () -> {
            untilNow.forEach((phase, seconds) -> summary.table("timing").put(phase, toMilliseconds(seconds)));
            summary.table("timing").put(OUTPUT, toMilliseconds(untilNow.getOrDefault(OUTPUT, 0.0) + seconds() - start));
            summary.put("seconds", seconds());
        };
        stopClock.run(); // for a folder that takes no files
        folder.writeTogether(files, workers, SUMMARY_FILE, out -> {
            stopClock.run();
            summary.writeJson(out);
        });
        return new Outcome(status, message, List.copyOf(warnings), summary, folder.path(), false);
    }

    private String report() {
        var report = new Report(title);
        reportParts.forEach(part -> part.accept(report));
        return report.html();
    }

    private static String asSentence(String message) {
        String capitalised = Pattern.compile("^\\p{Ll}")
                .matcher(message)
                .replaceFirst(first -> first.group().toUpperCase(Locale.ROOT));
        return capitalised.endsWith(".") ? capitalised : capitalised + ".";
    }

    private static double toMilliseconds(double seconds) {
        return Math.round(seconds * 1e3) / 1e3;
    }
}
