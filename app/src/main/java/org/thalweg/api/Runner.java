package org.thalweg.api;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.run.Run;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.physics.internal.IllPosedException;

/**
 * Runs problems as the commands {@code optimize} and {@code solve} do, with the same checks and result files. It prints
 * nothing. A run is refused while another is using its folder.
 */
public final class Runner {
    private final Path folder;
    private final int threads;
    private final Consumer<? super Progress> listener;

    private Runner(Path folder, int threads, Consumer<? super Progress> listener) {
        this.folder = folder;
        this.threads = threads;
        this.listener = listener;
    }

    /** A runner on all processors. It makes the folder if need be, and replaces earlier results in it. */
    public static Runner writingTo(Path folder) {
        return new Runner(folder, Runtime.getRuntime().availableProcessors(), progress -> {});
    }

    /**
     * A runner on so many threads. Results do not depend on their number.
     *
     * @throws InvalidProblemException if the count is not positive
     */
    public Runner threads(int count) {
        if (count < 1) {
            throw new InvalidProblemException("threads(" + count + "): give 1 or more.");
        }
        return new Runner(folder, count, listener);
    }

    /** A runner that tells this listener alone of its progress, on the thread that started the run. */
    public Runner listen(Consumer<? super Progress> other) {
        return new Runner(folder, threads, other);
    }

    /**
     * Designs the channel. A computation that fails or stops early returns a result too: see {@link Result#status}.
     *
     * @throws InvalidProblemException if the problem has mistakes, or the folder cannot be used
     * @throws java.io.UncheckedIOException if writing a file fails
     */
    public Result optimize(Problem problem) {
        return run(problem, Task.OPTIMIZE);
    }

    /** Computes the flow through the whole domain. It ends in the same ways as {@link #optimize}. */
    public Result solve(Problem problem) {
        return run(problem, Task.SOLVE);
    }

    private Result run(Problem problem, Task task) {
        try (Workers workers = Workers.of(threads)) {
            return new Result(Run.execute(
                    problem.read(task),
                    folder,
                    workers,
                    (step, limit, state) -> listener.accept(new Progress(step, state))));
        } catch (BadInputException | MeshException | IllPosedException refusal) {
            throw new InvalidProblemException(String.valueOf(refusal.getMessage()));
        }
    }
}
