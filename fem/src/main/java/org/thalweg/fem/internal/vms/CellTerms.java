package org.thalweg.fem.internal.vms;

import java.util.Arrays;
import java.util.function.Supplier;
import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;

/**
 * The discrete Navier-Stokes equations before any boundary condition. A <em>state</em> holds each vertex's velocity and
 * then its pressure, {@code [vertex * (dim + 1) + component]}; residuals hold momentum and then mass in the same way.
 */
public final class CellTerms {
    private final SimplexMesh mesh;
    private final int dim;
    private final Assembler assembler;
    private final CellSizes sizes;
    private final double[] force;
    private final double[] lift;
    private final Drag drag;
    private final Seams seams;
    private final Inertia inertia;

    /** The {@link #residual} of a state in time, and its subscales as {@link Inertia} has them. */
    public static final class Balance {
        private final double[] residual;
        private final double[] subscales;

        public Balance(double[] residual, double[] subscales) {
            this.residual = residual;
            this.subscales = subscales;
        }

        public double[] residual() {
            return residual;
        }

        public double[] subscales() {
            return subscales;
        }
    }

    public CellTerms(SimplexMesh mesh, FlowProblem problem, Drag drag, Seams seams, Workers workers) {
        this.seams = seams;
        this.drag = drag;
        this.mesh = mesh;
        dim = mesh.dim();
        assembler = new Assembler(mesh, workers);
        sizes = new CellSizes(mesh, assembler, seams);
        force = problem.force().map(field -> forceAt(mesh, field, 0)).orElse(new double[0]);
        lift = new double[0];
        inertia = Inertia.NONE;
    }

    private CellTerms(CellTerms same, double[] force, double[] lift, Inertia inertia) {
        this.lift = lift;
        this.force = force;
        this.inertia = inertia;
        mesh = same.mesh;
        dim = same.dim;
        assembler = same.assembler;
        sizes = same.sizes;
        drag = same.drag;
        seams = same.seams;
    }

    public CellTerms withForce(VectorField field, double time) {
        return new CellTerms(this, forceAt(mesh, field, time), lift, inertia);
    }

    /** Under buoyancy, {@code [vertex * dim + axis]} or empty. These terms have no derivative with respect to shape. */
    public CellTerms withLift(double[] other) {
        return new CellTerms(this, force, other, inertia);
    }

    /** The terms of an implicit step. They have no derivatives with respect to shape or drag. */
    public CellTerms with(Inertia ofStep) {
        return new CellTerms(this, force, lift, ofStep);
    }

    public Inertia inertia() {
        return inertia;
    }

    public Drag drag() {
        return drag;
    }

    public CellSizes sizes() {
        return sizes;
    }

    /** At a solution, the momentum rows hold the force that the boundary exerts at each vertex. */
    public double[] residual(Medium fluid, double[] state) {
        var stabilisation = stabilisationOf(fluid, state);
        return assembler.vector(dim + 1, () -> new ResidualKernel(newCellFlow(fluid, state, stabilisation)));
    }

    public Balance balance(Medium fluid, double[] state) {
        var stabilisation = stabilisationOf(fluid, state);
        int width = Inertia.subscalesPerCell(dim);
        double[] subscales = new double[mesh.cellCount() * width];
        double[] residual = assembler.vector(dim + 1, () -> {
            CellFlow flow = newCellFlow(fluid, state, stabilisation);
            var kernel = new ResidualKernel(flow);
            return (cell, out) -> {
                kernel.fillVector(cell, out);
                // Two tasks that share a cell write the same numbers.
                System.arraycopy(flow.subscales, 0, subscales, cell * width, width);
            };
        });
        return new Balance(residual, subscales);
    }

    public void fillJacobian(Medium fluid, double[] state, BlockMatrix out) {
        var stabilisation = stabilisationOf(fluid, state);
        out.clear();
        assembler.addTo(out, () -> {
            CellFlow flow = newCellFlow(fluid, state, stabilisation);
            return dim == 3 ? new TetrahedronJacobian(flow) : new JacobianKernel(flow);
        });
    }

    /**
     * The derivative of {@code weights . residual} with respect to the coordinates, {@code [vertex * dim + axis]}. Each
     * vertex keeps its state and its body force as it moves.
     */
    public double[] shapeDerivative(Medium fluid, double[] state, double[] weights) {
        var stabilisation = stabilisationOf(fluid, state);
        double[] partials =
                assembler.vector(dim + 1, () -> new ShapeKernel(newCellFlow(fluid, state, stabilisation), weights));
        double[] derivative = stabilisation.shapeDerivative(States.scalars(dim, partials));
        Vectors.addScaled(1, States.vectors(dim, partials), derivative);
        return derivative;
    }

    /** The derivative of {@code weights . residual} with respect to the drag of each cell. */
    public double[] dragDerivative(Medium fluid, double[] state, double[] weights) {
        var stabilisation = stabilisationOf(fluid, state);
        Supplier<ShapeKernel> kernels = () -> new ShapeKernel(newCellFlow(fluid, state, stabilisation), weights);
        double[] derivative = new double[mesh.cellCount()];
        Arrays.setAll(derivative, kernels.get()::byDrag);
        stabilisation.addDragDerivative(States.scalars(dim, assembler.vector(dim + 1, kernels)), derivative);
        return derivative;
    }

    /** The velocity of the unresolved scales, {@code [cell * dim + axis]}: with it, the flow is free of divergence. */
    public double[] drift(Medium fluid, double[] state) {
        CellFlow flow = newCellFlow(fluid, state, stabilisationOf(fluid, state));
        double[] drift = new double[mesh.cellCount() * dim];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            flow.load(cell);
            for (int axis = 0; axis < dim; axis++) {
                drift[cell * dim + axis] = -flow.flux[axis];
            }
        }
        return drift;
    }

    /** Adds the derivatives of {@code weights . drift} in a steady flow, with respect to the state and to the coordinates. */
    public void addDriftDerivatives(
            Medium fluid, double[] state, double[] weights, double[] byState, double[] byCoordinates) {
        var stabilisation = stabilisationOf(fluid, state);
        int block = dim + 1;
        double[] ofFlux = assembler.vector(
                2 * block, () -> new SubscaleKernel(newCellFlow(fluid, state, stabilisation), weights));
        double[] byTau = new double[mesh.vertexCount()];
        for (int vertex = 0, at = 0; vertex < byTau.length; vertex++, at += 2 * block) {
            byTau[vertex] = -ofFlux[at + block + dim];
            byState[vertex * block + dim] -= ofFlux[at + dim];
            for (int axis = 0; axis < dim; axis++) {
                byState[vertex * block + axis] +=
                        byTau[vertex] * stabilisation.velocityDerivative(vertex, axis) - ofFlux[at + axis];
                byCoordinates[vertex * dim + axis] -= ofFlux[at + block + axis];
            }
        }
        Vectors.addScaled(1, stabilisation.shapeDerivative(byTau), byCoordinates);
    }

    /** In a time step it is that of the subscales' origin, and the state should be the velocity's. */
    public StabilisingStress stabilisingStress(Medium fluid, double[] state) {
        double[] copy = state.clone();
        CellFlow steady = with(Inertia.NONE).newCellFlow(fluid, copy, stabilisationOf(fluid, copy));
        return new StabilisingStress(steady, copy, inertia.subscaleOrigin);
    }

    private Stabilisation stabilisationOf(Medium fluid, double[] state) {
        return new Stabilisation(dim, sizes, fluid, drag, state, assembler.workers());
    }

    private CellFlow newCellFlow(Medium fluid, double[] state, Stabilisation stabilisation) {
        return new CellFlow(
                mesh,
                seams,
                fluid,
                force,
                lift.length > 0 ? new CellLift(mesh, lift) : null,
                drag,
                inertia,
                state,
                stabilisation);
    }

    private static double[] forceAt(SimplexMesh mesh, VectorField field, double time) {
        return States.atVertices(mesh, field, time, "the body force");
    }
}
