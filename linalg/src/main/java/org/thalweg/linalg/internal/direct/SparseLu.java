package org.thalweg.linalg.internal.direct;

import java.util.Arrays;
import java.util.List;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/**
 * A multifrontal LU factorisation (Liu, SIAM Review 34, 1992). As an operator it is the inverse of the matrix as that
 * was when factored, so it also preconditions later, similar matrices. Solves on one factorisation take turns.
 */
public final class SparseLu implements LinearOperator {
    private final SymbolicAnalysis analysis;
    private final Workers workers;
    private final double[] rowScales;
    private final double[] columnScales;
    private final FactoredFront[] fronts;
    private final List<double[]> memory;

    /** Scratch of a solve: one entry for each position of each front, from {@code frontStarts[front]} on. */
    private final double[] frontVectors;

    private final int[] frontStarts;
    private final int largestFront;

    private SparseLu(SymbolicAnalysis analysis, Workers workers, Equilibration scaling, Factorisation factorisation) {
        this.analysis = analysis;
        this.workers = workers;
        fronts = factorisation.run();
        memory = factorisation.memory();
        rowScales = scaling.rows();
        columnScales = scaling.columns();
        frontStarts = new int[fronts.length + 1];
        int largest = 0;
        for (int front = 0; front < fronts.length; front++) {
            frontStarts[front + 1] = frontStarts[front] + fronts[front].lower().size();
            largest = Math.max(largest, fronts[front].lower().size());
        }
        largestFront = largest;
        frontVectors = new double[frontStarts[fronts.length]];
    }

    /**
     * Factors {@code a}, which is neither changed nor kept.
     *
     * @throws SingularMatrixException if it is singular to working precision or holds a value that is not finite
     * @throws FactorsTooLargeException if the factors would not fit the heap
     */
    public static SparseLu factor(BlockMatrix a, SymbolicAnalysis analysis, Workers workers) {
        return factor(a, analysis, new FactorStore(), workers);
    }

    /** The same, in memory from a store as far as it has any. */
    public static SparseLu factor(BlockMatrix a, SymbolicAnalysis analysis, FactorStore store, Workers workers) {
        if (!analysis.fits(a.pattern())) {
            throw new IllegalArgumentException("the analysis was made for another pattern than the matrix has");
        }
        analysis.requireRoom(a.blockSize());
        var scaling = new Equilibration(a);
        return new SparseLu(analysis, workers, scaling, new Factorisation(a, analysis, scaling, store, workers));
    }

    /** Gives the memory to a store. These factors must not be used again. */
    public void releaseTo(FactorStore store) {
        store.restock(memory);
    }

    @Override
    public int size() {
        return rowScales.length;
    }

    /** Solves {@code A x = b}. */
    @Override
    public void apply(double[] b, double[] x) {
        solve(Direction.PLAIN, b, x);
    }

    /** The inverse of the transposed matrix, from the same factors. */
    public LinearOperator transposed() {
        return LinearOperator.of(size(), (b, x) -> solve(Direction.TRANSPOSED, b, x));
    }

    /** How often a front had to leave a pivot to its parent. Many delays make the factors larger than predicted. */
    public long delayedPivots() {
        return Arrays.stream(fronts).mapToLong(FactoredFront::delayed).sum();
    }

    /** The floating-point operations that the factorisation took, with its delayed pivots. */
    public double operations() {
        return Arrays.stream(fronts)
                .mapToDouble(front -> 2 * AssemblyTree.work(front.lower().pivots(), front.toParent().length))
                .sum();
    }

    double[] rowScales() {
        return rowScales;
    }

    private enum Direction {
        PLAIN,
        TRANSPOSED;

        Triangle first(FactoredFront front) {
            return this == PLAIN ? front.lower() : front.upper();
        }

        Triangle second(FactoredFront front) {
            return this == PLAIN ? front.upper() : front.lower();
        }
    }

    private synchronized void solve(Direction direction, double[] b, double[] x) {
        if (b.length != size() || x.length != size()) {
            throw new IllegalArgumentException(
                    "the matrix has size " + size() + ", but the vectors have " + b.length + " and " + x.length);
        }
        Schedule schedule = analysis.schedule();
        Adjacency members = schedule.fronts();
        multiply(direction == Direction.PLAIN ? rowScales : columnScales, b, x);
        schedule.upwards(workers, task -> {
            double[] local = new double[largestFront + Triangle.BAND];
            for (int at = members.start(task); at < members.end(task); at++) {
                sweepUp(direction, members.target(at), x, local);
            }
        });
        schedule.downwards(workers, task -> {
            double[] local = new double[largestFront + Triangle.BAND];
            for (int at = members.end(task) - 1; at >= members.start(task); at--) {
                sweepDown(direction, members.target(at), x, local);
            }
        });
        multiply(direction == Direction.PLAIN ? columnScales : rowScales, x, x);
    }

    /** Updates travel from child to parent, as in the factorisation, so no two threads add to the same entry. */
    private void sweepUp(Direction direction, int front, double[] b, double[] local) {
        Triangle triangle = direction.first(fronts[front]);
        int start = frontStarts[front];
        Arrays.fill(local, 0, triangle.size(), 0);
        Adjacency children = analysis.children();
        for (int at = children.start(front); at < children.end(front); at++) {
            int child = children.target(at);
            int[] toParent = fronts[child].toParent();
            FrontAssembly.scatter(frontVectors, frontStarts[child + 1] - toParent.length, toParent, local);
        }
        int[] origins = triangle.origins();
        System.arraycopy(local, 0, frontVectors, start, origins.length);
        for (int i = 0; i < origins.length; i++) {
            local[i] = frontVectors[start + origins[i]] + (i < triangle.pivots() ? b[triangle.unknowns()[i]] : 0);
        }
        triangle.substituteForwards(local);
        System.arraycopy(local, 0, frontVectors, start, triangle.size());
    }

    private void sweepDown(Direction direction, int front, double[] x, double[] local) {
        Triangle triangle = direction.second(fronts[front]);
        int[] unknowns = triangle.unknowns();
        System.arraycopy(frontVectors, frontStarts[front], local, 0, triangle.pivots());
        for (int i = triangle.pivots(); i < unknowns.length; i++) {
            local[i] = x[unknowns[i]];
        }
        triangle.substituteBackwards(local);
        for (int i = 0; i < triangle.pivots(); i++) {
            x[unknowns[i]] = local[i];
        }
    }

    private static void multiply(double[] scales, double[] x, double[] out) {
        for (int i = 0; i < scales.length; i++) {
            out[i] = scales[i] * x[i];
        }
    }
}
