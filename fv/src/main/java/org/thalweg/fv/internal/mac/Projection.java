package org.thalweg.fv.internal.mac;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.ConjugateGradient;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.SolveFailedException;

/** Makes the velocity of a state free of divergence, by the gradient of a potential that vanishes on open sides. */
final class Projection {
    private static final Tolerance TOLERANCE = new Tolerance(1e-11, 500);

    /** Round-off may halt the solver short of its tolerance, and this much leaves no sound worth the name. */
    private static final double ACCEPTABLE = 1e-5;

    /** Of the flows through the faces: a net outflow below this is round-off. */
    private static final double NOISE = 1e-14;

    private final Scheme scheme;
    private final Layout layout;
    private final Workers workers;
    private final int[] strides;
    private @Nullable Solver solver;

    private record Solver(SparseMatrix laplacian, Multigrid multigrid) {}

    Projection(Scheme scheme, Workers workers) {
        this.scheme = scheme;
        this.workers = workers;
        layout = scheme.layout();
        strides = new int[layout.dim()];
        Arrays.setAll(
                strides,
                axis -> axis == 0
                        ? 1
                        : strides[axis - 1] * layout.axis(axis - 1).cells());
    }

    /** Returns the potential whose gradient was subtracted, by cell. Needs the state's ghosts, and spoils them. */
    double[] apply(double[][][] state) {
        double[] inflows = new double[layout.cellCount()], potential = new double[inflows.length];
        double squaredFlows = 0;
        Cursor cell = Cursor.overCells(layout);
        cell.start();
        for (int number = 0; cell.next(); number++) {
            inflows[number] = -cell.volume() * cell.divergence(state);
            for (int axis = 0; axis < layout.dim(); axis++) {
                double flow = cell.volume() / cell.width(axis) * cell.get(state[axis]);
                squaredFlows += flow * flow;
            }
        }
        if (Vectors.norm(inflows) > NOISE * Math.sqrt(squaredFlows)) {
            solve(inflows, potential);
            for (int axis = 0; axis < layout.dim(); axis++) {
                subtractSlope(potential, axis, state[axis]);
            }
        }
        return potential;
    }

    private void solve(double[] inflows, double[] potential) {
        if (solver == null) {
            SparseMatrix laplacian = laplacian();
            solver = new Solver(laplacian, new Multigrid(laplacian, workers));
        }
        solver.multigrid().nullSpace().removeFrom(inflows, 0);
        KrylovResult result =
                ConjugateGradient.solve(solver.laplacian(), solver.multigrid(), inflows, potential, TOLERANCE);
        if (!(result.relativeResidual() <= ACCEPTABLE)) {
            throw new SolveFailedException("the start could not be made free of divergence: the relative residual is "
                    + (float) result.relativeResidual() + ". Give an initial pressure, or stretch the grid less");
        }
    }

    private SparseMatrix laplacian() {
        return SparseMatrix.byRows(layout.cellCount(), layout.cellCount(), workers, () -> (cell, row) -> {
            double volume = 1;
            for (int axis = 0; axis < strides.length; axis++) {
                volume *= layout.axis(axis).width(indexOf(cell, axis));
            }
            for (Side side : scheme.sides()) {
                Axis along = layout.axis(side.axis());
                int index = indexOf(cell, side.axis()), face = index + side.end();
                double conductance = volume / (along.width(index) * along.extent(face));
                if (!along.isOnBoundary(face)) {
                    row.add(cell, conductance);
                    row.add(cell + offset(side.axis(), index, side.outward()), -conductance);
                } else {
                    row.add(cell, side.kind().isOpen() ? conductance : 0);
                }
            }
        });
    }

    private int indexOf(int cell, int axis) {
        return cell / strides[axis] % layout.axis(axis).cells() + 1;
    }

    /** From a cell's number to that of its neighbour, which may lie across a periodic side. */
    private int offset(int axis, int index, int direction) {
        return (Math.floorMod(index - 1 + direction, layout.axis(axis).cells()) + 1 - index) * strides[axis];
    }

    private void subtractSlope(double[] potential, int axis, double[][] velocity) {
        Axis along = layout.axis(axis);
        Cursor cell = Cursor.overCells(layout);
        cell.start();
        for (int number = 0; cell.next(); number++) {
            int index = cell.index(axis);
            if (!along.isOnBoundary(index)) {
                double rise = potential[number] - potential[number + offset(axis, index, -1)];
                layout.add(velocity, cell.address(), -rise / along.extent(index));
            }
            for (int end = 0; end < 2; end++) {
                Side side = scheme.sides()[2 * axis + end];
                if (along.isOnBoundary(index + end)
                        && side.kind().isOpen()
                        && index == (end == 0 ? 1 : along.cells())) {
                    layout.add(
                            velocity, side.face(cell), side.outward() * potential[number] / along.extent(index + end));
                }
            }
        }
    }
}
