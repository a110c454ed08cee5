package org.thalweg.app.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.report.Plot;
import org.thalweg.app.internal.results.FlowResults;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.results.Status;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.FlowSolver;

/** Computes the steady flow through the whole domain. */
final class SolveRun {
    private SolveRun() {}

    static Ending compute(SetUp setUp, FlowSolver solver, Progress progress, Results results) {
        var history = new NumberTable(List.of("iteration", "residual", "nodes", "seconds"));
        results.table("history.csv", history);
        results.show(report -> {
            // A linear problem takes one step, which is no curve.
            if (history.rowCount() != 1) {
                report.plot(new Plot("Nonlinear residual", "step", "relative residual")
                        .series("residual", history.column("iteration"), history.column("residual"))
                        .logY());
            }
        });
        Map<String, Object> settings = new LinkedHashMap<>();
        FlowProblem problem = setUp.flow();
        FlowSolution solution = solver.solve(setUp.cells(), problem, new FlowSolver.Listener() {
            @Override
            public void onStep(int nodes, double residual) {
                int step = history.rowCount() + 1;
                history.add(List.of(step, residual, nodes, results.seconds()));
                progress.onStep(
                        step,
                        OptionalInt.empty(),
                        "residual " + Numbers.rounded(residual, 2) + ", " + nodes + " nodes");
            }

            @Override
            public void onSettings(Map<String, Object> chosen) {
                settings.putAll(chosen);
            }
        });

        FlowResults.addSolved(setUp, solution, history.rowCount(), solution.linearIterations(), results);
        settings.forEach(results.summary().table("solver")::put);
        String size = setUp.given().method().cells() == Method.Cells.SIMPLICES
                ? solution.heat()
                                .map(heat -> heat.field().mesh())
                                .orElse(solution.field().mesh())
                                .vertexCount() + " nodes."
                : setUp.cells().cellCount() + " cells.";
        String how = setUp.given().method().marches()
                ? "settled"
                : "converged in " + Numbers.counted(history.rowCount(), "step");
        return new Ending(Status.CONVERGED, "The flow " + how + ", on " + size);
    }
}
