package org.thalweg.optimization.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.optimization.internal.Channels.inlet;
import static org.thalweg.optimization.internal.Channels.outlet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.Channels;
import org.thalweg.optimization.internal.Checkpoints;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignListener;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.DesignResult;
import org.thalweg.optimization.internal.DesignResult.Status;
import org.thalweg.optimization.internal.Effort;
import org.thalweg.optimization.internal.Iteration;
import org.thalweg.optimization.internal.Snapshot;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;

/** The double pipe. Its optima are those of an independent Taylor-Hood optimisation; two straight pipes are exact. */
class SearchTest {
    private static final double WIDTH = 1 / 6.0, UNIT = 1 / (WIDTH * WIDTH);
    private static final double ONE_OUTLET = 71.86, BOTH_OUTLETS = 82.03, STRAIGHT = 122.4;

    private static final ScalarField TWO_PIPES = (x, time) -> Math.abs(Math.abs(x[1] - 0.5) - 0.25) - WIDTH / 2;

    /** Two stages, of 600 and 2,400 nodes. */
    private static final Effort EFFORT = new Effort(2400, Optional.of(600), 200);

    private static final DesignResult BY_DEFAULT = run(EFFORT, SearchOptions.DEFAULT);

    private static DesignProblem doublePipe(Effort effort) {
        SimplexMesh domain = Channels.box(
                1.5,
                1,
                new Port("in1", 0, 0.25, WIDTH, 0.1),
                new Port("in2", 0, 0.75, WIDTH, 0.1),
                new Port("out1", 1.5, 0.25, WIDTH, 0.1),
                new Port("out2", 1.5, 0.75, WIDTH, 0.1));
        return Channels.problem(
                        domain,
                        new Fluid(1, 0.5),
                        1 / 3.0,
                        0,
                        inlet("in1"),
                        inlet("in2"),
                        outlet("out1"),
                        outlet("out2"))
                .withEffort(effort);
    }

    private static Search search(Effort effort, SearchOptions options) {
        return new Search(doublePipe(effort), options, Workers.SERIAL, new Timings());
    }

    private static DesignResult run(Effort effort, SearchOptions options) {
        return search(effort, options).run(DesignListener.SILENT, Checkpoints.NONE);
    }

    private static DesignResult from(Start start, int iterations) {
        return run(Effort.of(1000, iterations), new SearchOptions(start, 1, false));
    }

    private static void assertCost(double expected, double tolerance, double objective) {
        assertEquals(expected, objective / UNIT, tolerance * expected);
    }

    @Test
    void theDefaultShutsAnOutletAndEndsItsHistoryWithTheAnswer() {
        List<Iteration> history = BY_DEFAULT.history();

        assertEquals(Status.CONVERGED, BY_DEFAULT.status());
        assertCost(ONE_OUTLET, 0.01, BY_DEFAULT.design().objective());
        assertEquals(history.size() - 1, history.get(history.size() - 1).number());
        assertEquals(
                BY_DEFAULT.design().objective(), history.get(history.size() - 1).objective());
        assertTrue(history.get(0).objective() < BY_DEFAULT.design().objective(), "the full domain is no baseline");
        assertTrue(BY_DEFAULT.startObjective() > 0.98 * BOTH_OUTLETS * UNIT);
    }

    @Test
    @Tag("slow")
    void severalStartsGiveDistinctMinimaInOrder() {
        var options = new SearchOptions(Start.inside(TWO_PIPES), 3, false);
        List<DesignResult.Minimum> minima = run(Effort.of(1000, 100), options).minima();

        assertCost(ONE_OUTLET, 0.03, minima.get(0).design().objective());
        assertCost(BOTH_OUTLETS, 0.03, minima.get(minima.size() - 2).design().objective());
        assertCost(STRAIGHT, 0.03, minima.get(minima.size() - 1).design().objective());
        assertEquals("the given shape", minima.get(minima.size() - 1).origin());
        assertTrue(minima.size() <= 4, "the best has a mirror image, and there are no other minima");
    }

    @Test
    @Tag("slow")
    void aRunThatIsInterruptedAgainAndAgainEndsOnTheSameBits() {
        Map<Integer, Snapshot> saved = new HashMap<>();
        var checkpoints = new Checkpoints() {
            @Override
            public Optional<Snapshot> load(int descent) {
                return Optional.ofNullable(saved.get(descent));
            }

            @Override
            public void save(int descent, Snapshot snapshot) {
                saved.put(descent, snapshot);
            }
        };
        int rows = BY_DEFAULT.history().size();
        for (int stop : new int[] {3, rows / 3, rows / 2, 3 * rows / 4, rows - 2}) {
            DesignResult partial = search(EFFORT, SearchOptions.DEFAULT).run(new Stopper(stop), checkpoints);
            assertEquals(Status.STOPPED, partial.status());
            assertTrue(partial.message().contains("interrupted"), partial.message());
        }
        var listener = new Stopper(Integer.MAX_VALUE);
        DesignResult resumed = search(EFFORT, SearchOptions.DEFAULT).run(listener, checkpoints);

        assertEquals(BY_DEFAULT.history(), resumed.history());
        assertEquals(BY_DEFAULT.history(), listener.heard);
        assertArrayEquals(
                BY_DEFAULT.design().mesh().coordinates(),
                resumed.design().mesh().coordinates());
    }

    private static final class Stopper implements DesignListener {
        private final List<Iteration> heard = new ArrayList<>();
        private final int rows;

        Stopper(int rows) {
            this.rows = rows;
        }

        @Override
        public void onIteration(Iteration row, Design current) {
            heard.add(row);
        }

        @Override
        public boolean wantsToStop() {
            return heard.size() >= rows;
        }
    }

    @Test
    void theLimitOnIterationsHoldsForAllDescentsTogether() {
        DesignResult result = run(new Effort(2400, Optional.of(600), 4), SearchOptions.DEFAULT);

        assertEquals(Status.STOPPED, result.status());
        assertEquals(5, result.history().size());
    }

    @Test
    void anEarlierResultIsTakenUpAsItIs() {
        Design first = from(Start.like(BY_DEFAULT.design().fluidMesh()), 0).design();

        assertCost(ONE_OUTLET, 0.04, first.objective());
        assertEquals(1 / 3.0, first.fluidFraction(), 0.01);
    }

    @Test
    @Tag("slow")
    void builtInStartsJoinThePorts() {
        Design holes = from(Start.HOLES, 0).design(),
                dense = from(Start.DENSITY, 0).design();

        assertTrue(holes.holes() >= 6 && holes.components() == 1, holes.holes() + " holes");
        assertEquals(1 / 3.0, dense.fluidFraction(), 0.03);
        assertTrue(dense.objective() < 1.3 * STRAIGHT * UNIT);
    }

    @Test
    void aGivenStartThatAllowsNoFlowIsRefusedWithTheReason() {
        assertRefused("leaves the port 'in2' cut off", (x, time) -> Math.abs(x[1] - 0.25) - 0.1);
        assertRefused("negative in the fluid", ScalarField.constant(1));
        assertRefused("level set of the start", (x, time) -> Math.log(x[0] - 1));
    }

    private static void assertRefused(String reason, ScalarField levelSet) {
        var refusal = assertThrows(IllPosedException.class, () -> from(Start.inside(levelSet), 0));
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal::getMessage);
    }
}
