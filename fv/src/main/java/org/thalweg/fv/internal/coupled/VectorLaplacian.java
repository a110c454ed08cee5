package org.thalweg.fv.internal.coupled;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.krylov.IncompleteLu;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The viscous term with the vorticity eliminated, {@code mu (M C A^-1 C^T M + D^T V^-1 D)}, on all faces. The second part
 * vanishes on a solution, and gives gradients the stiffness that the first denies them. A is inverted only roughly in 3D.
 */
final class VectorLaplacian {
    private final FlowSystem flow;
    private final Operators operators;
    private final double viscosity;
    private final int[] freeEdges;
    private final LinearOperator edgeInverse;
    private final double[] onFaces;
    private final double[] onEdges;
    private final double[] inCells;
    private final double[] circulations;
    private final double[] vorticities;

    VectorLaplacian(FlowSystem flow) {
        this.flow = flow;
        operators = flow.operators();
        viscosity = flow.problem().fluid().viscosity();
        freeEdges = flow.boundaries().freeEdges();
        edgeInverse = new IncompleteLu(operators.edgeHodge().select(freeEdges, freeEdges));
        onFaces = new double[flow.grid().faceCount()];
        onEdges = new double[flow.grid().edgeCount()];
        inCells = new double[flow.grid().cellCount()];
        circulations = new double[freeEdges.length];
        vorticities = new double[freeEdges.length];
    }

    /** Overwrites {@code out} with the product, plus {@code massFactor M velocity}. */
    void apply(double[] velocity, double massFactor, double[] out) {
        fillCirculation(velocity, onEdges);
        toFriction(onEdges);
        operators.curl().apply(onEdges, onFaces);
        Vectors.addScaled(massFactor, velocity, onFaces);
        operators.faceHodge().apply(onFaces, out);
        operators.divergence().apply(velocity, inCells);
        double[] volumes = flow.grid().mesh().cellVolumes();
        for (int cell = 0; cell < inCells.length; cell++) {
            inCells[cell] /= volumes[cell];
        }
        operators.gradient().addProduct(-viscosity, inCells, out);
    }

    void fillCirculation(double[] velocity, double[] out) {
        operators.faceHodge().apply(velocity, onFaces);
        operators.curlTransposed().apply(onFaces, out);
        flow.closure().addProduct(1, velocity, out);
    }

    /** Multiplies values on all edges by {@code mu A^-1}, in place. Edges that are not free get zero. */
    void toFriction(double[] values) {
        for (int at = 0; at < freeEdges.length; at++) {
            circulations[at] = values[freeEdges[at]];
        }
        edgeInverse.apply(circulations, vorticities);
        Arrays.fill(values, 0);
        for (int at = 0; at < freeEdges.length; at++) {
            values[freeEdges[at]] = viscosity * vorticities[at];
        }
    }

    /** With A replaced by its own diagonal. */
    double[] diagonal() {
        double[] duals = operators.edgeHodge().diagonal(),
                volumes = flow.grid().mesh().cellVolumes();
        SparseMatrix curls = operators.faceHodge().times(operators.curl());
        double[] diagonal = new double[onFaces.length];
        Arrays.setAll(
                diagonal,
                face -> viscosity * (squares(curls, face, duals) + squares(operators.gradient(), face, volumes)));
        return diagonal;
    }

    private static double squares(SparseMatrix matrix, int row, double[] divisors) {
        double sum = 0;
        for (int at = matrix.pattern().start(row); at < matrix.pattern().end(row); at++) {
            sum += matrix.values()[at]
                    * matrix.values()[at]
                    / Math.abs(divisors[matrix.pattern().target(at)]);
        }
        return sum;
    }
}
