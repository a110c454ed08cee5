package org.thalweg.app.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.checkpoint.FlowCheckpoint;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TransientSolver;

class TransientRunTest {
    @Test
    void theResultsLetGoOfTheStepperAndItsMatrices(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), """
                domain.box = [[0, 0], [1, 1]]
                fluid.viscosity = 0.1
                boundary.bottom = { type = "wall" }
                exact = { velocity = ["y*t", 0], pressure = 0 }
                solver = { method = "polymac", end_time = 1, time_step = 0.5 }
                mesh.cells = [3, 3]
                [output]
                probes = { middle = [0.5, 0.5] }
                lines = { across = { from = [0, 0], to = [1, 1], points = 3 } }
                every = 0.5
                average_from = 0
                reference = { length = 1, speed = 1 }
                """);
        Case given = CaseReader.read(file, List.of(), Task.SOLVE);
        var timings = new Timings();
        List<WeakReference<Object>> heavy = new ArrayList<>();
        TransientSolver watched = (mesh, problem, initial) -> {
            Stepper stepper =
                    new Solvers(given, Workers.SERIAL, timings).inTime().start(mesh, problem, initial);
            heavy.add(new WeakReference<>(stepper));
            heavy.add(new WeakReference<>(((StaggeredSolution) stepper.solution()).system()));
            return stepper;
        };
        var out = ResultFolder.claim(folder.resolve("out"), note -> {});
        var results = new Results("case", out);
        new TransientRun(
                        Run.setUp(given, Workers.SERIAL),
                        watched,
                        FlowCheckpoint.fresh(given, out),
                        timings,
                        Progress.SILENT,
                        results)
                .compute();

        try (out) {
            System.gc();
            assertEquals(2, heavy.size());
            assertTrue(heavy.stream().allMatch(held -> held.refersTo(null)));
        } finally {
            Reference.reachabilityFence(results);
        }
    }
}
