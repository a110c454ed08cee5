package org.thalweg.bench.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.krylov.KrylovResult;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;

/** PolyMAC's corrector in a closed unit box: the system that takes the divergence out of a smooth predicted velocity. */
final class Corrector {
    /** As in section 4.3 of Bacq, Gerschenfeld and Ndjinga (hal-04510234). */
    private static final Tolerance TOLERANCE = new Tolerance(1e-6, 200);

    private final SparseMatrix mass;
    private final SparseMatrix divergence;
    private final double[] source;
    private final Workers workers;

    Corrector(PolyMesh mesh, Workers workers) {
        this.workers = workers;
        var grid = new Grid(mesh, Periodicity.none(mesh));
        var operators = new Operators(grid, workers);
        int[] inner = IntStream.range(0, grid.innerFaceCount()).toArray();
        mass = operators.faceHodge().select(inner, inner);
        divergence = operators
                .divergence()
                .select(IntStream.range(0, grid.cellCount()).toArray(), inner);
        double[] centroid = new double[grid.dim()], predicted = new double[inner.length];
        for (int face : inner) {
            grid.fillFaceCentroid(face, centroid);
            for (int axis = 0; axis < grid.dim(); axis++) {
                double component = Math.sin(Math.PI * centroid[axis]) * Math.exp(centroid[(axis + 1) % grid.dim()]);
                predicted[face] += component * grid.normal(face, axis);
            }
        }
        source = divergence.times(predicted);
    }

    static PolyMesh unitBox(Family family, int level) {
        double[] min = new double[family.dim()], max = new double[family.dim()];
        Arrays.fill(max, 1);
        return family.mesh(min, max, family.cellsAt(level, min, max));
    }

    int cells() {
        return divergence.rows();
    }

    SaddleSolver setUp(SaddleSolver.Kind kind) {
        return SaddleSolver.of(mass, divergence, kind, workers);
    }

    /** Solves from a guess of zero. */
    KrylovResult solve(SaddleSolver solver) {
        return solver.solve(new double[mass.rows()], source, new double[mass.rows()], new double[cells()], TOLERANCE);
    }
}
