package org.thalweg.bench.internal.suite;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.fem.internal.vms.CellTerms;
import org.thalweg.fem.internal.vms.Drag;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.FactorStore;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;

/** The Jacobian of a vortex in a square at Re 100: assembling it, factorising it and multiplying by it. */
final class MatrixBenchmark {
    /** Along a side: for 90,000 unknowns, and for a matrix far larger than the cache. */
    private static final int CELLS = 172, MANY_CELLS = 700;

    private static final int RUNS = 8;
    private static final double THREADED_ASSEMBLY = 1.7, SHARE_OF_TRIAD = 0.7;
    private static final FlowProblem PROBLEM = FlowProblem.of(new Fluid(1, 0.01), List.of());

    /** Prints the best of three times for analysis and factorisation, and the norm of the solution for a right side of ones. */
    private static final String MUMPS_SCRIPT = """
            load "MUMPS_seq"
            ifstream file(ARGV[ARGV.n - 1]);
            int size, entries;
            file >> size >> entries;
            int[int] rows(entries), columns(entries);
            real[int] values(entries), ones(size), x(size);
            for (int k = 0; k < entries; k++) file >> rows[k] >> columns[k] >> values[k];
            ones = 1;
            real best = 1e30;
            for (int run = 0; run < 3; run++) {
              matrix A = [rows, columns, values];
              real start = clock();
              set(A, solver = "MUMPSSEQ", factorize = 3);
              best = min(best, clock() - start);
              x = A^-1 * ones;
            }
            cout.precision(12);
            cout << "seconds " << best << " norm " << x.l2 << endl;
            """;

    private final SimplexMesh mesh;
    private final CellTerms terms;
    private final double[] state;
    private final BlockMatrix matrix;

    private MatrixBenchmark(int cells, Workers workers) {
        mesh = BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {cells, cells});
        terms = new CellTerms(mesh, PROBLEM, new Drag(mesh, 0, new double[0]), Seams.none(mesh), workers);
        state = new double[3 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            double x = Math.PI * mesh.coordinates()[2 * vertex], y = Math.PI * mesh.coordinates()[2 * vertex + 1];
            state[3 * vertex] = Math.sin(x) * Math.cos(y);
            state[3 * vertex + 1] = -Math.cos(x) * Math.sin(y);
        }
        matrix = new BlockMatrix(mesh.vertexToVertices(), 3, workers);
        assemble();
    }

    private void assemble() {
        terms.fillJacobian(Medium.of(PROBLEM), state, matrix);
    }

    static void assembly(Scores scores) {
        try (Workers two = Workers.of(2)) {
            MatrixBenchmark alone = new MatrixBenchmark(CELLS, Workers.SERIAL),
                    shared = new MatrixBenchmark(CELLS, two);
            Scores.bestSeconds(5 * RUNS, shared::assemble);
            scores.add(
                    "Assembly on one thread: on two",
                    THREADED_ASSEMBLY,
                    Scores.bestSeconds(RUNS, alone::assemble),
                    Scores.bestSeconds(RUNS, shared::assemble));
        }
    }

    static void product(Scores scores) {
        try (Workers two = Workers.of(2)) {
            BlockMatrix matrix = new MatrixBenchmark(MANY_CELLS, two).matrix;
            double[] x = new double[matrix.size()], y = new double[matrix.size()];
            Arrays.fill(x, 1);
            var triad = new Triad(two);
            double bandwidth = 0, seconds = Double.POSITIVE_INFINITY;
            for (int run = 0; run < 2 * RUNS; run++) {
                bandwidth = Math.max(bandwidth, triad.bytesPerSecond());
                seconds = Math.min(seconds, Scores.bestSeconds(1, () -> matrix.apply(x, y)));
            }
            double bytes = Double.BYTES * (matrix.values().length + 2.0 * x.length)
                    + (double) Integer.BYTES * matrix.pattern().targets().length;
            scores.add(
                    "The triad: the sparse product's bytes" + Suite.on(2), SHARE_OF_TRIAD, bytes / bandwidth, seconds);
        }
    }

    static void factorisation(Scores scores) throws IOException, InterruptedException {
        BlockMatrix matrix = new MatrixBenchmark(CELLS, Workers.SERIAL).enclosed();
        Path folder = Files.createDirectories(Path.of("out", "bench-mumps"));
        write(matrix.toSparse(), folder.resolve("matrix.txt"));
        Command peer = Command.freeFem(
                Files.writeString(folder.resolve("mumps.edp"), MUMPS_SCRIPT).toString(),
                folder.resolve("matrix.txt").toString());
        double[] ones = new double[matrix.size()], x = new double[matrix.size()];
        Arrays.fill(ones, 1);
        for (int threads = 2; threads >= 1; threads--) {
            try (Workers workers = Workers.of(threads)) {
                SparseLu.factor(matrix, SymbolicAnalysis.of(matrix.pattern(), 3), workers)
                        .apply(ones, x);
                Scores.requireAgreement("the solution's norm", Vectors.norm(x), peer.number("norm (\\S+)"), 1e-6);
                var store = new FactorStore();
                double seconds = Scores.bestSeconds(
                        RUNS,
                        () -> SparseLu.factor(matrix, SymbolicAnalysis.of(matrix.pattern(), 3), store, workers)
                                .releaseTo(store));
                scores.add(
                        "MUMPS: analysis and LU" + Suite.on(threads),
                        Suite.targetFor(threads, 1),
                        peer.number("seconds (\\S+)"),
                        seconds);
            }
        }
    }

    /** With the velocity given all round, and the pressure at one vertex. */
    private BlockMatrix enclosed() {
        boolean[] fixed = new boolean[state.length];
        Arrays.stream(mesh.facets().vertices()).forEach(vertex -> Arrays.fill(fixed, 3 * vertex, 3 * vertex + 2, true));
        fixed[2] = true;
        matrix.fixUnknowns(fixed);
        return matrix;
    }

    private static void write(SparseMatrix matrix, Path file) throws IOException {
        Adjacency pattern = matrix.pattern();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(matrix.rows() + " " + pattern.start(matrix.rows()) + "\n");
            for (int row = 0; row < matrix.rows(); row++) {
                for (int at = pattern.start(row); at < pattern.end(row); at++) {
                    out.write(row + " " + pattern.target(at) + " " + matrix.values()[at] + "\n");
                }
            }
        }
    }
}
