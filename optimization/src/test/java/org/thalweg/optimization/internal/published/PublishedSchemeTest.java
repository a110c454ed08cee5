package org.thalweg.optimization.internal.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.optimization.internal.Channels.WIDTH;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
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
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.Dissipation;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;

class PublishedSchemeTest {
    private static final List<Constraint> QUARTER = List.of(new FluidFraction(0.25));

    /** The optimum, 32.84 rho q^3 / e^2, is that of an independent Taylor-Hood shape optimisation. */
    @Test
    @Tag("slow")
    void findsThePipeBendAtAnyScale() {
        double size = 1e-3, width = WIDTH * size;
        DesignResult result = run(bend(size, QUARTER, Fabrication.FREE), Workers.SERIAL, DesignListener.SILENT);
        assertEquals(Status.CONVERGED, result.status(), result::message);
        assertEquals(32.84, result.design().objective() * width * width, 0.02 * 32.84);
        assertEquals(0.25, result.design().fluidFraction(), 0.001);
        assertEquals(
                result.design().objective(),
                result.history().get(result.history().size() - 1).objective());
    }

    @Test
    @Tag("slow")
    void stopsWhenAskedWithTheSameDesignForAnyThreadCount() {
        DesignProblem problem = bend(1, QUARTER, Fabrication.FREE);
        DesignResult asked = run(problem, Workers.SERIAL, new StopAfter(3));
        try (var workers = Workers.of(3)) {
            DesignResult limited =
                    run(problem.withEffort(Effort.of(problem.effort().nodes(), 3)), workers, DesignListener.SILENT);
            assertEquals(Status.STOPPED, asked.status());
            assertEquals(Status.STOPPED, limited.status());
            assertEquals(4, limited.history().size());
            assertEquals(limited.history(), asked.history());
            assertArrayEquals(
                    limited.design().fluidMesh().coordinates(),
                    asked.design().fluidMesh().coordinates());
        }
    }

    @Test
    void saysWhatItCannotDo() {
        assertRefused(bend(1, List.of(), Fabrication.FREE), "fluid fraction");
        assertRefused(bend(1, QUARTER, new Fabrication(0.1, 0, List.of())), "least width");
        assertRefused(
                bend(1, QUARTER, Fabrication.FREE, new Boundary("top", Boundary.Role.WALL, new Condition.Slip())),
                "'top' slips");
    }

    private static void assertRefused(DesignProblem problem, String words) {
        String reason = PublishedScheme.refusal(problem).orElseThrow();
        assertTrue(reason.contains(words), reason);
        assertThrows(IllPosedException.class, () -> new PublishedScheme(problem, Workers.SERIAL, new Timings()));
    }

    private static DesignResult run(DesignProblem problem, Workers workers, DesignListener listener) {
        return new PublishedScheme(problem, workers, new Timings()).run(listener, Checkpoints.NONE);
    }

    private static DesignProblem bend(
            double size, List<Constraint> constraints, Fabrication fabrication, Boundary... walls) {
        SimplexMesh domain = Channels.box(
                size,
                size,
                new Port("in", 0, 0.8 * size, WIDTH * size, 0.1 * size),
                new Port("out", 0.8 * size, 0, WIDTH * size, 0.1 * size));
        List<Boundary> boundaries = new ArrayList<>(List.of(Channels.inlet("in"), Channels.outlet("out")));
        boundaries.addAll(List.of(walls));
        return new DesignProblem(
                domain,
                domain.group(PolygonMesher.DOMAIN, 2).orElseThrow().labels(),
                FlowProblem.of(new Fluid(1, 0.5), boundaries),
                new Dissipation(),
                constraints,
                fabrication,
                Effort.of(1200, PublishedScheme.DEFAULT_ITERATIONS));
    }

    private static final class StopAfter implements DesignListener {
        private int rowsLeft;

        StopAfter(int rows) {
            rowsLeft = rows;
        }

        @Override
        public void onIteration(Iteration row, Design current) {
            rowsLeft--;
        }

        @Override
        public boolean wantsToStop() {
            return rowsLeft <= 0;
        }
    }
}
