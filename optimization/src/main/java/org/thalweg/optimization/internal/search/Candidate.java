package org.thalweg.optimization.internal.search;

import java.util.Comparator;
import java.util.List;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignResult;
import org.thalweg.optimization.internal.DesignResult.Status;
import org.thalweg.optimization.internal.Snapshot;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.optimization.internal.shape.Shape;

/**
 * Where a descent has ended or paused.
 *
 * @param descent its number in the history
 * @param allowance from which its iterations are paid
 * @param snapshot from which it can go on
 */
record Candidate(
        String origin,
        int descent,
        Allowance allowance,
        DesignResult end,
        List<Double> multipliers,
        Snapshot snapshot) {

    /** Feasible designs by their merit, then the others by how far they miss. Fair among meshes of one budget. */
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparing((Candidate one) -> !one.isFeasible())
            .thenComparingDouble(
                    one -> one.isFeasible() ? one.merit() : one.design().violation());

    /** Remeshing alone changes a merit by about the stage's resolution, so a win takes a few times that. */
    private static final double CLEAR_WIN = 2;

    /** Designs of one topology are one minimum if they have this share of their fluid in common. */
    private static final double SAME_OVERLAP = 0.8;

    Design design() {
        return end.design();
    }

    boolean isFeasible() {
        return design().stage().isFeasible(design().violation());
    }

    boolean hasConverged() {
        return end.status() == Status.CONVERGED;
    }

    /** The Lagrangian: to first order, what the objective would be if the constraints were met exactly. */
    double merit() {
        double merit = design().objective();
        for (int k = 0; k < multipliers.size(); k++) {
            merit += multipliers.get(k) * design().misses()[k];
        }
        return merit;
    }

    /** By how much its merit exceeds another's, as a share of the other's objective. */
    double lagBehind(Candidate other) {
        return (merit() - other.merit()) / other.design().objectiveScale();
    }

    boolean beats(Candidate other) {
        return isFeasible() && (!other.isFeasible() || lagBehind(other) < -CLEAR_WIN * design().resolution());
    }

    boolean isSameMinimum(Candidate other) {
        Shape own = design().shape(), others = other.design().shape();
        return own.joinedPorts().equals(others.joinedPorts())
                && own.components() == others.components()
                && own.holes() == others.holes()
                && overlap(own, others) > SAME_OVERLAP;
    }

    /** The share of one shape's fluid that is also another's, leads apart. */
    private static double overlap(Shape own, Shape other) {
        SimplexMesh fluid = own.fluid();
        double[] levels = Region.covered(other.fluid(), own.space()).levelsAt(Cells.centres(fluid), fluid.dim());
        double common = Cells.open(fluid)
                .filter(cell -> levels[cell] < 0)
                .mapToDouble(fluid::cellMeasure)
                .sum();
        return common / Math.max(own.fluidVolume(), other.fluidVolume());
    }
}
