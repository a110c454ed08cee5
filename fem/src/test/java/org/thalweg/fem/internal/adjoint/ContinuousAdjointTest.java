package org.thalweg.fem.internal.adjoint;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.fem.internal.TotalPressureInflow;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;

/** A bump grows on the upper wall of an S-shaped channel. The discrete adjoint knows what that saves. */
class ContinuousAdjointTest {
    private static final double LENGTH = 3;

    private static final Condition OPEN = new Condition.Pressure(ScalarField.constant(5), Condition.Opening.DO_NOTHING);

    @Test
    void agreesWithTheDiscreteAdjointInFastFlow() {
        assertConverges(channel(40, OPEN));
    }

    @Test
    void agreesWhereTheOutflowIsGiven() {
        assertConverges(channel(40, new Condition.FlowRate(1)));
    }

    @Test
    void agreesInAShallowChannel() {
        assertConverges(channel(40, OPEN).withDrag(1));
    }

    /** Gradients in the cells at the wall are of first order. */
    private static void assertConverges(FlowProblem problem) {
        double coarse = mismatch(problem, 16), fine = mismatch(problem, 32);
        assertTrue(Math.abs(fine) < 0.05 && Math.abs(fine) < 0.6 * Math.abs(coarse), coarse + " and " + fine);
    }

    private static FlowProblem channel(double reynolds, Condition outlet) {
        return FlowProblem.of(
                new Fluid(2, 2 / reynolds),
                List.of(
                        new Boundary("left", Boundary.Role.INLET, new Condition.FlowRate(-1)),
                        new Boundary("right", Boundary.Role.OUTLET, outlet)));
    }

    private static double mismatch(FlowProblem problem, int across) {
        SimplexMesh box = BoxMesher.mesh(new double[2], new double[] {LENGTH, 1}, new int[] {2 * across, across});
        double[] bent = box.coordinates().clone(), move = new double[bent.length];
        for (int at = 0; at < bent.length; at += 2) {
            double phase = Math.PI * bent[at] / LENGTH, height = (1 - Math.cos(Math.PI * bent[at + 1])) / 2;
            move[at + 1] = height * Math.pow(Math.sin(phase), 4);
            bent[at + 1] = height + 0.4 * Math.cos(phase);
        }
        SimplexMesh mesh = box.withCoordinates(bent);
        VmsSolution flow =
                new VmsSolver(Workers.SERIAL, new Timings()).solve(mesh, problem, FlowSolver.Listener.SILENT);
        double[] sensitivity = new ContinuousAdjoint(flow, Workers.SERIAL).wallSensitivity();
        double[] normal = new double[2];
        double saved = 0;
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            double length = mesh.fillFacetNormal(facet, normal);
            for (int end = 0; end < 2; end++) {
                double outward = Vectors.dot(move, 2 * mesh.facets().vertices()[2 * facet + end], normal, 0, 2);
                saved += sensitivity[mesh.cellOfFacet(facet)] * outward * length / 2;
            }
        }
        return -saved / Vectors.dot(flow.shapeDerivative(new TotalPressureInflow()), move) - 1;
    }
}
