package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Summary;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.statistics.Signal;
import org.thalweg.physics.internal.statistics.SignalStatistics;

/** Puts the statistics of a history's forces, flow rates and probes into the summary and the report. */
final class Statistics {
    /** Of the rms, from the earlier periods to the later. */
    private static final double SETTLED = 0.02;

    /** Of a quantity's size. A weaker oscillation is not worth a remark. */
    private static final double FAINT = 1e-3;

    private static final int FREQUENCY_COLUMN = 5;

    private final SetUp setUp;
    private final NumberTable history;
    private final Results results;
    private final double[] times;
    private final double from;
    private final double to;
    private final List<List<String>> table = new ArrayList<>();
    private final List<String> unsettled = new ArrayList<>();

    Statistics(SetUp setUp, NumberTable history, Results results) {
        this.setUp = setUp;
        this.history = history;
        this.results = results;
        times = history.column("time");
        to = times[times.length - 1];
        from = setUp.given().output().averageFrom().orElse(to / 2);
    }

    void add(List<Quantity> quantities) {
        if (from >= to) {
            return;
        }
        Summary all = results.summary().table("statistics").put("from", from).put("to", to);
        table.add(List.of("Quantity", "Mean", "Rms", "Least", "Largest", "Frequency", "Amplitude"));
        Quantity.ranked(quantities).forEach(quantity -> add(quantity, quantity.ownerIn(all)));
        show();
        if (!unsettled.isEmpty()) {
            results.note("The amplitude is still changing at "
                    + String.join(", ", unsettled.stream().distinct().toList())
                    + ". If the flow should be periodic, go on with --resume, a later solver.end_time and a later"
                    + " output.average_from.");
        }
    }

    private void show() {
        boolean oscillates = table.stream()
                .skip(1)
                .anyMatch(row -> !row.get(FREQUENCY_COLUMN).isEmpty());
        List<List<String>> shown = oscillates
                ? table
                : table.stream().map(row -> row.subList(0, FREQUENCY_COLUMN)).toList();
        String note = "From t = " + Numbers.brief(from) + " to " + Numbers.brief(to) + ". The rms is about the mean."
                + (oscillates
                        ? " Where there is a frequency, both are of whole periods. The last column compares the later periods with the earlier."
                        : "");
        if (table.size() > 1) {
            results.show(report -> report.overview(shown, note));
        }
    }

    private void add(Quantity quantity, Summary owner) {
        List<double[]> columns = quantity.paths().stream().map(history::column).toList();
        double size = columns.stream()
                .flatMapToDouble(values -> IntStream.range(0, times.length)
                        .filter(row -> times[row] >= from)
                        .mapToDouble(row -> Math.abs(values[row])))
                .max()
                .orElseThrow();
        if (!Double.isFinite(size)) { // the flow in a solid, or a Nusselt number while its temperatures do not differ
            return;
        }
        double noise = Math.max(Noise.SHARE * size, Noise.in(setUp).of(quantity, history));
        List<SignalStatistics> parts = columns.stream()
                .map(values -> SignalStatistics.of(new Signal(times, values), from, noise))
                .toList();
        List<Summary> entries = parts.stream().map(Statistics::entryOf).toList();
        owner.put(quantity.key(), quantity.isVector() ? entries : entries.get(0));
        for (int component = 0; component < parts.size() && quantity.isShown(); component++) {
            SignalStatistics part = parts.get(component);
            table.add(rowOf(quantity.title(component), part, noise));
            if (part.rms() > FAINT * size
                    && part.oscillation().filter(Statistics::isChanging).isPresent()) {
                unsettled.add("'" + quantity.owner() + "'");
            }
        }
        if (quantity.kind() == Quantity.Kind.FORCE) {
            setUp.given()
                    .output()
                    .reference()
                    .ifPresent(reference -> addScaled(quantity, parts, noise, reference, owner));
        }
    }

    private void addScaled(
            Quantity force, List<SignalStatistics> parts, double noise, Output.Reference reference, Summary owner) {
        double perForce = Coefficients.perForce(setUp).orElseThrow();
        List<SignalStatistics> scaled =
                parts.stream().map(part -> part.times(perForce)).toList();
        owner.put("coefficient", scaled.stream().map(Statistics::entryOf).toList());
        for (int axis = 0; axis < scaled.size() && force.isShown(); axis++) {
            table.add(rowOf(force.coefficientTitle(axis), scaled.get(axis), noise * perForce));
        }
        parts.stream()
                .filter(part -> part.oscillation().isPresent())
                .max(Comparator.comparingDouble(SignalStatistics::rms))
                .flatMap(SignalStatistics::oscillation)
                .ifPresent(strongest -> {
                    double strouhal = strongest.frequency() * reference.length() / reference.speed();
                    owner.put("strouhal", strouhal);
                    if (force.isShown()) {
                        results.show(report ->
                                report.figure("Strouhal number", strouhal, "of the force on " + force.owner()));
                    }
                });
    }

    private static boolean isChanging(SignalStatistics.Oscillation oscillation) {
        return Math.abs(oscillation.amplitudeChange()) > SETTLED;
    }

    private static Summary entryOf(SignalStatistics of) {
        Summary entry = new Summary()
                .put("mean", of.mean())
                .put("rms", of.rms())
                .put("min", of.min())
                .put("max", of.max());
        of.oscillation()
                .ifPresent(wave ->
                        entry.put("frequency", wave.frequency()).put("amplitude_change", wave.amplitudeChange()));
        return entry;
    }

    private static List<String> rowOf(String title, SignalStatistics of, double noise) {
        DoubleUnaryOperator clear = value -> Math.abs(value) < noise ? 0 : value;
        return List.of(
                title,
                Numbers.readable(clear.applyAsDouble(of.mean())),
                Numbers.rounded(clear.applyAsDouble(of.rms()), 4),
                Numbers.readable(clear.applyAsDouble(of.min())),
                Numbers.readable(clear.applyAsDouble(of.max())),
                of.oscillation()
                        .map(wave -> Numbers.rounded(wave.frequency(), 4))
                        .orElse(""),
                of.oscillation().map(Statistics::trendOf).orElse(""));
    }

    private static String trendOf(SignalStatistics.Oscillation wave) {
        double change = wave.amplitudeChange();
        return isChanging(wave)
                ? (change > 0 ? "grows " : "falls ") + Numbers.rounded(100 * Math.abs(change), 2) + " %"
                : "settled";
    }
}
