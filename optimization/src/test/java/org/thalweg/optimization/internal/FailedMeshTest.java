package org.thalweg.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.optimization.internal.goal.Constraint;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.shape.Shape;

/** The failure comes from a constraint, which is the one part of making a design that a test can replace. */
class FailedMeshTest {
    private static final FluidFraction FRACTION = new FluidFraction(0.25);

    private int failuresToCome;

    private final class Failing implements Constraint {
        @Override
        public String name() {
            return FRACTION.name();
        }

        @Override
        public boolean dependsOnFlow() {
            return false;
        }

        @Override
        public double value(Shape shape, VmsSolution flow) {
            if (failuresToCome > 0) {
                failuresToCome--;
                throw new MeshException("a cell is flat");
            }
            return FRACTION.value(shape, flow);
        }

        @Override
        public double[] shapeDerivative(Shape shape, VmsSolution flow) {
            return FRACTION.shapeDerivative(shape, flow);
        }
    }

    private Descent descent() {
        DesignProblem bend = Channels.bend(2, 500);
        var workshop = new Workshop(
                new DesignProblem(
                        bend.domain(),
                        bend.designLabels(),
                        bend.flow(),
                        bend.objective(),
                        List.of(new Failing()),
                        bend.fabrication(),
                        bend.effort()),
                Workers.SERIAL,
                new Timings());
        return new Descent(workshop, workshop.start());
    }

    @Test
    void aStepWithoutAMeshIsTriedAgainShorter() {
        Descent descent = descent();
        failuresToCome = 1;

        List<Iteration> rows = descent.run(
                        Descent.Until.FINAL_OPTIMUM, () -> descent.history().size() < 3, () -> {})
                .history();

        assertFalse(rows.get(1).accepted());
        assertTrue(rows.get(2).accepted());
        assertTrue(rows.get(2).step() < rows.get(1).step());
    }

    @Test
    void theLastGoodDesignOutlastsAnyNumberOfFailures() {
        Descent descent = descent();
        Design good = descent.design();
        failuresToCome = Integer.MAX_VALUE;

        DesignResult end = descent.run(Descent.Until.FINAL_OPTIMUM, () -> true, () -> {});

        assertEquals(DesignResult.Status.FAILED, end.status());
        assertTrue(end.message().contains("a cell is flat"));
        assertSame(good, end.design());
    }
}
