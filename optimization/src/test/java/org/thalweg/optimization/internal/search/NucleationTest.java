package org.thalweg.optimization.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.Channels;
import org.thalweg.optimization.internal.Checkpoints;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignListener;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.DesignResult;
import org.thalweg.optimization.internal.Effort;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.Objective;
import org.thalweg.optimization.internal.goal.Uniformity;
import org.thalweg.optimization.internal.goal.WeightedSum;
import org.thalweg.physics.internal.Fluid;

/** A diffuser. Its outer walls cannot slow the middle of the outflow, but an island can. */
class NucleationTest {
    private static DesignResult run(Objective objective, boolean nucleation) {
        DesignProblem plain = Channels.problem(
                Channels.box(1, 1, new Port("in", 0, 0.5, 0.2, 0.1), new Port("out", 1, 0.5, 0.9, 0)),
                new Fluid(1, 0.5),
                0.55,
                0,
                Channels.inlet("in"),
                Channels.outlet("out"));
        var problem = new DesignProblem(
                plain.domain(),
                plain.designLabels(),
                plain.flow(),
                objective,
                plain.constraints(),
                plain.fabrication(),
                Effort.of(1000, 80));
        return new Search(problem, new SearchOptions(Start.AUTO, 1, nucleation), Workers.SERIAL, new Timings())
                .run(DesignListener.SILENT, Checkpoints.NONE);
    }

    @Test
    @Tag("slow")
    void anIslandEvensOutTheOutflow() {
        var objective = new WeightedSum(
                List.of(new WeightedSum.Term(1, new Dissipation()), new WeightedSum.Term(5000, new Uniformity())));
        Design without = run(objective, false).design(),
                with = run(objective, true).design();

        assertEquals(0, without.holes());
        assertTrue(with.holes() > 0);
        assertTrue(with.objective() < 0.97 * without.objective(), with.objective() + " and " + without.objective());
    }

    /** In creeping flow an obstacle can only add to the dissipation (Helmholtz's minimum principle). */
    @Test
    void noIslandIsTriedForTheLeastDissipation() {
        DesignResult result = run(new Dissipation(), true);

        assertEquals(DesignResult.Status.CONVERGED, result.status());
        assertTrue(result.history().stream().allMatch(row -> row.descent() == 0));
    }
}
