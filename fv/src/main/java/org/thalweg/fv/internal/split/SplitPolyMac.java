package org.thalweg.fv.internal.split;

import java.util.Optional;
import java.util.function.Supplier;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.time.HeatedStepper;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeScheme;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Transient flow by the split of Bacq, Gerschenfeld and Ndjinga (hal-04510234, section 4): each step predicts the velocity
 * under the old pressure, and then corrects both so that mass is conserved. With several {@link Passes} and a shift, it is
 * the Helmholtz pressure method.
 */
public record SplitPolyMac(
        double upwind,
        TimeScheme scheme,
        SaddleSolver.Kind preconditioner,
        Passes passes,
        Workers workers,
        Timings timings)
        implements TransientSolver {
    @Override
    public Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        return stepper(mesh, problem, initial, Aim.IN_TIME);
    }

    /** Marches to the steady state, from rest and from this temperature if there is one. */
    public FlowSolver steady(Optional<ScalarField> temperature) {
        return new SteadyMarch(
                (mesh, problem, initial) -> stepper(mesh, problem.withLightSolids(), initial, Aim.STEADY_STATE),
                temperature);
    }

    private enum Aim {
        IN_TIME,
        STEADY_STATE
    }

    private Stepper stepper(Mesh mesh, FlowProblem problem, InitialState initial, Aim aim) {
        FluidPart<Mesh> part = FluidPart.ofAny(mesh, problem);
        FlowSystem flow = timings.measure(
                "assembly", () -> new FlowSystem(part.fluid(), part.restrict(problem), upwind, workers));
        Drive drive = flow.driveAt(0);
        Supplier<SplitStepper> start = () -> {
            SplitStepper stepper =
                    timings.measure("start", () -> new SplitStepper(flow, drive, this, initial.velocity()));
            if (aim == Aim.STEADY_STATE) {
                stepper.aimAtSteadyState();
            }
            return stepper;
        };
        if (problem.heat().isEmpty()) {
            return start.get();
        }
        HeatSystem heat = timings.measure("heat", () -> new HeatSystem(part, problem, flow));
        if (aim == Aim.STEADY_STATE) {
            heat.requireSteadyState();
        }
        double[] first = heat.initial(initial.temperature());
        var heated = new SplitHeat(heat, first, drive, start);
        return new HeatedStepper(heated.flow(), heated, mesh, problem, scheme, first);
    }
}
