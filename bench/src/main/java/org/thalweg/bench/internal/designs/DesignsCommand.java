package org.thalweg.bench.internal.designs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.app.internal.run.Run;
import org.thalweg.linalg.internal.Workers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Designs {@link RandomProblem}s. The exit status is 1 if too few converge, or one fails without saying why. */
@Command(
        name = "designs",
        description = "Designs random problems. Each one's case and results are kept in out/designs.")
public final class DesignsCommand implements Callable<Integer> {
    private static final double LEAST_SHARE = 0.98;

    @Parameters(paramLabel = "SEED", description = "By default, those of --first and --count.")
    private List<Long> seeds = new ArrayList<>();

    @Option(names = "--first", defaultValue = "1")
    private long first;

    @Option(names = "--count", defaultValue = "200")
    private int count;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes every case.")
    private List<String> overrides = new ArrayList<>();

    private enum Verdict {
        CONVERGED,
        FAILED,
        CRASHED
    }

    private record Trial(Verdict verdict, String detail) {}

    private DesignsCommand() {}

    public static int run(List<String> arguments) {
        return new CommandLine(new DesignsCommand()).execute(arguments.toArray(String[]::new));
    }

    @Override
    public Integer call() throws IOException {
        List<Long> all =
                seeds.isEmpty() ? LongStream.range(first, first + count).boxed().toList() : seeds;
        List<Verdict> verdicts = new ArrayList<>();
        for (long seed : all) {
            var problem = new RandomProblem(seed);
            Path folder = Files.createDirectories(Path.of("out", "designs"));
            Trial trial = design(
                    problem,
                    Files.writeString(folder.resolve(seed + ".toml"), problem.text()),
                    folder.resolve(String.valueOf(seed)));
            verdicts.add(trial.verdict());
            System.out.printf(Locale.ROOT, "%4d  %s  %s: %s%n", seed, problem, trial.verdict(), trial.detail());
        }
        int converged = Collections.frequency(verdicts, Verdict.CONVERGED),
                crashed = Collections.frequency(verdicts, Verdict.CRASHED);
        boolean isMet = converged >= LEAST_SHARE * all.size() && crashed == 0;
        System.out.printf(
                Locale.ROOT,
                "%d of %d converged, %d crashed: %s%n",
                converged,
                all.size(),
                crashed,
                isMet ? "target met" : "TARGET MISSED");
        return isMet ? 0 : 1;
    }

    /** A design converges only if its constraints hold. Every channel must begin at an inlet. */
    private Trial design(RandomProblem problem, Path file, Path out) {
        try {
            Outcome outcome =
                    Run.execute(CaseReader.read(file, overrides, Task.OPTIMIZE), out, Workers.SERIAL, Progress.SILENT);
            double channels = figure(outcome, "design.components");
            String detail = String.format(
                    Locale.ROOT,
                    "%.0f iterations, %.0f s, objective %.5g",
                    figure(outcome, "design.iterations"),
                    figure(outcome, "seconds"),
                    figure(outcome, "design.objective"));
            if (outcome.status() != Status.CONVERGED) {
                return new Trial(Verdict.FAILED, detail + "; " + outcome.message());
            }
            return channels >= 1 && channels <= problem.inlets()
                    ? new Trial(Verdict.CONVERGED, detail)
                    : new Trial(Verdict.FAILED, detail + "; " + channels + " separate channels");
        } catch (BadInputException refusal) {
            return new Trial(Verdict.FAILED, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException fault) {
            return new Trial(Verdict.CRASHED, fault + " at " + fault.getStackTrace()[0]);
        }
    }

    private static double figure(Outcome outcome, String path) {
        return outcome.summary().find(path).orElse(Double.NaN);
    }
}
