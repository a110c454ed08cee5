package org.thalweg.fv.internal.nodal;

import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Pseudo-compressible flow at the nodes of a uniform box. The schemes have no bulk viscosity, and take the initial state as
 * it is, with a uniform or hydrostatic pressure if none is given.
 */
public record NodalSolver(Scheme scheme, CompressibleModel model, Workers workers) implements TransientSolver {
    static final String OTHER_SCHEME = "set solver.scheme = \"rk3\"";

    /** The formulas at a wall reach three nodes inward. */
    private static final int FEWEST_CELLS = 3;

    public enum Scheme {
        /** For Chorin's equation alone. */
        LEAPFROG,
        MACCORMACK
    }

    public NodalSolver {
        if (scheme == Scheme.LEAPFROG && model.equation() != PressureEquation.CHORIN) {
            throw new IllegalArgumentException(
                    "leapfrog amplifies a pressure that diffuses, as in " + model.equation());
        }
    }

    @Override
    public Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        if (scheme == Scheme.MACCORMACK && problem.heat().isPresent()) {
            throw new IllPosedException("maccormack has no equation for the temperature; " + OTHER_SCHEME);
        }
        var flow = new NodalFlow(gridOf(mesh, problem), problem, model, initial);
        var rates = new NodalRates(flow, workers);
        Integrator integrator = switch (scheme) {
            case LEAPFROG -> new Leapfrog(flow, rates);
            case MACCORMACK -> new MacCormack(flow, rates, model.marchesToSteadyState() ? 2 : 1);
        };
        return new NodalStepper(flow, integrator);
    }

    private static NodalGrid gridOf(Mesh mesh, FlowProblem problem) {
        if (!(mesh instanceof BoxGrid box)) {
            throw new IllPosedException("a nodal scheme needs a grid on a box; give domain.box and mesh.cells, with"
                    + " whole sides as boundaries, or " + OTHER_SCHEME);
        }
        var grid = new NodalGrid(box, problem);
        for (int axis = 0; axis < box.dim(); axis++) {
            if (!box.isUniform(axis)) {
                throw new IllPosedException("a nodal scheme needs equal cells, but these are stretched along "
                        + "xyz".charAt(axis) + "; remove mesh.stretch, or " + OTHER_SCHEME);
            }
            if (!grid.isPeriodic(axis) && box.cells(axis) < FEWEST_CELLS) {
                throw new IllPosedException("a nodal scheme needs " + FEWEST_CELLS + " cells between the sides along "
                        + "xyz".charAt(axis) + "; raise mesh.cells");
            }
        }
        return grid;
    }
}
