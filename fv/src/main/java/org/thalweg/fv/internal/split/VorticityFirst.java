package org.thalweg.fv.internal.split;

import java.util.Optional;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.direct.DirectSolver;
import org.thalweg.linalg.internal.krylov.PolynomialInverse;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * Preconditions the predictor. Without convection, the change of variable {@code v = y - C w / g} makes its matrix block
 * triangular, {@code [g M, 0; C^T M, -S]} with {@code S = A / mu + C^T M C / g}, except next to boundaries where M is not
 * diagonal. Both blocks are positive definite, and in 2D S is a shifted Laplacian on the vertices. So the iterations do not
 * grow with the viscosity, as they do under an incomplete factorisation of the whole.
 */
final class VorticityFirst implements LinearOperator {
    /** The block S is set up anew when g has changed by this factor. */
    private static final double DRIFT = 2.1;

    /** Where a polynomial inverts M this well for the price of a multigrid cycle, the hierarchy's memory is spared. */
    private static final double ROUGHLY = 0.05;

    private static final int CYCLE_PRODUCTS = 6;

    private final PredictorSystem system;
    private final FlowSystem flow;
    private final SparseMatrix mass;
    private final SparseMatrix curl;
    private final SparseMatrix curlTransposed;
    private final SparseMatrix duals;
    private final SparseMatrix stiffness;
    private final LinearOperator massInverse;
    private LinearOperator schurInverse;
    private double inertiaOfSchur;
    private Optional<DirectSolver> schurAnalysis = Optional.empty();
    private boolean triedFactors;

    private final double[] onFaces;
    private final double[] velocity;
    private final double[] onEdges;
    private final double[] friction;

    VorticityFirst(PredictorSystem system) {
        this.system = system;
        flow = system.flow();
        int[] faces = flow.boundaries().freeFaces(), edges = flow.boundaries().freeEdges();
        mass = flow.freeFaceHodge();
        curl = flow.operators().curl().select(faces, edges);
        curlTransposed = curl.transposed();
        duals = flow.operators()
                .edgeHodge()
                .select(edges, edges)
                .scaled(1 / flow.problem().fluid().viscosity());
        stiffness = curlTransposed.times(mass.times(curl));
        var polynomial = new PolynomialInverse(mass, ROUGHLY);
        massInverse = polynomial.products() <= CYCLE_PRODUCTS ? polynomial : new Multigrid(mass, flow.workers());
        schurInverse = invertSchur();
        onFaces = new double[faces.length];
        velocity = new double[faces.length];
        onEdges = new double[edges.length];
        friction = new double[edges.length];
    }

    /** The g for which the block S was set up. */
    double inertia() {
        return inertiaOfSchur;
    }

    boolean hasFactors() {
        return schurAnalysis.isPresent();
    }

    /** Follows the system to its present step. */
    void update() {
        double ratio = system.inertia() / inertiaOfSchur;
        if (ratio > DRIFT || ratio < 1 / DRIFT) {
            schurInverse = invertSchur();
        }
    }

    /**
     * Exchanges multigrid on S for its LU factors, if they are affordable. In 3D, S is a curl of a curl, with which multigrid
     * struggles on distorted meshes.
     *
     * @return whether anything has changed
     */
    boolean factorSchur() {
        if (triedFactors) {
            return false;
        }
        triedFactors = true;
        schurAnalysis = Factoring.ifAffordable(duals.plus(1, stiffness));
        if (schurAnalysis.isPresent()) {
            schurInverse = invertSchur();
        }
        return schurAnalysis.isPresent();
    }

    private LinearOperator invertSchur() {
        inertiaOfSchur = system.inertia();
        SparseMatrix schur = duals.plus(1 / inertiaOfSchur, stiffness);
        return schurAnalysis.isPresent()
                ? schurAnalysis.get().factorUnrefined(schur, flow.workers())
                : new Multigrid(schur, flow.workers());
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public void apply(double[] x, double[] y) {
        int faces = onFaces.length;
        for (int face = 0; face < faces; face++) {
            onFaces[face] = x[face] / (system.weight(face) * system.inertia());
        }
        massInverse.apply(onFaces, velocity);
        mass.apply(velocity, onFaces);
        curlTransposed.apply(onFaces, onEdges);
        for (int edge = 0; edge < onEdges.length; edge++) {
            onEdges[edge] -= x[faces + edge] / system.weight(faces + edge);
        }
        schurInverse.apply(onEdges, friction);
        curl.addProduct(-1 / system.inertia(), friction, velocity);
        System.arraycopy(velocity, 0, y, 0, faces);
        System.arraycopy(friction, 0, y, faces, friction.length);
    }
}
