package org.thalweg.linalg.internal.direct;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.SingularMatrixException;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.BlockMatrix;

/**
 * The numerical phase: factors the fronts from the leaves up. Only the fully summed columns of a front are ever held
 * whole. Its border columns are assembled, eliminated and passed on in strips that stay in the cache.
 */
final class Factorisation {
    private static final int STRIP = 24;

    /** Multiplications from which a front shares its columns among the threads. */
    private static final double THREADED_WORK = 1e6;

    /** The scratch of a task with more entries in L than this is let go: the fronts above need the memory. */
    private static final long LARGE_TASK = 1 << 20;

    /** A stack grows by no more entries than this at a time, unless one contribution has more. */
    private static final int MOST_GROWTH = 1 << 20;

    /** A front with more entries in L gets arrays of its own, once it is known which pivots it takes. */
    private static final long LARGE_FRONT = 1 << 17;

    private static final Arena.Slice NOTHING = new Arena.Slice(new double[0], 0);

    private final BlockMatrix a;
    private final SymbolicAnalysis analysis;
    private final Equilibration scaling;
    private final FactorStore store;
    private final Workers workers;

    /** A column of the scaled matrix that elimination leaves smaller than this is rounding error. */
    private final double negligible;

    private final FactoredFront[] fronts;

    /** The Schur complement of each front, until its parent has taken it. */
    private final Arena.Slice[] contributions;

    private final Queue<double[]> taken = new ConcurrentLinkedQueue<>();
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    /** The scratch of one thread. */
    private static final class Workspace {
        final Arena blocks = new Arena();
        final Columns summed = new Columns();
        final Columns strip = new Columns();

        /** A front reads its children from one stack while it writes to the other, so they alternate with depth. */
        final Arena[] stacks = {new Arena(), new Arena()};
    }

    /** The factors of one task. L and U lie apart because a sweep of a solve reads only one. */
    private record Storage(Arena lower, Arena upper) {}

    Factorisation(BlockMatrix a, SymbolicAnalysis analysis, Equilibration scaling, FactorStore store, Workers workers) {
        this.store = store;
        this.a = a;
        this.analysis = analysis;
        this.scaling = scaling;
        this.workers = workers;
        negligible = (a.size() + 100) * Math.ulp(1.0);
        fronts = new FactoredFront[analysis.tree().frontCount()];
        contributions = new Arena.Slice[fronts.length];
    }

    FactoredFront[] run() {
        analysis.schedule().upwards(workers, this::runTask);
        return fronts;
    }

    /** What the factors took from the store. */
    List<double[]> memory() {
        return List.copyOf(taken);
    }

    private Arena newArena(long entries) {
        double[] zeros = store.take(Math.toIntExact(entries));
        taken.add(zeros);
        return new Arena(zeros);
    }

    private Storage newStorage(long entries) {
        return new Storage(newArena(entries), newArena(entries));
    }

    private long foreseenEntries(int front) {
        int b = a.blockSize();
        return Triangle.entries(analysis.tree().pivotCount(front) * b, analysis.size(front) * b);
    }

    private void runTask(int task) {
        Adjacency members = analysis.schedule().fronts();
        long entries = 0, shared = 0;
        for (int at = members.start(task); at < members.end(task); at++) {
            long own = foreseenEntries(members.target(at));
            entries += own;
            shared += own > LARGE_FRONT ? 0 : own;
        }
        var storage = newStorage(shared);
        Workspace workspace = borrowWorkspace();
        for (int at = members.start(task); at < members.end(task); at++) {
            factorFront(members.target(at), at == members.end(task) - 1, storage, workspace);
        }
        if (entries <= LARGE_TASK) {
            idle.add(workspace);
        }
    }

    private void factorFront(int front, boolean endsTask, Storage shared, Workspace workspace) {
        var assembly = new FrontAssembly(analysis, fronts, front, a, workspace.blocks);
        int size = assembly.size();
        int summed = assembly.summed();
        boolean threaded = AssemblyTree.work(summed, size - summed) >= THREADED_WORK;

        double[][] columns = assemble(assembly, 0, summed, workspace.summed);
        var block = new PivotBlock(columns, summed, size);
        block.factor(negligible, threaded ? workers : Workers.SERIAL);
        int pivots = block.pivots();
        if (pivots < summed && summed == size) {
            throw new SingularMatrixException("the matrix is singular to working precision: nothing determines "
                    + scaling.describe(assembly.columns()[block.columnOrigins()[pivots]]));
        }

        Storage storage = foreseenEntries(front) > LARGE_FRONT ? newStorage(Triangle.entries(pivots, size)) : shared;
        fronts[front] = new FactoredFront(
                newTriangle(pivots, assembly.rows(), block.rowOrigins(), storage.lower()),
                newTriangle(pivots, assembly.columns(), block.columnOrigins(), storage.upper()));
        int area = Math.multiplyExact(size - pivots, size - pivots);
        int side = analysis.tree().depth(front) % 2;
        Arena stack = workspace.stacks[side];
        contributions[front] = endsTask
                ? new Arena.Slice(new double[area], 0)
                : stack.take(area, (int) Math.min(2L * (stack.capacity() + area), MOST_GROWTH));
        fronts[front].lower().setFromColumns(columns);
        storeColumns(front, columns, 0, summed);

        if (threaded) {
            workers.forRanges(size - summed, STRIP, (from, to) -> {
                Workspace own = borrowWorkspace();
                finishStrip(front, assembly, block, summed + from, summed + to, own);
                idle.add(own);
            });
        } else {
            for (int from = summed; from < size; from += STRIP) {
                finishStrip(front, assembly, block, from, Math.min(size, from + STRIP), workspace);
            }
        }
        assembly.release(workspace.blocks);
        releaseChildren(front, workspace.stacks[1 - side]);
    }

    private void finishStrip(
            int front, FrontAssembly assembly, PivotBlock block, int from, int to, Workspace workspace) {
        double[][] strip = assemble(assembly, from, to, workspace.strip);
        block.applyTo(strip, to - from);
        storeColumns(front, strip, from, to);
    }

    private double[][] assemble(FrontAssembly assembly, int from, int to, Columns scratch) {
        double[][] columns = scratch.zeroed(to - from, assembly.size());
        assembly.addMatrix(scaling, from, to, columns);
        assembly.addChildren(contributions, from, to, columns);
        return columns;
    }

    private static Triangle newTriangle(int pivots, int[] unknowns, int[] origins, Arena storage) {
        int[] pivoted = unknowns.clone();
        for (int i = 0; i < origins.length; i++) {
            pivoted[i] = unknowns[origins[i]];
        }
        return new Triangle(pivots, pivoted, origins, storage);
    }

    /** Moves the finished columns {@code from .. to} of a front to U, and below the pivots to its contribution. */
    private void storeColumns(int front, double[][] columns, int from, int to) {
        Triangle upper = fronts[front].upper();
        upper.setFromRows(columns, from, to);
        int pivots = upper.pivots();
        Arena.Slice contribution = contributions[front];
        int rest = upper.size() - pivots;
        for (int j = Math.max(from, pivots); j < to; j++) {
            System.arraycopy(
                    columns[j - from], pivots, contribution.values, contribution.start + (j - pivots) * rest, rest);
        }
    }

    private void releaseChildren(int front, Arena stack) {
        Adjacency children = analysis.children();
        for (int at = children.start(front); at < children.end(front); at++) {
            stack.release(contributions[children.target(at)]);
            contributions[children.target(at)] = NOTHING;
        }
    }

    private Workspace borrowWorkspace() {
        Workspace workspace = idle.poll();
        return workspace == null ? new Workspace() : workspace;
    }
}
