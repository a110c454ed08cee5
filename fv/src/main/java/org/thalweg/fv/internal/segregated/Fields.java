package org.thalweg.fv.internal.segregated;

import java.util.Optional;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;

/** A problem on a mesh, with the present velocity, pressure and temperature. At first only the boundary moves. */
public final class Fields {
    /**
     * The rate of pseudo-time, over those of buoyancy and passage. The temperature sees the old velocity, so internal waves
     * would grow below one half.
     */
    private static final double RATE = 0.6;

    private final FlowSystem flow;
    private final Drive drive;
    private final Scales scales;
    private final StaggeredState state;
    private final Optional<Temperature> temperature;
    private final boolean heatMovesFluid;

    /** For {@code upwind}, see {@link org.thalweg.fv.internal.operator.Convection}. */
    public Fields(
            Mesh mesh,
            FlowProblem problem,
            Optional<ScalarField> initialTemperature,
            double upwind,
            Workers workers,
            Timings timings) {
        FluidPart<Mesh> part = FluidPart.ofAny(mesh, problem);
        flow = new FlowSystem(part.fluid(), part.restrict(problem), upwind, workers);
        drive = flow.driveAt(0);
        scales = new Scales(flow);
        state = new StaggeredState(flow.grid());
        drive.values().impose(state.velocity());
        temperature = problem.heat().map(heat -> new Temperature(part, problem, flow, initialTemperature, timings));
        heatMovesFluid = problem.heat()
                .filter(heat -> heat.buoyancy().isPresent() || heat.gas().isPresent())
                .isPresent();
    }

    public FlowSystem flow() {
        return flow;
    }

    public Drive drive() {
        return drive;
    }

    public Scales scales() {
        return scales;
    }

    public StaggeredState state() {
        return state;
    }

    public Optional<Temperature> temperature() {
        return temperature;
    }

    /** Takes the data of the boundary, the force and the sources from another time. */
    public void moveTo(double time) {
        drive.moveTo(time);
        drive.values().impose(state.velocity());
        temperature.ifPresent(heat -> heat.drive().moveTo(time));
    }

    /** Gives the drive Boussinesq's force of the present temperature. */
    public void updateLift() {
        temperature.ifPresent(
                heat -> heat.system().lift().ifPresent(lift -> lift.fill(heat.excess(), heat.drive(), drive.lift())));
    }

    /** The inverse of the velocity's step in pseudo-time, before any {@link Caution}. */
    public double pseudoRate() {
        return RATE * (temperature.map(Temperature::frequency).orElse(0.0) + scales.passageRate(state.velocity()));
    }

    /** The same for the temperature, which needs no steps unless it acts on the flow. */
    public double pseudoRateOf(Temperature heat) {
        double carrying = scales.speedOf(state.velocity()) / scales.length();
        return heatMovesFluid ? RATE * (heat.frequency() + carrying + heat.diffusionRate()) : 0;
    }

    /** Throws an {@link IllPosedException} if the problem singles out no steady state. */
    void requireSteadyState() {
        if (flow.boundaries().freeFaces().length == flow.grid().faceCount()
                && flow.problem().drag() == 0) {
            throw new IllPosedException("nothing holds the fluid, so no steady flow is singled out; give a wall or a"
                    + " velocity somewhere, or follow the flow in time");
        }
        temperature.ifPresent(heat -> heat.system().requireSteadyState());
    }

    /** Takes the velocity that has carried the heat. */
    public StaggeredSolution steadySolution(double[] carrier, long linearIterations) {
        int unknowns = temperature.map(heat -> heat.excess().length).orElse(0);
        return solution(carrier, new double[carrier.length], new double[unknowns], linearIterations);
    }

    /** Takes the rates of change of velocity and temperature too. */
    public StaggeredSolution solution(
            double[] carrier, double[] acceleration, double[] warming, long linearIterations) {
        return new StaggeredSolution(
                flow,
                state,
                acceleration,
                drive,
                linearIterations,
                temperature.map(heat -> heat.system().solution(heat.excess(), warming, carrier, heat.drive())));
    }
}
