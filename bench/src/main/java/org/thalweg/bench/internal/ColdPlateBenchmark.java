package org.thalweg.bench.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.thalweg.api.Problem;
import org.thalweg.api.Result;
import org.thalweg.api.Runner;

/**
 * Designs the cold plate, and holds it against the best {@link StraightChannels} that the same cutter could make. Those get
 * whatever flow the same pumping power drives through them.
 */
final class ColdPlateBenchmark {
    private static final Path CASE = Path.of("cases", "cold-plate.toml"), OUT = Path.of("out", "bench-cold-plate");
    private static final double MOST_SECONDS = 300;

    /** Of the case. */
    private static final double INLET_TEMPERATURE = 20, FLOW_RATE = 2e-7;

    /** The last is as fine as the design's re-analysis. */
    private static final int SCREENING_NODES = 5000, MIDDLE_NODES = 30_000, FINE_NODES = 120_000;

    private static final int FINALISTS = 2;

    /** The power grows with about this power of the flow rate, between 2 for friction and 3 for inertia. */
    private static final double EXPONENT = 2.2;

    private record Trial(StraightChannels channels, double flowRate, double power, double rise) {
        /** The next solve comes closer to the power. */
        Trial again(double wanted, int nodes) {
            return solve(channels, flowRate * Math.pow(wanted / power, 1 / EXPONENT), nodes);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s: %.2f K at %.4g W and %.4g m^3/s", channels, rise, power, flowRate);
        }
    }

    private ColdPlateBenchmark() {}

    static boolean run() {
        long start = System.nanoTime();
        Result design = Runner.writingTo(OUT.resolve("design")).optimize(Problem.fromCase(CASE));
        double seconds = (System.nanoTime() - start) * 1e-9;
        double power = figure(design, "reanalysis.dissipation.value");
        double rise = figure(design, "reanalysis.max_temperature.value") - INLET_TEMPERATURE;
        System.out.printf(
                Locale.ROOT,
                "designed: %.2f +/- %.2f K at %.4g W, in %.0f s, which is %.2f of the limit%n",
                rise,
                figure(design, "reanalysis.max_temperature.error"),
                power,
                seconds,
                seconds / MOST_SECONDS);
        Trial best = bestStraight(power);
        System.out.printf(Locale.ROOT, "the design's peak rise is %.1f %% lower%n", 100 * (1 - rise / best.rise));
        return design.status() == Result.Status.CONVERGED && seconds <= MOST_SECONDS && rise < best.rise;
    }

    static Trial bestStraight(double power) {
        List<Trial> screened = StraightChannels.sweep().stream()
                .map(channels -> solve(channels, FLOW_RATE, SCREENING_NODES).again(power, SCREENING_NODES))
                .sorted(Comparator.comparingDouble(Trial::rise))
                .toList();
        screened.forEach(trial -> System.out.println("  " + trial));
        Trial best = screened.stream()
                .limit(FINALISTS)
                .map(trial -> trial.again(power, MIDDLE_NODES))
                .min(Comparator.comparingDouble(Trial::rise))
                .orElseThrow()
                .again(power, FINE_NODES);
        System.out.println("the best of " + screened.size() + ", on a fine mesh: " + best);
        return best;
    }

    private static Trial solve(StraightChannels channels, double flowRate, int nodes) {
        Result result = Runner.writingTo(OUT.resolve("straight"))
                .solve(Problem.fromCase(CASE)
                        .set("design.keep_solid", channels.solid())
                        .set("boundary.inlet.flow_rate", flowRate)
                        .set("mesh.nodes", nodes));
        return new Trial(
                channels,
                flowRate,
                figure(result, "flow.dissipation"),
                figure(result, "heat.max_temperature") - INLET_TEMPERATURE);
    }

    private static double figure(Result result, String path) {
        return result.figure(path)
                .orElseThrow(() -> new IllegalStateException("the run has no " + path + ": " + result.message()));
    }
}
