package org.thalweg.app.internal.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.optimization.internal.Checkpoints;
import org.thalweg.optimization.internal.Snapshot;

/**
 * The checkpoints of a design, in the folder {@code checkpoints} among its results. Each is a {@link CheckpointFile}:
 *
 * <ul>
 *   <li>{@code run.bin} holds the case's {@link Fingerprint}. It is written first, and says whose the folder is: files
 *       that bear the name of another run do not count. So a new run takes the folder over in one atomic step.
 *   <li>{@code descent-N.bin} holds the latest state of one descent, in the {@link SnapshotFormat}.
 *   <li>{@code journal-N.bin} holds a part of the {@link Journal}.
 * </ul>
 *
 * Nothing is written before there is something to save.
 */
public final class CheckpointFolder implements Checkpoints {
    public static final String FOLDER = "checkpoints";
    private static final String RUN = "run.bin";
    private static final Pattern DESCENT = Pattern.compile("descent-(\\d{1,9})\\.bin");

    private final ResultFolder folder;
    private final Fingerprint fingerprint;
    private final Consumer<String> notes;
    private final Optional<String> resumedRun;
    private final String run;

    /** A descent offers the same snapshot until it has a new mesh. */
    private final Map<Integer, Snapshot> stored = new HashMap<>();

    private boolean ownsFolder;
    private boolean hasAdvanced;

    private CheckpointFolder(
            ResultFolder folder, Fingerprint fingerprint, Optional<String> resumedRun, Consumer<String> notes) {
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.notes = notes;
        this.resumedRun = resumedRun;
        this.run = resumedRun.orElseGet(
                () -> Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** For a run from the start, whatever the folder holds. */
    public static CheckpointFolder fresh(Case given, ResultFolder results) {
        return new CheckpointFolder(results.inner(FOLDER), Fingerprint.of(given), Optional.empty(), note -> {});
    }

    /**
     * For a run that goes on with the one in the folder, or starts afresh if there is none.
     *
     * @param notes hears which of the two it is, and of each damaged file
     * @throws CannotResumeException if the case has changed, or the checkpoints are of a later version
     */
    public static CheckpointFolder resumed(Case given, ResultFolder results, Consumer<String> notes) {
        ResultFolder folder = results.inner(FOLDER);
        Fingerprint fingerprint = Fingerprint.of(given);
        Path file = folder.path().resolve(RUN);
        if (!Files.exists(file)) {
            notes.accept(noneIn(results));
        }
        Optional<CheckpointFile<Fingerprint>> earlier =
                readIfSound(file, Fingerprint::decode, notes, "The run starts afresh.");
        if (earlier.isPresent()) {
            refuse(fingerprint.changesSince(earlier.get().content(), given.keysAtDefault()), results);
            notes.accept("Resuming the run in " + results.path() + ".");
        }
        return new CheckpointFolder(folder, fingerprint, earlier.map(CheckpointFile::run), notes);
    }

    static String noneIn(ResultFolder results) {
        return "There is no checkpoint in " + results.path() + ", so the run starts afresh.";
    }

    static void refuse(List<String> changes, ResultFolder results) {
        if (!changes.isEmpty()) {
            throw new CannotResumeException(changes.stream()
                            .map(change -> "cannot resume the run in " + results.path() + ": " + change + ".\n")
                            .collect(Collectors.joining())
                    + "Restore the case, or start afresh without --resume.");
        }
    }

    @Override
    public Optional<Snapshot> load(int descent) {
        Optional<Snapshot> snapshot = read(nameOf(descent), SnapshotFormat::decode, "That part is computed again.");
        snapshot.ifPresent(found -> stored.put(descent, found));
        return snapshot;
    }

    @Override
    public void save(int descent, Snapshot snapshot) {
        if (!snapshot.equals(stored.put(descent, snapshot))) {
            if (!hasAdvanced) {
                removeAfter(descent);
                hasAdvanced = true;
            }
            write(nameOf(descent), out -> SnapshotFormat.encode(snapshot, out));
        }
    }

    /** Later descents build on where this one ended, and now it goes further: its limit was raised, for example. */
    private void removeAfter(int descent) {
        takeOver();
        folder.vacate(name -> {
            Matcher number = DESCENT.matcher(name);
            return number.matches() && Integer.parseInt(number.group(1)) > descent;
        });
    }

    private static String nameOf(int descent) {
        return "descent-" + descent + ".bin";
    }

    void write(String name, Consumer<Encoder> content) {
        takeOver();
        CheckpointFile.write(folder, name, run, content);
    }

    private void takeOver() {
        if (!ownsFolder) {
            CheckpointFile.write(folder, RUN, run, fingerprint::encode);
            if (resumedRun.isEmpty()) {
                folder.remove(name -> name.matches("(descent|journal)-\\d+\\.bin"));
            }
            ownsFolder = true;
        }
    }

    <T> Optional<T> read(String name, Function<Decoder, T> content, String remedy) {
        return resumedRun
                .flatMap(unused -> readIfSound(folder.path().resolve(name), content, notes, remedy))
                .filter(file -> file.run().equals(run))
                .map(CheckpointFile::content);
    }

    static <T> Optional<CheckpointFile<T>> readIfSound(
            Path file, Function<Decoder, T> content, Consumer<String> notes, String remedy) {
        try {
            return Files.exists(file) ? Optional.of(CheckpointFile.read(file, content)) : Optional.empty();
        } catch (IOException damage) {
            notes.accept("The checkpoint " + file + " is damaged (" + damage.getMessage() + "). " + remedy);
            return Optional.empty();
        }
    }
}
