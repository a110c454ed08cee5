package org.thalweg.app.internal.batch.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.input.TomlText;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.results.folder.FolderInUseException;
import org.thalweg.app.internal.run.Progress;
import org.thalweg.app.internal.run.Run;
import org.thalweg.linalg.internal.Workers;

/** One try at a job, in this process. Whatever happens to it becomes a verdict. */
final class Attempt implements Progress {
    private final Job job;
    private final Path folder;
    private final Share share;
    private final long startNanos = System.nanoTime();
    private boolean ranOutOfTime;

    Attempt(Wire.Order order) {
        job = order.job();
        folder = Path.of(order.folder());
        share = order.share();
    }

    Verdict verdict() {
        try (Workers workers = Workers.of(share.threads())) {
            Outcome outcome = Run.resumeOrExecute(read(), folder, workers, this);
            return ranOutOfTime && outcome.status() == Status.STOPPED
                    ? Verdict.outOfTime(job.timeLimit())
                    : ended(outcome.status(), outcome.message(), outcome.lackedMemory());
        } catch (OutOfMemoryError full) {
            return Verdict.outOfMemory(share.megabytes());
        } catch (FolderInUseException inUse) {
            return Verdict.accident(String.valueOf(inUse.getMessage()));
        } catch (BadInputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            boolean hasItsFiles = job.files().values().stream().map(Path::of).allMatch(Files::isReadable);
            return hasItsFiles && Files.isWritable(folder.resolveSibling(""))
                    ? ended(Status.FAILED, message, Faults.isLackOfMemory(refusal))
                    : Verdict.accident(message);
        } catch (RuntimeException | StackOverflowError | AssertionError fault) {
            return Verdict.accident(Faults.describe(fault));
        }
    }

    private Verdict ended(Status status, String message, boolean lackedMemory) {
        return lackedMemory
                ? new Verdict(
                        status, message + " In a batch, " + Verdict.FOR_MORE_MEMORY, Verdict.Cause.MEMORY, (double)
                                share.megabytes())
                : new Verdict(status, message, Verdict.Cause.CASE, 0);
    }

    private Case read() {
        List<String> paths = job.files().entrySet().stream()
                .map(file -> file.getKey() + "=" + TomlText.value(file.getValue()))
                .toList();
        return CaseReader.read(Path.of(job.caseName()), job.text(), paths, job.designs() ? Task.OPTIMIZE : Task.SOLVE);
    }

    @Override
    public void onStep(int step, OptionalInt limit, String state) {}

    @Override
    public boolean wantsToStop() {
        ranOutOfTime |= (System.nanoTime() - startNanos) * 1e-9 > job.timeLimit();
        return ranOutOfTime;
    }
}
