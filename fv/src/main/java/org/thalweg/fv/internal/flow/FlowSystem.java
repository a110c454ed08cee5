package org.thalweg.fv.internal.flow;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.boundary.Boundaries;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Convection;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.fv.internal.outlet.Outlets;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.time.Stepper;

/**
 * A flow problem on a mesh, discrete in space. With w the viscosity times the vorticity, and b the circulation along the
 * boundary:
 *
 * <pre>
 * rho M dv/dt + rho R^T N(v, R v) + drag M v + M C w + G p - F = 0     on each free face
 *                                     C^T M v + b - A w / mu = 0     on each free edge
 *                                                       -D v = 0     in each cell
 * </pre>
 *
 * A wall's vorticity is an unknown: setting it to zero, as the paper does, makes the wall slip.
 */
public final class FlowSystem {
    private final Mesh mesh;
    private final FlowProblem problem;
    private final Workers workers;
    private final Grid grid;
    private final Operators operators;
    private final Boundaries boundaries;
    private final Convection convection;
    private final Outlets outlets;
    private final SparseMatrix closure;
    private @Nullable SparseMatrix freeFaceHodge;

    /** For {@code upwind}, see {@link Convection}. */
    public FlowSystem(Mesh mesh, FlowProblem problem, double upwind, Workers workers) {
        this(mesh, problem, upwind, Outlets::of, workers);
    }

    /** For explicit steps, whose outlets are {@linkplain Outlets#bare bare}. */
    public static FlowSystem withBareOutlets(Mesh mesh, FlowProblem problem, double upwind, Workers workers) {
        return new FlowSystem(mesh, problem, upwind, Outlets::bare, workers);
    }

    private FlowSystem(Mesh mesh, FlowProblem problem, double upwind, Outlets.Maker maker, Workers workers) {
        this.mesh = mesh;
        this.problem = problem;
        this.workers = workers;
        grid = gridOf(mesh, problem);
        boundaries = new Boundaries(mesh, grid, problem);
        operators = new Operators(grid, workers);
        convection = new Convection(grid, boundaries, upwind, workers);
        outlets = maker.make(boundaries, operators, problem);
        closure = boundaries
                .contourClosure(workers)
                .times(operators.reconstruction())
                .plus(1, outlets.closure());
    }

    /** With the problem's periodic sides joined. */
    public static Grid gridOf(Mesh mesh, FlowProblem problem) {
        PolyMesh planar = PolyMesh.of(mesh).withPlanarFaces();
        List<Periodicity.Pair> pairs = BoundaryParts.periodicPairs(planar, problem);
        return new Grid(planar, pairs.isEmpty() ? Periodicity.none(planar) : Periodicity.of(planar, pairs));
    }

    /** As it was given, before any warped face was cut. */
    public Mesh mesh() {
        return mesh;
    }

    public FlowProblem problem() {
        return problem;
    }

    public Workers workers() {
        return workers;
    }

    public Grid grid() {
        return grid;
    }

    public Operators operators() {
        return operators;
    }

    public Boundaries boundaries() {
        return boundaries;
    }

    public Convection convection() {
        return convection;
    }

    public Outlets outlets() {
        return outlets;
    }

    public Drive driveAt(double time) {
        return new Drive(boundaries, problem.force(), time, workers);
    }

    /**
     * The momentum rows of all faces, without the time derivative. Once they are complete, a solver must
     * {@linkplain org.thalweg.fv.internal.outlet.Extrapolation#impose impose} the outlets that are extrapolated.
     *
     * @param carrier the velocity that convects: the state's own, or an earlier one
     */
    public double[] momentum(StaggeredState state, double[] carrier, Drive drive) {
        double[] vector = operators.curl().times(state.friction());
        Vectors.addScaled(problem.drag(), state.velocity(), vector);
        double[] rows = operators.faceHodge().times(vector);
        operators.gradient().addProduct(1, state.pressure(), rows);
        if (problem.convects()) {
            double[] carried = operators.reconstruction().times(state.velocity()), outflow = new double[carried.length];
            convection.fillOutflow(carrier, carried, drive.values().velocities(), outflow);
            operators.distribution().addProduct(problem.fluid().density(), outflow, rows);
        }
        outlets.addTo(rows, state.velocity(), carrier);
        drive.addTo(rows);
        return rows;
    }

    /** {@code C^T M v + b} on all edges, which is A times the vorticity. */
    public double[] circulation(double[] velocity, Drive drive) {
        double[] rows = operators.curlTransposed().times(operators.faceHodge().times(velocity));
        closure.addProduct(1, velocity, rows);
        drive.values().addCirculations(rows);
        return rows;
    }

    public double kineticEnergy(double[] velocity) {
        return problem.fluid().density()
                / 2
                * Vectors.dot(velocity, operators.faceHodge().times(velocity));
    }

    /** The largest {@code |div u|} of any cell. */
    public double largestDivergence(double[] velocity) {
        double largest = 0;
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            largest = Math.max(largest, Math.abs(operators.divergence().rowTimes(cell, velocity)) / grid.volume(cell));
        }
        return largest;
    }

    /** Visits the centroids of an incompressible state, whose pressure it levels. */
    public void sample(StaggeredState state, Stepper.Samples samples) {
        double[] pressure = state.pressure().clone();
        boundaries().levels().level(pressure);
        sample(operators().reconstruction().times(state.velocity()), pressure, samples);
    }

    /** Visits the centroids. The pressure is taken less the ambient, and passed on with it. */
    public void sample(double[] cellVelocity, double[] pressure, Stepper.Samples samples) {
        int dim = grid.dim();
        double[] centroid = new double[dim], velocity = new double[dim];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            grid.fillCellCentroid(cell, centroid);
            System.arraycopy(cellVelocity, cell * dim, velocity, 0, dim);
            samples.add(
                    centroid,
                    grid.volume(cell),
                    velocity,
                    pressure[cell] + boundaries.levels().ambient(cell));
        }
    }

    /** The part of b that follows the velocity, at outlets and slip faces: all edges by all faces. */
    public SparseMatrix closure() {
        return closure;
    }

    /** The derivative of {@link #circulation}: all edges by all faces. */
    public SparseMatrix circulationMatrix() {
        return operators.curlTransposed().times(operators.faceHodge()).plus(1, closure);
    }

    /** D on the free faces. */
    public SparseMatrix freeDivergence() {
        return operators
                .divergence()
                .select(IntStream.range(0, grid.cellCount()).toArray(), boundaries.freeFaces());
    }

    /** M on the free faces. */
    public SparseMatrix freeFaceHodge() {
        if (freeFaceHodge == null) {
            freeFaceHodge = operators.faceHodge().select(boundaries.freeFaces(), boundaries.freeFaces());
        }
        return freeFaceHodge;
    }

    /** The derivative of {@code N(carrier, R v)} with respect to v: components of cells by all faces. */
    public SparseMatrix outflowMatrix(double[] carrier) {
        int dim = grid.dim();
        SparseMatrix transport = convection.transport(carrier), reconstruction = operators.reconstruction();
        SparseMatrix byComponent =
                SparseMatrix.byRows(reconstruction.rows(), reconstruction.rows(), workers, () -> (component, row) -> {
                    int cell = component / dim;
                    for (int at = transport.pattern().start(cell);
                            at < transport.pattern().end(cell);
                            at++) {
                        row.add(
                                transport.pattern().target(at) * dim + component % dim,
                                transport.values()[at]);
                    }
                });
        return byComponent.times(reconstruction);
    }
}
