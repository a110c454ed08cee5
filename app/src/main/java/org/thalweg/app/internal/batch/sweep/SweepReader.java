package org.thalweg.app.internal.batch.sweep;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.input.Assignment;
import org.thalweg.app.internal.input.DecimalComma;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Section;
import org.thalweg.app.internal.input.TomlInput;

/** Reads a sweep file. */
public final class SweepReader {
    private static final int FORMAT = 1;

    private static final Kind<String> FIGURE = Kinds.TEXT
            .like("flow.dissipation")
            .map(String::strip)
            .where(
                    path -> path.matches("-?[^-\\s].*"),
                    path -> "expected a path in the summary, such as \"flow.dissipation\", with a minus sign before it"
                            + " if more is better.");

    private enum Command {
        OPTIMIZE,
        SOLVE
    }

    private final Path file;
    private final List<String> lines;

    private SweepReader(Path file, String text) {
        this.file = file;
        this.lines = text.lines().toList();
    }

    /**
     * Reads as much as it can, so that the mistakes in the runs can be reported along with those of the file.
     *
     * @param mistakes gets what is wrong. The parts concerned are left out of the sweep
     * @throws BadInputException if there is no case, no run, or too many runs
     */
    public static Sweep read(Path file, String text, Mistakes mistakes) {
        Section root = TomlInput.parse(file, text).open(List.of(), mistakes);
        root.requireFormat("sweep", FORMAT);
        if (root.hasTable("domain") && root.peek("case").isEmpty()) {
            throw root.origin()
                    .refusal("this is a case, not a sweep. Write a file with the line case = \"" + file.getFileName()
                            + "\" and a [vary] table.");
        }
        return new SweepReader(file, text).read(root, mistakes);
    }

    private Sweep read(Section root, Mistakes mistakes) {
        root.required("case", Kinds.ANY.like("pipe-bend.toml"));
        Optional<Path> caseFile = root.optional("case", Kinds.fileBeside(file));
        Task task = root.optional("command", Kinds.choice(Command.class))
                .map(command -> command == Command.SOLVE ? Task.SOLVE : Task.OPTIMIZE)
                .orElse(Task.AS_WRITTEN);
        OptionalDouble timeLimit = root.number("time_limit", Kinds.POSITIVE.like(600));
        List<Setting> common = settings(root.section("set"), Set.of());
        var runs = new Sweep.Runs(
                axes(root.section("vary")),
                root.sections("run", "name", "{ \"fluid.viscosity\" = 0.01 }").stream()
                        .map(this::run)
                        .toList(),
                root.has("sample") ? sample(root.section("sample")) : Sample.NONE,
                root.optional("csv", Kinds.fileBeside(file))
                        .map(csv -> CsvRuns.read(csv, mistakes))
                        .orElse(List.of()));
        Section report = root.section("report");
        Optional<String> objective = report.optional("objective", FIGURE);
        List<String> pareto = report.optional(
                        "pareto", FIGURE.list(2, 2, List.of("flow.dissipation", "design.fluid_fraction")))
                .orElse(List.of());
        root.reportUnread();

        BigInteger count = runs.count();
        boolean isTooLong = count.compareTo(BigInteger.valueOf(Sweep.MOST_RUNS)) > 0;
        if (isTooLong) {
            mistakes.add(
                    root.origin(),
                    "this sweep has " + count + " runs, and the limit is " + Sweep.MOST_RUNS
                            + ". Take fewer values, or cover the ranges with a [sample].");
        } else if (count.signum() == 0 && mistakes.isEmpty()) {
            mistakes.add(root.origin(), "this sweep has no runs. Add [vary], [[run]], [sample] or csv.");
        }
        if (isTooLong || count.signum() == 0 || caseFile.isEmpty()) {
            mistakes.throwIfAny();
        }
        return new Sweep(caseFile.orElseThrow(), task, timeLimit, common, runs, objective, pareto);
    }

    private Variant run(Section table) {
        return new Variant(
                table.optional("name", Kinds.TEXT),
                settings(table, Set.of("name")),
                Optional.of(table.origin().place()));
    }

    private List<Setting> settings(Section table, Set<String> own) {
        return caseKeys(table, own, false).stream()
                .map(key -> setting(key, key.table().required(key.name(), Kinds.ANY), key.place()))
                .toList();
    }

    private Setting setting(Keys.Key key, Object value, String place) {
        return Setting.typedIn(file, new Assignment(key.path(), value, place), key.place());
    }

    private List<Axis> axes(Section table) {
        List<Axis> axes = new ArrayList<>();
        for (Keys.Key key : caseKeys(table, Set.of(), true)) {
            if (key.table().hasTable(key.name())) {
                Section range = key.table().section(key.name());
                int count = range.required(
                        "count", Kinds.whole(2, Integer.MAX_VALUE).like(5));
                range(key, range).ifPresent(ends -> axes.add(new Axis.Stepped(ends, count)));
            } else if (hasDecimalCommas(key.table().items(key.name()))) {
                key.refuse("some commas of this list have a space after them, and some have none. "
                        + DecimalComma.ADVICE + " Otherwise put a space after each.");
            } else if (key.table().peek(key.name()).orElseThrow() instanceof List<?> list && !list.isEmpty()) {
                axes.add(new Axis.Listed(
                        key.path(),
                        key.table().items(key.name()).stream()
                                .map(item ->
                                        setting(key, item.value(), item.origin().place()))
                                .toList()));
            } else {
                key.refuse("expected a list of values, as in [0.1, 0.2], or a range, as in { from = 0.1, to = 0.5,"
                        + " count = 5 }. One value for all runs goes in [set].");
            }
        }
        return axes;
    }

    private boolean hasDecimalCommas(List<Located<Object>> items) {
        return DecimalComma.couldExplain(items.stream().map(Located::value).toList())
                && DecimalComma.showsIn(items.stream()
                        .map(item -> item.origin().line())
                        .distinct()
                        .map(line -> lines.get(line - 1).replaceFirst("#.*", ""))
                        .collect(Collectors.joining("\n")));
    }

    private static Sample sample(Section table) {
        int count = table.required("count", Kinds.whole(1, Integer.MAX_VALUE).like(50));
        int seed = table.get("seed", Kinds.whole(0, Integer.MAX_VALUE), 1);
        List<Keys.Key> keys = caseKeys(table, Set.of("count", "seed"), true);
        List<Range> ranges = new ArrayList<>();
        String example = "{ from = 0.1, to = 0.5 }";
        for (Keys.Key key : keys) {
            if (key.table().hasTable(key.name())) {
                range(key, key.table().section(key.name())).ifPresent(ranges::add);
            } else if (key.path().size() > 1) {
                key.refuse("expected a range, as in " + example + ". One value for all runs goes in [set].");
            }
        }
        if (keys.isEmpty()) {
            table.refuse("count", "nothing is sampled. Add a line like \"design.fluid_fraction\" = " + example + ".");
        }
        return ranges.isEmpty() ? Sample.NONE : new Sample(count, seed, ranges);
    }

    /** Empty after a mistake in it, since the values that stand in for its ends would be refused in their turn. */
    private static Optional<Range> range(Keys.Key key, Section table) {
        Range range = Range.read(key.path(), table);
        return table.isSound() ? Optional.of(range) : Optional.empty();
    }

    private static List<Keys.Key> caseKeys(Section table, Set<String> own, boolean hasRanges) {
        List<Keys.Key> keys = new ArrayList<>();
        for (Keys.Key key : Keys.in(table, own, inner -> hasRanges && isRange(inner))) {
            if (key.path().size() == 1
                    && Set.of("case", "csv", "command", "time_limit").contains(key.name())) {
                key.refuse("belongs to the sweep as a whole. Move it above the first table.");
            } else {
                keys.add(key);
            }
        }
        return keys;
    }

    /** A case has keys called {@code from} and {@code to} as well, but in a sweep they hold lists or ranges. */
    private static boolean isRange(Section table) {
        return Stream.of("from", "to", "count")
                .flatMap(key -> table.peek(key).stream())
                .anyMatch(value -> value instanceof Number || value instanceof String);
    }
}
