package org.thalweg.fem.internal;

import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/** Stokes flow on polygons and polyhedra, which the solver splits into simplices. */
class SplitMeshTest {
    private static final ScalarField ZERO = ScalarField.constant(0);

    /** The problem of Bercovier and Engelman, as in the FVCA8 benchmark (Boyer and Omnes, 2017). */
    private static final VectorField EDDY = Flows.vector((x, t) -> g(x[0], x[1]), (x, t) -> -g(x[1], x[0]));

    private static final FlowProblem STIRRED = Flows.problem(1)
            .withForce(Flows.vector((x, t) -> h(x[0], x[1]) + x[1] - 0.5, (x, t) -> -h(x[1], x[0]) + x[0] - 0.5))
            .withoutConvection();

    @ParameterizedTest
    @EnumSource(names = {"KERSHAW", "POLYGONS", "LOCALLY_REFINED"})
    void theVelocityConvergesAtSecondOrder(Family family) {
        double coarse =
                solve(mesh(family, 16), STIRRED).errorsAgainst(EDDY, ZERO).velocityL2();
        double fine = solve(mesh(family, 32), STIRRED).errorsAgainst(EDDY, ZERO).velocityL2();
        assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.3);
        assertTrue(fine < 0.05, "the error is " + fine);
    }

    @Test
    void stokesFlowKnowsNothingOfTheDensity() {
        FlowProblem light = Flows.channel(1).withoutConvection();
        VmsSolution first = solve(mesh(Family.KERSHAW, 8), light);
        VmsSolution second = solve(mesh(Family.KERSHAW, 8), light.withFluid(new Fluid(1e9, 1)));
        assertArrayEquals(first.field().velocity(), second.field().velocity());
        assertEquals(first.figures().dissipation(), second.figures().dissipation());
    }

    @ParameterizedTest
    @EnumSource(names = {"POLYGONS", "VORONOI", "RANDOM"})
    void aCoarseOutlineTellsASourceFromTheErrorOfInterpolation(Family family) {
        VectorField potential = (x, t, out) -> {
            out[0] = exp(3 * x[0]) * cos(3 * x[1]);
            out[1] = -exp(3 * x[0]) * sin(3 * x[1]);
        };
        VmsSolution flow = solve(mesh(family, 4), Flows.enclosed(1, potential).withoutConvection());
        assertEquals(0, flow.figures().massImbalance(), 1e-12);
        assertEquals(0, flow.errorsAgainst(potential, ZERO).velocityL2(), 0.15);

        FlowProblem source = Flows.enclosed(1, (x, t, out) -> out[0] = exp(3 * x[0]));
        assertThrows(IllPosedException.class, () -> solve(mesh(family, 4), source));
    }

    private static double g(double x, double y) {
        return -256 * x * x * (x - 1) * (x - 1) * y * (y - 1) * (2 * y - 1);
    }

    private static double h(double x, double y) {
        return 256 * (x * x * (x - 1) * (x - 1) * (12 * y - 6) + y * (y - 1) * (2 * y - 1) * (12 * x * x - 12 * x + 2));
    }

    private static Mesh mesh(Family family, int cellsASide) {
        double[] max = new double[family.dim()];
        int[] cells = new int[family.dim()];
        Arrays.fill(max, 1);
        Arrays.fill(cells, cellsASide);
        return family.mesh(new double[family.dim()], max, cells);
    }

    private static VmsSolution solve(Mesh mesh, FlowProblem problem) {
        return Flows.solver().solve(mesh, problem, FlowSolver.Listener.SILENT);
    }
}
