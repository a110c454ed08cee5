package org.thalweg.fem.internal;

import java.util.Optional;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.steady.SteadyEquations;

/** The {@link FlowEquations} with their linear solver. The residual is measured in the {@link FreeUnknowns}. */
final class VmsEquations implements SteadyEquations {
    private final JacobianSolver linear;
    private final Timings timings;
    private final Medium fluid;
    private final int dim;
    private final BlockMatrix jacobian;
    private FlowEquations equations;

    VmsEquations(FlowEquations equations, JacobianSolver linear, Timings timings) {
        this.equations = equations;
        this.linear = linear;
        this.timings = timings;
        fluid = equations.medium();
        dim = equations.mesh().dim();
        jacobian = equations.newMatrix();
    }

    /** Under the latest {@link #lift}. */
    FlowEquations equations() {
        return equations;
    }

    void lift(double[] force) {
        equations = equations.withLift(force);
    }

    /** See {@link BuoyantEquations#flowInverse}. */
    Optional<LinearOperator> inverse(double[] state, double rate) {
        fillJacobian(fluid, state, rate);
        FreeUnknowns unknowns = equations.unknowns();
        return linear.inverse(jacobian, unknowns)
                .map(inverse -> LinearOperator.of(state.length, (residual, change) -> {
                    inverse.apply(residual, change);
                    System.arraycopy(unknowns.extend(change), 0, change, 0, change.length);
                }));
    }

    @Override
    public FlowProblem problem() {
        return equations.problem();
    }

    @Override
    public int nodes() {
        return equations.mesh().vertexCount();
    }

    @Override
    public double[] stateAtRest() {
        return equations.stateAtRest();
    }

    @Override
    public double[] residual(double[] state) {
        return residual(fluid, state);
    }

    @Override
    public double sizeOf(double[] state) {
        return equations.unknowns().sizeOf(state);
    }

    @Override
    public Optional<double[]> creepingStep(double[] rest, double linearTolerance) {
        Medium creeping = fluid.creeping();
        Optional<double[]> step = step(creeping, rest, residual(creeping, rest), 0, linearTolerance);
        if (step.isEmpty()) {
            linear.stall().ifPresent(failure -> {
                throw failure;
            });
        }
        return step;
    }

    @Override
    public Optional<double[]> step(double[] state, double[] residual, double rate, double linearTolerance) {
        return step(fluid, state, residual, rate, linearTolerance);
    }

    @Override
    public double[] inertia(double[] change, double rate) {
        double[] inertia = new double[change.length];
        for (int vertex = 0; vertex < nodes(); vertex++) {
            for (int at = vertex * (dim + 1), axis = 0; axis < dim; axis++) {
                inertia[at + axis] = rate * mass(vertex) * change[at + axis];
            }
        }
        return equations.unknowns().restrict(inertia);
    }

    @Override
    public double passageRate(double[] state) {
        return problem()
                .fluid()
                .passageRate(
                        Vectors.maxAbs(States.vectors(dim, state)),
                        equations.mesh().bounds().diagonal());
    }

    @Override
    public void discardFactors() {
        linear.discardFactors();
    }

    @Override
    public Optional<SteadyEquations> withoutExtrapolation() {
        FlowEquations milder = equations.withoutExtrapolation();
        return Optional.of(new VmsEquations(milder, linear.likewiseFor(milder), timings));
    }

    private double[] residual(Medium of, double[] state) {
        return timings.measure("assembly", () -> equations.residual(of, state));
    }

    private Optional<double[]> step(Medium of, double[] state, double[] residual, double rate, double linearTolerance) {
        fillJacobian(of, state, rate);
        return linear.solve(jacobian, Orientation.PLAIN, equations.unknowns(), residual, linearTolerance)
                .map(free -> {
                    Vectors.scale(-1, free);
                    return equations.unknowns().extend(free);
                });
    }

    private void fillJacobian(Medium of, double[] state, double rate) {
        timings.run("assembly", () -> {
            equations.cellTerms().fillJacobian(of, state, jacobian);
            if (rate > 0) {
                addInertia(rate);
            }
            equations.applyBoundaryConditions(of, state, jacobian);
        });
    }

    private void addInertia(double rate) {
        int b = dim + 1;
        for (int vertex = 0; vertex < nodes(); vertex++) {
            for (int axis = 0; axis < dim; axis++) {
                jacobian.values()[(jacobian.blockIndex(vertex, vertex) * b + axis) * b + axis] += rate * mass(vertex);
            }
        }
    }

    private double mass(int vertex) {
        return problem().fluid().density() * equations.cellTerms().sizes().lumpedVolume(vertex);
    }
}
