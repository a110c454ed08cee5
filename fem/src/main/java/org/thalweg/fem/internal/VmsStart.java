package org.thalweg.fem.internal;

import java.util.Arrays;
import org.thalweg.fem.internal.vms.CellTerms.Balance;
import org.thalweg.fem.internal.vms.Inertia;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.field.VectorField;

/**
 * A velocity made free of divergence at time zero, with the pressure and the acceleration that it implies. Both come from
 * very short steps of the ordinary equations, so they suit the steps that follow.
 */
final class VmsStart {
    /** Of the time in which a cell's momentum is renewed. In a step so short only the pressure acts: it projects. */
    private static final double IMPULSE = 1e-14;

    /** Of the same time: short, but long enough for the change of the velocity to stand out from rounding. */
    private static final double INSTANT = 1e-7;

    /** One leaves a little divergence to the subscales, whose decay would then spoil the first pressures. */
    private static final int PROJECTIONS = 3;

    private final FlowEquations equations;
    private final StepSolver solver;
    private final int dim;
    private final double[] state;
    private final double[] acceleration;
    private final Balance balance;

    VmsStart(FlowEquations equations, StepSolver solver, VectorField initial) {
        this.equations = equations;
        this.solver = solver;
        SimplexMesh mesh = equations.mesh();
        dim = mesh.dim();
        double[] velocity = States.atVertices(mesh, initial, 0, "the initial velocity");
        double cellTime = cellTime(
                Math.max(Vectors.maxAbs(velocity), equations.constraints().speed()));

        double[] none = new double[mesh.cellCount() * Inertia.subscalesPerCell(dim)], subscales = none;
        for (int pass = 0; pass < PROJECTIONS; pass++) {
            double[] given = withoutPressure(velocity);
            FlowEquations impulse = equations.with(inertia(IMPULSE * cellTime, given, none));
            double[] projected = solve(impulse, given);
            velocity = States.vectors(dim, projected);
            subscales = impulse.balance(projected).subscales();
        }

        double[] before = withoutPressure(velocity);
        double instant = INSTANT * cellTime;
        FlowEquations soon = equations.at(instant).with(inertia(instant, before, subscales));
        double[] after = soon.levelled(solve(soon, before));
        state = States.of(dim, velocity, States.scalars(dim, after));
        acceleration = new double[state.length];
        Arrays.setAll(acceleration, at -> (after[at] - state[at]) / instant);
        balance = new Balance(soon.balance(after).residual(), subscales);
    }

    double[] state() {
        return state;
    }

    /** Laid out like a state. */
    double[] acceleration() {
        return acceleration;
    }

    Balance balance() {
        return balance;
    }

    private double[] withoutPressure(double[] velocity) {
        return States.of(dim, velocity, new double[velocity.length / dim]);
    }

    private Inertia inertia(double step, double[] from, double[] subscales) {
        return new Inertia(equations.problem().fluid().density() / step, from, subscales);
    }

    private double[] solve(FlowEquations step, double[] from) {
        return solver.solve(step, from, from)
                .orElseThrow(() -> new SolveFailedException(
                        "the initial velocity cannot be made free of divergence. Look for flat cells in the mesh"));
    }

    private double cellTime(double speed) {
        FlowProblem problem = equations.problem();
        double drag = problem.drag() / problem.fluid().density();
        return 1 / (problem.fluid().passageRate(speed, equations.meanSpacing()) + drag);
    }
}
