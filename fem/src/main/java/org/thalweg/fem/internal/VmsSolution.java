package org.thalweg.fem.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.fem.internal.FlowFunctional.Partials;
import org.thalweg.fem.internal.heat.Carrier;
import org.thalweg.fem.internal.heat.HeatAdjoint;
import org.thalweg.fem.internal.heat.HeatEquations;
import org.thalweg.fem.internal.heat.HeatFunctional;
import org.thalweg.fem.internal.heat.NodalHeat;
import org.thalweg.fem.internal.heat.Storage;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.coupled.CoupledMultigrid.Orientation;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;

/** A steady flow and its sensitivities. It keeps the solver's last LU factors or multigrid for the adjoint. Not thread-safe. */
public final class VmsSolution implements FlowSolution {
    /** The adjoint's right side is of the size of its solution, so it needs fewer digits than the flow's residual. */
    private static final double ADJOINT_SLACK = 10;

    private final FlowEquations equations;
    private final double[] state;
    private final JacobianSolver linear;
    private final double tolerance;
    private final Timings timings;
    private final DiscreteFlow flow;
    private final FlowField field;
    private final Optional<NodalHeat> heat;
    private @Nullable FlowFigures figures;
    private @Nullable Jacobians jacobians;

    /** Before and after the boundary conditions. All adjoints of this flow share them. */
    private record Jacobians(BlockMatrix ofCells, BlockMatrix whole) {}

    VmsSolution(FlowEquations equations, double[] state, JacobianSolver linear, double tolerance, Timings timings) {
        this.equations = equations;
        this.state = state;
        this.linear = linear;
        this.tolerance = tolerance;
        this.timings = timings;
        flow = new DiscreteFlow(equations, state);
        field = flow.field();
        heat = Optional.empty();
    }

    private VmsSolution(VmsSolution same, NodalHeat heat) {
        equations = same.equations;
        state = same.state;
        linear = same.linear;
        tolerance = same.tolerance;
        timings = same.timings;
        flow = same.flow;
        field = same.field;
        this.heat = Optional.of(heat);
    }

    /** This flow with the steady temperature that it leads to. Its mesh must be the fluid part of the heat's. */
    public VmsSolution heated(HeatEquations heatEquations) {
        var carrier = new Carrier(
                heatEquations.part(), flow.velocity(), equations.cellTerms().drift(equations.medium(), state));
        return new VmsSolution(
                this, heatEquations.system(carrier, 0, Storage.STEADY).solve());
    }

    @Override
    public Optional<HeatSolution> heat() {
        return heat.map(HeatSolution.class::cast);
    }

    /** What functionals of the temperature are computed from. */
    public NodalHeat nodalHeat() {
        return heat.orElseThrow(() -> new IllegalStateException("this flow carries no heat"));
    }

    @Override
    public FlowField field() {
        return field;
    }

    @Override
    public FlowFigures figures() {
        if (figures == null) {
            figures = Figures.of(flow);
        }
        return figures;
    }

    public FlowProblem problem() {
        return equations.problem();
    }

    /** What functionals are computed from. */
    public DiscreteFlow discrete() {
        return flow;
    }

    /** Serves any other matrix on the vertices of this mesh. After a solve by multigrid, the first call has to make it. */
    public SymbolicAnalysis analysis() {
        return linear.analysis();
    }

    /** The steps of GMRES with multigrid so far, for this flow, its adjoints and the flows that share its solver. */
    public int multigridIterations() {
        return linear.multigridIterations();
    }

    Drag drag() {
        return equations.cellTerms().drag();
    }

    JacobianSolver linear() {
        return linear;
    }

    /** Hands the factors' memory, which is most of a solution's, to the solver's next solve. A later derivative has to compute them again. */
    public void releaseFactors() {
        linear.release();
        heat.ifPresent(NodalHeat::releaseFactors);
        jacobians = null;
    }

    public double value(FlowFunctional functional) {
        return functional.value(flow);
    }

    /**
     * The total derivative of the functional with respect to the coordinates, {@code [vertex * dim + axis]}, by the
     * discrete adjoint.
     *
     * <p>It is exact at inner vertices and on still walls. At a vertex of a port, a moving wall or a slip boundary it
     * holds the cells' part only, as if the boundary's facets, normals and values stayed as they are. A body force moves
     * with the vertices, which is exact if it is uniform.
     *
     * @throws SolveFailedException if the flow lies at a bifurcation, where it has no derivative
     */
    public double[] shapeDerivative(FlowFunctional functional) {
        return timings.measure("adjoint", () -> differentiate(Partials.of(functional, flow), new double[state.length]));
    }

    /**
     * The same for a figure of the temperature in a flow without buoyancy, with respect to the coordinates of fluid and solid.
     * The adjoint of the heat gives the load for that of the flow. It is exact at all vertices inside the outline.
     */
    public double[] shapeDerivative(HeatFunctional functional) {
        return timings.measure("adjoint", () -> {
            var ofHeat = new HeatAdjoint(nodalHeat(), functional);
            var partials = new Partials(flow);
            Vectors.addScaled(1, ofHeat.byVelocity(), partials.velocity());
            double[] byState = new double[state.length];
            equations
                    .cellTerms()
                    .addDriftDerivatives(equations.medium(), state, ofHeat.byDrift(), byState, partials.coordinates());
            double[] derivative = nodalHeat()
                    .equations()
                    .part()
                    .spread(differentiate(partials, byState), equations.mesh().dim());
            Vectors.addScaled(1, ofHeat.byCoordinates(), derivative);
            return derivative;
        });
    }

    /** The total derivative of the functional with respect to the drag in each cell. Throws as {@link #shapeDerivative}. */
    public double[] dragDerivative(FlowFunctional functional) {
        return timings.measure(
                "adjoint",
                () -> equations
                        .cellTerms()
                        .dragDerivative(equations.medium(), state, adjoint(Partials.of(functional, flow))));
    }

    /**
     * The field {@code v}, {@code [vertex * dim + axis]}, for which a small body force {@code f} changes the functional by
     * the integral of {@code -f . v}. For the dissipation of a creeping flow with given flow rates it is the velocity.
     */
    public double[] adjointVelocity(FlowFunctional functional) {
        return timings.measure(
                "adjoint", () -> States.vectors(equations.mesh().dim(), adjoint(Partials.of(functional, flow))));
    }

    private double[] differentiate(Partials partials, double[] moreByState) {
        if (equations.seams().exist()) {
            throw new IllPosedException(
                    "a periodic flow has no derivative with respect to its shape here, since its sides"
                            + " must move as one; use slip boundaries or ports instead");
        }
        double[] derivative =
                equations.cellTerms().shapeDerivative(equations.medium(), state, adjoint(partials, moreByState));
        Vectors.addScaled(1, partials.coordinates(), derivative);
        return derivative;
    }

    private double[] adjoint(Partials partials) {
        return adjoint(partials, new double[state.length]);
    }

    /** The weights with which a change of the cells' residual changes the functional, laid out like the state. */
    private double[] adjoint(Partials partials, double[] moreByState) {
        int dim = equations.mesh().dim();
        Jacobians kept = jacobians();

        // The reactions are rows of the cells' residual, so their partials act as weights of it, as the adjoint does.
        double[] weights =
                States.of(dim, partials.reactions(), new double[equations.mesh().vertexCount()]);
        double[] byState = new double[state.length];
        kept.ofCells().transposed().apply(weights, byState);
        Vectors.addScaled(1, States.of(dim, partials.velocity(), partials.pressure()), byState);
        Vectors.addScaled(1, moreByState, byState);
        keepMeanPressureZero(byState, partials.coordinates());

        double[] adjoint = linear.solve(
                        kept.whole(),
                        Orientation.TRANSPOSED,
                        equations.unknowns(),
                        equations.unknowns().restrict(byState),
                        Math.min(1e-2, ADJOINT_SLACK * tolerance))
                .orElseThrow(() -> linear.stall()
                        .orElseGet(() ->
                                new SolveFailedException("the adjoint equations are singular, so the flow lies at a"
                                        + " bifurcation; try a slightly different viscosity or flow rate")));
        Vectors.addScaled(-1, equations.unknowns().extend(adjoint), weights);
        return weights;
    }

    private Jacobians jacobians() {
        if (equations.freeOutlets().exist()) {
            throw new IllPosedException("a flow with a zero-gradient or lagged outlet has no adjoint here; use the"
                    + " condition do-nothing or traction-free");
        }
        if (jacobians == null) {
            BlockMatrix ofCells = equations.newMatrix(), whole = equations.newMatrix();
            equations.cellTerms().fillJacobian(equations.medium(), state, ofCells);
            System.arraycopy(ofCells.values(), 0, whole.values(), 0, whole.values().length);
            equations.applyBoundaryConditions(equations.medium(), state, whole);
            jacobians = new Jacobians(ofCells, whole);
        }
        return jacobians;
    }

    /** Adds the effect of the shift that keeps the mean pressure of each closed part at zero. */
    private void keepMeanPressureZero(double[] byState, double[] byCoordinates) {
        SimplexMesh mesh = equations.mesh();
        int dim = mesh.dim(), corners = dim + 1;
        double[] volumes = equations.lumpedVolumes();
        double[] multiplier = equations.levels().ratioOverClosedParts(States.scalars(dim, byState), volumes);
        for (int vertex = 0; vertex < volumes.length; vertex++) {
            byState[vertex * corners + dim] -= multiplier[vertex] * volumes[vertex];
        }
        int[] cellToVertices = mesh.cellToVertices();
        double[] gradients = new double[corners * dim];
        for (int cell = 0, at = 0; at < cellToVertices.length; cell++, at += corners) {
            if (multiplier[cellToVertices[at]] == 0) {
                continue;
            }
            double volume = mesh.fillShapeGradients(cell, gradients), integral = 0;
            for (int corner = 0; corner < corners; corner++) {
                integral += volume / corners * flow.pressure()[cellToVertices[at + corner]];
            }
            for (int k = 0; k < gradients.length; k++) {
                byCoordinates[cellToVertices[at + k / dim] * dim + k % dim] -=
                        multiplier[cellToVertices[at]] * integral * gradients[k];
            }
        }
    }
}
