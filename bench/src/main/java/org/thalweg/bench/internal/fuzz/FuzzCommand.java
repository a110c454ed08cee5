package org.thalweg.bench.internal.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a {@link Campaign} for each parser. The exit status is 1 if there is a fault. */
@Command(name = "fuzz", description = "Gives parsers damaged files. Inputs that show a fault are kept in out/fuzz.")
public final class FuzzCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PARSER", description = "By default, all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--inputs", defaultValue = "100000", description = "For each parser; ${DEFAULT-VALUE} by default.")
    private int inputs;

    @Option(names = "--seed", defaultValue = "1")
    private long seed;

    private FuzzCommand() {}

    public static int run(List<String> arguments) {
        return new CommandLine(new FuzzCommand()).execute(arguments.toArray(String[]::new));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> known = Targets.all().stream().map(Target::name).toList();
        if (!known.containsAll(names)) {
            System.err.println("the parsers are " + String.join(", ", known));
            return 2;
        }
        Path folder = Files.createDirectories(Path.of("out", "fuzz"));
        boolean isClean = true;
        for (Target target : Targets.all()) {
            if (names.isEmpty() || names.contains(target.name())) {
                Campaign.Tally tally = Campaign.run(target, inputs, seed, folder);
                System.out.printf(
                        Locale.ROOT,
                        "%-12s %7d read, %7d refused, %d kinds of fault%n",
                        target.name(),
                        tally.accepted(),
                        tally.refused(),
                        tally.faults().size());
                tally.faults().forEach(fault -> System.out.println("  " + fault));
                isClean &= tally.faults().isEmpty();
            }
        }
        return isClean ? 0 : 1;
    }
}
