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
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.VectorField;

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
    private final Drag drag;
    private final Seams seams;

    public CellTerms(SimplexMesh mesh, FlowProblem problem, Drag drag, Seams seams, Workers workers) {
        this.seams = seams;
        this.drag = drag;
        this.mesh = mesh;
        dim = mesh.dim();
        assembler = new Assembler(mesh, workers);
        sizes = new CellSizes(mesh, assembler, seams);
        force = problem.force().map(field -> atVertices(mesh, field)).orElse(new double[0]);
    }

    public Drag drag() {
        return drag;
    }

    public CellSizes sizes() {
        return sizes;
    }

    /** At a solution, the momentum rows hold the force that the boundary exerts at each vertex. */
    public double[] residual(Medium fluid, double[] state) {
        var stabilisation = new Stabilisation(dim, sizes, fluid, drag, state);
        return assembler.vector(dim + 1, () -> new ResidualKernel(newCellFlow(fluid, state, stabilisation)));
    }

    public void fillJacobian(Medium fluid, double[] state, BlockMatrix out) {
        var stabilisation = new Stabilisation(dim, sizes, fluid, drag, state);
        out.clear();
        assembler.addTo(out, () -> new JacobianKernel(newCellFlow(fluid, state, stabilisation)));
    }

    /**
     * The derivative of {@code weights . residual} with respect to the coordinates, {@code [vertex * dim + axis]}. Each
     * vertex keeps its state and its body force as it moves.
     */
    public double[] shapeDerivative(Medium fluid, double[] state, double[] weights) {
        var stabilisation = new Stabilisation(dim, sizes, fluid, drag, state);
        double[] partials =
                assembler.vector(dim + 1, () -> new ShapeKernel(newCellFlow(fluid, state, stabilisation), weights));
        double[] derivative = stabilisation.shapeDerivative(States.scalars(dim, partials));
        Vectors.addScaled(1, States.vectors(dim, partials), derivative);
        return derivative;
    }

    /** The derivative of {@code weights . residual} with respect to the drag of each cell. */
    public double[] dragDerivative(Medium fluid, double[] state, double[] weights) {
        var stabilisation = new Stabilisation(dim, sizes, fluid, drag, state);
        Supplier<ShapeKernel> kernels = () -> new ShapeKernel(newCellFlow(fluid, state, stabilisation), weights);
        double[] derivative = new double[mesh.cellCount()];
        Arrays.setAll(derivative, kernels.get()::byDrag);
        stabilisation.addDragDerivative(States.scalars(dim, assembler.vector(dim + 1, kernels)), derivative);
        return derivative;
    }

    private CellFlow newCellFlow(Medium fluid, double[] state, Stabilisation stabilisation) {
        return new CellFlow(mesh, seams, fluid, force, drag, state, stabilisation);
    }

    private static double[] atVertices(SimplexMesh mesh, VectorField field) {
        int dim = mesh.dim();
        double[] values = new double[mesh.coordinates().length], point = new double[dim], value = new double[dim];
        for (int at = 0; at < values.length; at += dim) {
            System.arraycopy(mesh.coordinates(), at, point, 0, dim);
            field.fill(point, 0, value);
            if (!Double.isFinite(Vectors.norm(value))) {
                throw IllPosedException.notFinite("the body force", point);
            }
            System.arraycopy(value, 0, values, at, dim);
        }
        return values;
    }
}
