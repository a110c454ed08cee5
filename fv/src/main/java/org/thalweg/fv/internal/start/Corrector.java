package org.thalweg.fv.internal.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.outlet.ShiftingSolver;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.SolveFailedException;

/** Makes a field on the faces free of divergence. Its system holds no time step, so one set-up serves a whole run. */
public final class Corrector {
    /** Of the flows through the faces: the net outflow that may remain in the cells. */
    private static final double DIVERGENCE = 1e-10;

    /** However small the divergence is, it is cut by this factor, since the pressure is made of it. */
    private static final double LEAST_REDUCTION = 1e-3;

    private static final int MOST_ITERATIONS = 2000;

    private static final int INVERSE_ITERATIONS = 3;
    private static final Tolerance ROUGHLY = new Tolerance(0.03, MOST_ITERATIONS);

    private final FlowSystem flow;
    private final int[] faces;
    private final SaddleSolver.Kind kind;
    private final ShiftingSolver solver;

    /** The free faces, and with a shift a leak for each cell. */
    private final int passages;

    private int iterations;

    public Corrector(FlowSystem flow, SaddleSolver.Kind kind) {
        this(flow, kind, flow.freeFaceHodge(), flow.freeDivergence());
    }

    private Corrector(FlowSystem flow, SaddleSolver.Kind kind, SparseMatrix mass, SparseMatrix divergence) {
        this.flow = flow;
        this.kind = kind;
        faces = flow.boundaries().freeFaces();
        passages = mass.rows();
        solver = new ShiftingSolver(flow.boundaries(), flow.outlets().extrapolation(), mass, 1, divergence, kind);
    }

    /**
     * Returns a corrector that leaves the divergence {@code -shift q}. Each cell of volume V gets a leak: one more face, of
     * area V and mass {@code V / shift}. That turns {@code D M^-1 D^T} into the Helmholtz operator {@code shift V + D M^-1
     * D^T}, and keeps the form of the system.
     */
    public Corrector shiftedBy(double shift) {
        if (shift == 0) {
            return this;
        }
        double[] volumes = new double[flow.grid().cellCount()];
        Arrays.setAll(volumes, flow.grid()::volume);
        SparseMatrix leaks = SparseMatrix.diagonal(volumes, flow.workers());
        return new Corrector(
                flow,
                kind,
                SparseMatrix.blocks(new @Nullable SparseMatrix[][] {
                    {flow.freeFaceHodge(), null}, {null, leaks.scaled(1 / shift)}
                }),
                SparseMatrix.blocks(new SparseMatrix[][] {{flow.freeDivergence(), leaks}}));
    }

    /**
     * Adds to the free faces of {@code field} the change {@code dv} with {@code M dv + G q = push} and {@code D (field + dv)
     * = 0}, and returns q.
     *
     * @param push on all faces
     */
    public double[] correct(double[] field, double[] push) {
        return correct(field, push, conservingReduction(field, push));
    }

    /** The same, until the residual has fallen to the share {@code reduction} of its start. */
    public double[] correct(double[] field, double[] push, double reduction) {
        double[] outflows = flow.operators().divergence().times(field);
        double[] change = new double[passages], potential = new double[outflows.length];
        double[] onFreeFaces = Arrays.copyOf(Vectors.gather(push, 1, faces), passages);
        KrylovResult result =
                solver.solve(onFreeFaces, outflows, change, potential, new Tolerance(reduction, MOST_ITERATIONS));
        iterations = result.iterations();
        // Round-off may halt the solver a little short of so tight a tolerance, and the next step makes up for that.
        if (!(result.relativeResidual() <= Math.sqrt(reduction))) {
            throw new SolveFailedException("the pressure correction stalled at a relative residual of "
                    + (float) result.relativeResidual() + " after " + iterations
                    + " iterations. Try a less distorted mesh, or for polymac the other solver.preconditioner");
        }
        for (int free = 0; free < faces.length; free++) {
            field[faces[free]] += change[free];
        }
        return potential;
    }

    /**
     * About the least wave number that a pressure can have in the domain, by inverse iteration. Infinite if no face is free.
     */
    public double leastWaveNumber() {
        double[] wave = new SplittableRandom(1).doubles(flow.grid().cellCount()).toArray();
        double[] source = new double[wave.length], none = new double[passages];
        for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
            Arrays.setAll(source, cell -> flow.grid().volume(cell) * wave[cell]);
            Arrays.fill(wave, 0);
            solver.solve(none, source, new double[passages], wave, ROUGHLY);
        }
        double squares = 0;
        for (int cell = 0; cell < wave.length; cell++) {
            squares += flow.grid().volume(cell) * wave[cell] * wave[cell];
        }
        return squares > 0 ? Math.sqrt(Math.abs(Vectors.dot(wave, source)) / squares) : Double.POSITIVE_INFINITY;
    }

    /** Of the latest correction. */
    public int iterations() {
        return iterations;
    }

    /** The reduction that leaves no divergence to speak of. */
    public double conservingReduction(double[] field, double[] push) {
        if (Arrays.stream(faces).anyMatch(face -> push[face] != 0)) {
            return DIVERGENCE;
        }
        double squares = 0;
        for (int face = 0; face < field.length; face++) {
            double flux = flow.grid().area(face) * field[face];
            squares += flux * flux;
        }
        double enough = DIVERGENCE * Math.sqrt(squares);
        double present = Vectors.norm(flow.operators().divergence().times(field));
        return enough < LEAST_REDUCTION * present ? enough / present : LEAST_REDUCTION;
    }
}
