package org.thalweg.bench.internal.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.checkpoint.CheckpointFolder;
import org.thalweg.app.internal.checkpoint.FlowCheckpoint;
import org.thalweg.app.internal.checkpoint.Journal;
import org.thalweg.app.internal.results.FieldSeries;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.folder.Manifest;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.optimization.internal.Iteration;
import org.thalweg.optimization.internal.Snapshot;
import org.thalweg.optimization.internal.Stage;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * The files that a run leaves for a later one. A checksum would stop nearly all damage at the door, so the samples of
 * checkpoints have none, and get a right one just before they are read.
 */
final class StoredTargets {
    private static final String CHANNEL = """
            domain.box = [[0, 0], [2, 1]]
            fluid.viscosity = 1
            boundary.left = { type = "inlet", flow_rate = 1 }
            boundary.right.type = "outlet"
            """;

    private static final String UNSEALED = ".unsealed";

    private StoredTargets() {}

    static List<Target> all() {
        Case design = read("design.fluid_fraction=0.5", Task.OPTIMIZE), flow = read("solver.end_time=1", Task.SOLVE);
        return List.of(
                checkpoints(
                        "design-state",
                        List.of("run.bin", "descent-0.bin", "journal-0.bin"),
                        folder -> save(CheckpointFolder.fresh(design, folder)),
                        folder -> {
                            var resumed = CheckpointFolder.resumed(design, folder, StoredTargets::refuseIfDamaged);
                            resumed.load(0);
                            new Journal(resumed);
                        }),
                checkpoints(
                        "flow-state",
                        List.of("flow.bin"),
                        folder -> FlowCheckpoint.fresh(flow, folder).save(0.5, StoredTargets::exchange),
                        folder -> FlowCheckpoint.resumed(flow, folder, StoredTargets::refuseIfDamaged)
                                .restore(StoredTargets::exchange)),
                new Target("manifest", StoredTargets::folders, StoredTargets::requireSomeFileOfOurs));
    }

    private static Case read(String setting, Task task) {
        return CaseReader.read(Path.of("channel.toml"), CHANNEL, List.of(setting), task);
    }

    private static void save(CheckpointFolder folder) {
        folder.save(
                0,
                new Snapshot(
                        new Stage(3000, 1, 0.25, true),
                        BoxMesher.mesh(new double[] {0, 0}, new double[] {2, 1}, new int[] {2, 2}),
                        new Snapshot.Guess(new double[18], new double[9]),
                        List.of(-0.5),
                        2.5,
                        3,
                        1,
                        List.of(new Iteration(0, 10.5, 0.3, 9, 0.125, true, 0.25, false, 0))));
        new Journal(folder).entry(0, 10.5, 1, () -> List.of(new double[] {0, 0, 2, 0, 0, 1}));
    }

    /** The parts of a run's state that take their sizes from the checkpoint. */
    private static void exchange(StateExchange state) {
        var history = new NumberTable(List.of("step", "time"));
        history.add(List.of(1, 0.5));
        history.exchange(state.within("history"));
        new FieldSeries(new Results("channel", ResultFolder.NOWHERE), List.of()).exchange(state.within("series"));
    }

    private static void refuseIfDamaged(String note) {
        if (note.contains(" is damaged ")) {
            throw new BadInputException(note);
        }
    }

    private static Target checkpoints(
            String name, List<String> files, Consumer<ResultFolder> save, Consumer<ResultFolder> resume) {
        return new Target(name, () -> List.of(unsealed(files, save)), first -> {
            files.forEach(file -> seal(
                    first.resolveSibling(file + UNSEALED),
                    first.resolveSibling(CheckpointFolder.FOLDER).resolve(file)));
            try (var folder = ResultFolder.claim(first.resolveSibling(""), note -> {})) {
                resume.accept(folder);
            }
        });
    }

    private static Sample unsealed(List<String> files, Consumer<ResultFolder> save) {
        try {
            Path scratch = Files.createTempDirectory("thalweg-fuzz");
            try (var folder = ResultFolder.claim(scratch, note -> {})) {
                save.accept(folder);
            }
            Sample sample = Sample.of(files.get(0) + UNSEALED, "");
            for (String file : files) {
                byte[] bytes = Files.readAllBytes(
                        scratch.resolve(CheckpointFolder.FOLDER).resolve(file));
                sample = sample.with(file + UNSEALED, Arrays.copyOf(bytes, bytes.length - Integer.BYTES));
            }
            try (Stream<Path> paths = Files.walk(scratch)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
            return sample;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void seal(Path content, Path file) {
        try {
            byte[] bytes = Files.readAllBytes(content);
            var checksum = new CRC32C();
            checksum.update(bytes);
            if (!Files.deleteIfExists(file)) {
                Files.createDirectories(file.resolveSibling(""));
            }
            Files.write(
                    file,
                    ByteBuffer.allocate(bytes.length + Integer.BYTES)
                            .put(bytes)
                            .putInt((int) checksum.getValue())
                            .array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One with a manifest, and one from before there were any. */
    private static List<Sample> folders() {
        return List.of(
                Sample.of(Manifest.FILE, "thalweg files 1\n- checkpoints/flow.bin\ne3069283 fields-00000.vtu\n")
                        .with("fields-00000.vtu", "123456789"),
                Sample.of(
                                "summary.json",
                                "{\n  \"format\": 1,\n  \"status\": \"\",\n  \"files\": [ \"minima/1/a\", \"fields.pvd\" ]\n}")
                        .with("fields.pvd", "<DataSet timestep=\"0.0\" file=\"fields-00000.vtu\"/>")
                        .with("fields-00000.vtu", ""));
    }

    /** Damage to a manifest is passed over, and shows only in that a file is no longer taken for ours. */
    private static void requireSomeFileOfOurs(Path first) {
        if (!Manifest.of(first.resolveSibling("")).isOurs("fields-00000.vtu")) {
            throw new BadInputException("the fields are someone else's");
        }
    }
}
