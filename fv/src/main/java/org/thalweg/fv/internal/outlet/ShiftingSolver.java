package org.thalweg.fv.internal.outlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.Boundaries;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.Dense;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * A {@link SaddleSolver} for corrections that only shift the velocity of an {@link Extrapolation}, and keep its mean pressure.
 * Each of its faces gets the mass of a long pipe, which evens out their changes and keeps the matrix sparse. A uniform push on
 * each piece then makes up for what the pipes take on average.
 */
public final class ShiftingSolver {
    /** In diagonals of the domain. A pipe leaves of any uneven change at most a third of the inverse of this. */
    private static final double PIPE = 10;

    private static final Tolerance EXACTLY = new Tolerance(1e-12, 2000);

    private final SaddleSolver solver;
    private final double pipe;
    private final List<Response> responses = new ArrayList<>();

    /** What a unit push on one piece does. */
    private static final class Response {
        /** On all passages: the area of those of the piece. */
        final double[] push;

        final double area;
        final double[] change;
        final double[] potential;

        Response(double[] push, int cells) {
            this.push = push;
            area = Arrays.stream(push).sum();
            change = new double[push.length];
            potential = new double[cells];
        }
    }

    /**
     * Sets up for any number of solves.
     *
     * @param mass its rows begin with the free faces
     * @param density the mass's largest factor on M
     */
    public ShiftingSolver(
            Boundaries boundaries,
            Extrapolation outlets,
            SparseMatrix mass,
            double density,
            SparseMatrix divergence,
            SaddleSolver.Kind kind) {
        Grid grid = boundaries.grid();
        pipe = PIPE * density * grid.mesh().bounds().diagonal();
        double[] pipes = new double[mass.rows()];
        for (int[] faces : outlets.pieces()) {
            double[] push = new double[mass.rows()];
            for (int face : faces) {
                push[Arrays.binarySearch(boundaries.freeFaces(), face)] = grid.area(face);
            }
            Vectors.addScaled(pipe, push, pipes);
            responses.add(new Response(push, grid.cellCount()));
        }
        SparseMatrix heavier = responses.isEmpty() ? mass : mass.plus(1, SparseMatrix.diagonal(pipes, mass.workers()));
        solver = SaddleSolver.of(heavier, divergence, kind, mass.workers());
        responses.forEach(to -> solver.solve(to.push, new double[grid.cellCount()], to.change, to.potential, EXACTLY));
    }

    /** As {@link SaddleSolver#solve}, from a guess of zero. */
    public KrylovResult solve(double[] push, double[] outflows, double[] change, double[] potential, Tolerance aim) {
        KrylovResult result = solver.solve(push, outflows, change, potential, aim);
        if (!responses.isEmpty() && Double.isFinite(result.relativeResidual())) {
            double[][] balance = responses.stream()
                    .map(on -> responses.stream()
                            .mapToDouble(to -> (on == to ? 1 : 0) - loss(on, to.change))
                            .toArray())
                    .toArray(double[][]::new);
            double[] amounts = Dense.solve(
                    balance,
                    responses.stream().mapToDouble(on -> loss(on, change)).toArray());
            IntStream.range(0, amounts.length).forEach(piece -> {
                Vectors.addScaled(amounts[piece], responses.get(piece).change, change);
                Vectors.addScaled(amounts[piece], responses.get(piece).potential, potential);
            });
        }
        return result;
    }

    /** The mean potential that the pipes of a piece take. */
    private double loss(Response on, double[] change) {
        return pipe * Vectors.dot(on.push, change) / on.area;
    }
}
