package org.thalweg.fv.internal.steady;

import java.util.Optional;
import org.thalweg.fv.internal.coupled.CoupledSolver;
import org.thalweg.fv.internal.coupled.CoupledSystem;
import org.thalweg.fv.internal.coupled.Linearisation;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.steady.SteadyEquations;

/** The coupled system with its linear solver. */
final class PolyMacEquations implements SteadyEquations {
    private final CoupledSystem system;
    private final FlowSystem flow;
    private final CoupledSolver linear;
    private final Timings timings;

    PolyMacEquations(CoupledSystem system, CoupledSolver linear, Timings timings) {
        this.system = system;
        this.linear = linear;
        this.timings = timings;
        flow = system.flow();
    }

    @Override
    public FlowProblem problem() {
        return flow.problem();
    }

    @Override
    public int nodes() {
        return flow.mesh().vertexCount();
    }

    @Override
    public double[] stateAtRest() {
        return new double[system.size()];
    }

    @Override
    public double[] residual(double[] state) {
        return timings.measure("assembly", () -> system.residual(state));
    }

    @Override
    public double sizeOf(double[] state) {
        return Vectors.norm(state);
    }

    @Override
    public Optional<double[]> creepingStep(double[] rest, double linearTolerance) {
        Optional<double[]> step =
                solve(new Linearisation(system, Optional.empty(), 0), system.creepingResidual(rest), linearTolerance);
        if (step.isEmpty() && linear.iterations() > 0) {
            throw new SolveFailedException(
                    "the iterative solver does not converge even for creeping flow; look for very"
                            + " skewed or flat cells in the mesh, or try solver.linear = \"direct\"");
        }
        return step;
    }

    @Override
    public Optional<double[]> step(double[] state, double[] residual, double rate, double linearTolerance) {
        return solve(jacobianAt(state, rate), residual, linearTolerance);
    }

    Optional<LinearOperator> inverse(double[] state, double rate) {
        return linear.inverse(jacobianAt(state, rate));
    }

    private Linearisation jacobianAt(double[] state, double rate) {
        Optional<StaggeredState> about = problem().convects() ? Optional.of(system.stateOf(state)) : Optional.empty();
        return new Linearisation(system, about, rate);
    }

    private Optional<double[]> solve(Linearisation jacobian, double[] residual, double tolerance) {
        Optional<double[]> step = linear.solve(jacobian, residual, tolerance);
        step.ifPresent(change -> Vectors.scale(-1, change));
        return step;
    }

    @Override
    public double[] inertia(double[] change, double rate) {
        double[] momentum =
                flow.operators().faceHodge().times(system.changeOf(change).velocity());
        Vectors.scale(rate * problem().fluid().density(), momentum);
        return system.rowsOf(
                momentum,
                new double[flow.grid().edgeCount()],
                new double[flow.grid().cellCount()]);
    }

    @Override
    public double passageRate(double[] state) {
        return problem()
                .fluid()
                .passageRate(
                        Vectors.maxAbs(system.stateOf(state).velocity()),
                        flow.mesh().bounds().diagonal());
    }

    @Override
    public void discardFactors() {
        linear.discardSetUp();
    }

    @Override
    public Optional<SteadyEquations> withoutExtrapolation() {
        var milder = new FlowSystem(
                flow.mesh(), problem().withoutExtrapolation(), flow.convection().upwind(), flow.workers());
        return Optional.of(new PolyMacEquations(new CoupledSystem(milder, system.drive()), linear, timings));
    }
}
