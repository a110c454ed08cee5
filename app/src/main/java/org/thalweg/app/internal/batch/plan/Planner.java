package org.thalweg.app.internal.batch.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.batch.job.Job;
import org.thalweg.app.internal.batch.sweep.Setting;
import org.thalweg.app.internal.batch.sweep.Sweep;
import org.thalweg.app.internal.batch.sweep.SweepReader;
import org.thalweg.app.internal.batch.sweep.Variant;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlText;
import org.thalweg.app.internal.run.MemoryNeed;
import org.thalweg.linalg.internal.Workers;

/** Takes a sweep file to the runs of a batch. */
public final class Planner {
    private Planner() {}

    /**
     * Reads the case of every run.
     *
     * @param setArguments each {@code key.path=value}, for all runs
     * @param timeLimit of each run in seconds, in place of the file's
     * @throws BadInputException with every distinct mistake
     */
    public static BatchPlan plan(Path sweepFile, List<String> setArguments, OptionalDouble timeLimit) {
        String text = TextFiles.read(sweepFile);
        var mistakes = new Mistakes();
        Sweep sweep = SweepReader.read(sweepFile, text, mistakes);
        List<Assignment> arguments = Assignment.ofArguments(setArguments, mistakes);
        Template template = Template.of(
                sweep,
                Stream.concat(sweep.common().stream(), arguments.stream().map(given -> Setting.of(given, false)))
                        .toList());
        List<Variant> variants = expand(sweep, template);
        var columns = new Columns(variants);
        for (Assignment argument : arguments) {
            if (columns.covers(argument.path())) {
                mistakes.add(
                        new Origin(argument.place(), 0, argument.key()),
                        "the sweep varies this key. Change its values in the sweep instead.");
            }
        }

        double seconds = timeLimit.orElse(sweep.timeLimit().orElse(Double.POSITIVE_INFINITY));
        var ids = new RunIds();
        var complaints = new Complaints(Draft::read);
        List<Entry> entries = new ArrayList<>();
        long bytes = 0;
        for (Variant variant : variants) {
            var draft = new Draft(template, variant);
            try {
                Case given = draft.read();
                String id = ids.of(given);
                bytes = Math.max(
                        bytes, MemoryNeed.of(given).map(MemoryNeed::likely).orElse(0L));
                entries.add(new Entry(
                        id,
                        columns.valuesOf(variant, given),
                        () -> job(id, draft.read(), ids, seconds),
                        Optional.of(new Entry.SetUpCheck(
                                ids.ofPart(given, key -> SetUpChecks.looksAt(given, key)), draft))));
            } catch (BadInputException refusal) {
                complaints.add(draft, refusal);
            }
        }
        complaints.throwIfAny(mistakes.lines());
        return new BatchPlan(
                Case.nameOf(sweepFile),
                columns.headings(),
                List.copyOf(entries),
                bytes >> 20,
                seconds,
                sweep.objective().map(Planner::goal),
                sweep.pareto().stream().map(Planner::goal).toList(),
                text);
    }

    /**
     * Finds the mistakes that show only on a mesh, such as a port off the outline.
     *
     * @return sentences on what was not checked, or is not used as it was given
     * @throws BadInputException with every distinct mistake
     */
    public static List<String> checkSetUps(List<Entry> toRun, Workers workers) {
        return SetUpChecks.run(toRun, workers);
    }

    private static List<Variant> expand(Sweep sweep, Template template) {
        Set<String> whole = new HashSet<>();
        sweep.runs().probes().forEach(probe -> whole.addAll(template.wholeKeys(new Draft(template, probe).settings())));
        // The key may be that of a list, of which the path names an item.
        return sweep.runs()
                .expand(path -> whole.contains(TomlText.path(path))
                        || whole.contains(TomlText.path(path.subList(0, path.size() - 1))));
    }

    private static Job job(String id, Case given, RunIds ids, double timeLimit) {
        return new Job(
                id,
                String.valueOf(given.file().getFileName()),
                given.resolvedText(),
                given.design().isPresent(),
                ids.filesOf(given),
                timeLimit);
    }

    private static BatchPlan.Goal goal(String figure) {
        boolean moreIsBetter = figure.startsWith("-");
        return new BatchPlan.Goal(figure.substring(moreIsBetter ? 1 : 0), moreIsBetter);
    }
}
