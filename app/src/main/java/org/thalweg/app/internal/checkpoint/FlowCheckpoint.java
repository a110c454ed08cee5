package org.thalweg.app.internal.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * The latest state of a transient run, in {@code checkpoints/flow.bin} among its results. It is one {@link CheckpointFile}:
 * the case's {@link Fingerprint}, the time, and then named arrays, each as a true flag, a text and its real numbers, until a
 * false flag. The checkpoints of a design in the same folder are left alone.
 */
public final class FlowCheckpoint {
    private static final String FILE = "flow.bin";

    /** The file stands alone, so it need not be told from those of other runs. */
    private static final String RUN = "flow";

    private final Case given;
    private final ResultFolder results;
    private final ResultFolder folder;

    /** Made when it is first needed, since it reads the whole mesh file. */
    private @Nullable Fingerprint fingerprint;

    private boolean holdsThisRun;

    /** All but the values of the arrays. */
    private record Head(Fingerprint fingerprint, double time, Map<String, Decoder.Place> places) {
        static Head decode(Decoder in) {
            var head = new Head(Fingerprint.decode(in), in.real(), new HashMap<>());
            while (in.flag()) {
                head.places.put(in.text(), in.skipReals());
            }
            return head;
        }
    }

    private FlowCheckpoint(Case given, ResultFolder results) {
        this.given = given;
        this.results = results;
        folder = results.inner(CheckpointFolder.FOLDER);
    }

    /** For a run from the start, whatever the folder holds. */
    public static FlowCheckpoint fresh(Case given, ResultFolder results) {
        return new FlowCheckpoint(given, results);
    }

    /**
     * For a run that goes on with the one in the folder, or starts afresh if there is none.
     *
     * @param notes hears which of the two it is, and if the file is damaged
     * @throws CannotResumeException if the case has changed, or the checkpoint is of a later version
     */
    public static FlowCheckpoint resumed(Case given, ResultFolder results, Consumer<String> notes) {
        var checkpoint = new FlowCheckpoint(given, results);
        if (!Files.exists(checkpoint.file())) {
            notes.accept(CheckpointFolder.noneIn(results));
        }
        CheckpointFolder.readIfSound(checkpoint.file(), Head::decode, notes, "The run starts afresh.")
                .ifPresent(earlier -> checkpoint.takeUp(earlier.content(), notes));
        return checkpoint;
    }

    private void takeUp(Head earlier, Consumer<String> notes) {
        List<String> changes =
                new ArrayList<>(fingerprint().changesSince(earlier.fingerprint(), given.keysAtDefault()));
        String time = "t = " + Numbers.brief(earlier.time());
        if (earlier.time() > given.solver().endTime().orElseThrow()) {
            changes.add("it has reached " + time + ", which is after solver.end_time");
        }
        CheckpointFolder.refuse(changes, results);
        notes.accept("Resuming the run in " + results.path() + " at " + time + ".");
        holdsThisRun = true;
    }

    /** False for a run of which only the figures are wanted. */
    public boolean isKept() {
        return folder != ResultFolder.NOWHERE;
    }

    /** Removes what an earlier run has left, unless this one goes on with it. */
    public void takeOver() {
        if (!holdsThisRun) {
            folder.vacate(FILE::equals);
        }
    }

    public void save(double time, Consumer<StateExchange> state) {
        if (isKept()) {
            CheckpointFile.write(folder, FILE, RUN, out -> {
                fingerprint().encode(out);
                out.real(time);
                state.accept((name, values) -> out.flag(true).text(name).reals(values));
                out.flag(false);
            });
            holdsThisRun = true;
        }
    }

    /**
     * Hands the latest state over, if there is one.
     *
     * @throws CannotResumeException if it is not the state that is asked for
     */
    public void restore(Consumer<StateExchange> state) {
        try {
            if (holdsThisRun) {
                CheckpointFile.read(file(), in -> restore(in, state));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file() + ": " + e.getMessage(), e);
        }
    }

    private Head restore(Decoder in, Consumer<StateExchange> state) {
        Head head = Head.decode(in);
        long values =
                head.places().values().stream().mapToLong(Decoder.Place::length).sum();
        state.accept(new StateExchange() {
            @Override
            public void array(String name, double[] into) {
                Decoder.Place place = head.places().get(name);
                if (place == null || place.length() != into.length) {
                    throw misfit(name);
                }
                in.fillFrom(place, into);
            }

            @Override
            public int size(String name, int value) {
                long size = count(name, value);
                if (size < 0 || size > values) {
                    throw misfit(name);
                }
                return (int) size;
            }
        });
        return head;
    }

    private CannotResumeException misfit(String name) {
        return new CannotResumeException("cannot resume the run in " + results.path() + ": its checkpoint has no '"
                + name + "' that fits. Use the thalweg that wrote it, or start afresh without --resume.");
    }

    private Fingerprint fingerprint() {
        if (fingerprint == null) {
            fingerprint = Fingerprint.ofTransient(given);
        }
        return fingerprint;
    }

    private Path file() {
        return folder.path().resolve(FILE);
    }
}
