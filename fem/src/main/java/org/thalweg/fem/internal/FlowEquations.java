package org.thalweg.fem.internal;

import java.util.List;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.fem.internal.boundary.FacetTerms;
import org.thalweg.fem.internal.boundary.FreeOutlets;
import org.thalweg.fem.internal.boundary.Patch;
import org.thalweg.fem.internal.boundary.PressureLevels;
import org.thalweg.fem.internal.boundary.VelocityConstraints;
import org.thalweg.fem.internal.vms.CellTerms;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.fem.internal.vms.Inertia;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;

/**
 * One problem on one mesh as a system of equations: the {@link CellTerms}, with the boundary conditions. The fluid is an
 * argument, so that continuation can vary it. States hold the pressure above {@link PressureLevels#ambient}.
 */
final class FlowEquations {
    private final SimplexMesh mesh;
    private final FlowProblem problem;
    private final Workers workers;
    private final int dim;
    private final Seams seams;
    private final List<Patch> patches;
    private final VelocityConstraints constraints;
    private final PressureLevels levels;
    private final List<FacetTerms> facetTerms;
    private final FreeOutlets freeOutlets;
    private final CellTerms cellTerms;
    private final FreeUnknowns unknowns;

    FlowEquations(SimplexMesh mesh, FlowProblem problem, Drag drag, Workers workers) {
        this.mesh = mesh;
        this.problem = problem;
        this.workers = workers;
        dim = mesh.dim();
        seams = Seams.of(mesh, problem);
        patches = Patch.allOf(mesh, problem);
        constraints = new VelocityConstraints(mesh, problem, patches, seams);
        levels = new PressureLevels(seams, patches, constraints);
        facetTerms = newFacetTerms();
        freeOutlets = new FreeOutlets(dim, patches);
        cellTerms = new CellTerms(mesh, problem, drag, seams, workers);
        unknowns = unknownsScaledFor(0);
    }

    /** Which unknowns are free does not change with time. */
    private FlowEquations(FlowEquations same, List<Patch> patches, CellTerms cellTerms) {
        this.patches = patches;
        this.cellTerms = cellTerms;
        mesh = same.mesh;
        problem = same.problem;
        workers = same.workers;
        dim = same.dim;
        seams = same.seams;
        unknowns = same.unknowns;
        boolean isKept = patches.equals(same.patches);
        constraints = isKept ? same.constraints : new VelocityConstraints(mesh, problem, patches, seams);
        levels = isKept ? same.levels : new PressureLevels(seams, patches, constraints);
        facetTerms = isKept ? same.facetTerms : newFacetTerms();
        freeOutlets = isKept ? same.freeOutlets : new FreeOutlets(dim, patches);
    }

    private List<FacetTerms> newFacetTerms() {
        return patches.stream()
                .filter(FacetTerms::existOn)
                .map(patch -> new FacetTerms(dim, patch, levels))
                .toList();
    }

    /** With the boundary values and the force of another time. New equations have those of time zero. */
    FlowEquations at(double time) {
        return new FlowEquations(
                this,
                patches.stream()
                        .map(patch -> patch.dependsOnTime() ? patch.at(time) : patch)
                        .toList(),
                problem.force()
                        .filter(VectorField::dependsOnTime)
                        .map(force -> cellTerms.withForce(force, time))
                        .orElse(cellTerms));
    }

    /** Of the problem {@linkplain FlowProblem#withoutExtrapolation without extrapolation}, steady and at time zero. */
    FlowEquations withoutExtrapolation() {
        return freeOutlets.exist()
                ? new FlowEquations(mesh, problem.withoutExtrapolation(), cellTerms.drag(), workers)
                : this;
    }

    /** The equations of an implicit step. */
    FlowEquations with(Inertia inertia) {
        return new FlowEquations(this, patches, cellTerms.with(inertia));
    }

    /** See {@link CellTerms#withLift}. */
    FlowEquations withLift(double[] lift) {
        return new FlowEquations(this, patches, cellTerms.withLift(lift));
    }

    boolean boundariesDependOnTime() {
        return patches.stream().anyMatch(Patch::dependsOnTime);
    }

    SimplexMesh mesh() {
        return mesh;
    }

    FlowProblem problem() {
        return problem;
    }

    Medium medium() {
        return Medium.of(problem);
    }

    Seams seams() {
        return seams;
    }

    List<Patch> patches() {
        return patches;
    }

    VelocityConstraints constraints() {
        return constraints;
    }

    PressureLevels levels() {
        return levels;
    }

    FreeOutlets freeOutlets() {
        return freeOutlets;
    }

    CellTerms cellTerms() {
        return cellTerms;
    }

    FreeUnknowns unknowns() {
        return unknowns;
    }

    /** The same unknowns, with scales that suit a step of this factor of {@link Inertia}. */
    FreeUnknowns unknownsScaledFor(double inertia) {
        return new FreeUnknowns(mesh, medium(), inertia, cellTerms, constraints, levels, seams);
    }

    /** Still fluid, but for the prescribed velocities. */
    double[] stateAtRest() {
        double[] state = new double[mesh.vertexCount() * (dim + 1)];
        constraints.impose(state);
        return state;
    }

    /** The guess, with the prescribed velocities put in. */
    double[] stateNear(FlowField guess) {
        double[] state = States.of(dim, guess.velocity(), guess.pressure());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            state[vertex * (dim + 1) + dim] -= levels.ambient(vertex);
        }
        constraints.impose(state);
        return state;
    }

    /** In the {@link FreeUnknowns}. */
    double[] residual(Medium fluid, double[] state) {
        return residual(fluid, state, unknowns);
    }

    double[] residual(Medium fluid, double[] state, FreeUnknowns free) {
        double[] residual = cellTerms.residual(fluid, state), velocity = States.vectors(dim, state);
        facetTerms.forEach(terms -> terms.addResidual(fluid, velocity, residual));
        // In a short step, nothing would determine a free outlet's pressure, so it lags behind.
        freeOutlets.addResidual(
                cellTerms, fluid, isSteady() ? state : cellTerms.inertia().origin(), residual);
        return free.restrict(residual);
    }

    CellTerms.Balance balance(double[] state) {
        return cellTerms.balance(medium(), state);
    }

    /** Between neighbouring vertices. */
    double meanSpacing() {
        return Math.pow(mesh.measure() / mesh.vertexCount(), 1.0 / dim);
    }

    BlockMatrix newMatrix() {
        return new BlockMatrix(seams.pattern(), dim + 1, workers);
    }

    /** Turns the Jacobian of the cell terms into that of {@link #residual}. */
    void applyBoundaryConditions(Medium fluid, double[] state, BlockMatrix jacobian) {
        applyBoundaryConditions(fluid, state, jacobian, unknowns);
    }

    void applyBoundaryConditions(Medium fluid, double[] state, BlockMatrix jacobian, FreeUnknowns free) {
        double[] velocity = States.vectors(dim, state);
        facetTerms.forEach(terms -> terms.addJacobian(fluid, velocity, jacobian));
        if (isSteady()) {
            freeOutlets.addJacobian(cellTerms, fluid, state, jacobian);
        }
        free.restrict(jacobian, workers);
    }

    /** The product with the whole Jacobian of a steady flow, of which the matrix lacks a little at free outlets. */
    LinearOperator completed(BlockMatrix jacobian) {
        return LinearOperator.of(jacobian.size(), (x, y) -> {
            double[] remainder = new double[x.length];
            freeOutlets.addRemainder(unknowns.extend(x), remainder);
            jacobian.apply(x, y);
            Vectors.addScaled(1, unknowns.restrict(remainder), y);
        });
    }

    private boolean isSteady() {
        return cellTerms.inertia().factor() == 0;
    }

    double[] lumpedVolumes() {
        double[] volumes = new double[mesh.vertexCount()];
        for (int vertex = 0; vertex < volumes.length; vertex++) {
            volumes[vertex] = cellTerms.sizes().lumpedVolume(vertex);
        }
        return volumes;
    }

    /** The same state, with a pressure of zero mean in each closed part of the mesh. */
    double[] levelled(double[] state) {
        double[] pressure = States.scalars(dim, state), volumes = lumpedVolumes(), weighted = volumes.clone();
        for (int vertex = 0; vertex < pressure.length; vertex++) {
            weighted[vertex] *= pressure[vertex];
        }
        Vectors.addScaled(-1, levels.ratioOverClosedParts(weighted, volumes), pressure);
        return States.of(dim, States.vectors(dim, state), pressure);
    }
}
