package org.thalweg.app.internal.cli.options;

import org.thalweg.app.internal.BadInputException;
import org.thalweg.linalg.internal.Workers;
import picocli.CommandLine.Option;

/** The options of every command that computes for a while. */
public final class WorkOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all processors. Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress.")
    boolean quiet;

    /** Throws a {@link BadInputException} if an option is out of range. */
    public void check() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads " + threads + ": give a number from 1 to " + MOST_THREADS + ".");
        }
    }

    public int threads() {
        return threads;
    }

    public boolean isQuiet() {
        return quiet;
    }

    public Workers newWorkers() {
        return Workers.of(threads);
    }
}
