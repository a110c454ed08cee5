package org.thalweg.fv.internal.coupled;

import java.util.Arrays;
import java.util.Random;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.LinearOperator;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * A rough inverse of the momentum rows on the free faces, with {@link VectorLaplacian} for their viscous term: a correction
 * from the {@link VertexSpace} between two smoothings by Chebyshev polynomials of the fourth kind (Lottes, Numer. Linear
 * Algebra Appl. 30, 2023). These need only products, so the matrix and its wide stencil are never formed.
 */
final class VelocityCycle implements LinearOperator {
    /** The degree is this times the root of the largest eigenvalue, which is 2 on boxes and 60 on Kershaw's cells. */
    private static final double DEGREE_PER_ROOT = 1.4;

    private static final int HIGHEST_DEGREE = 40;
    private static final int POWER_STEPS = 12;
    /** The power method approaches the largest eigenvalue from below. */
    private static final double MARGIN = 1.15;

    private final VectorLaplacian laplacian;
    private final FactoredJacobian jacobian;
    private final LinearOperator smoothPart;
    private final int degree;
    /** Jacobi's steps over the largest eigenvalue that they leave; zero where the velocity is given. */
    private final double[] steps;

    private final double[] residual;
    private final double[] change;
    private final double[] product;

    VelocityCycle(FlowSystem flow, VectorLaplacian laplacian, VertexSpace vertices, FactoredJacobian jacobian) {
        this.laplacian = laplacian;
        this.jacobian = jacobian;
        smoothPart = vertices.inverse(jacobian);
        steps = new double[flow.grid().faceCount()];
        residual = new double[steps.length];
        change = new double[steps.length];
        product = new double[steps.length];
        double[] viscous = laplacian.diagonal(),
                masses = flow.operators().faceHodge().diagonal();
        for (int face : flow.boundaries().freeFaces()) {
            double rate = flow.problem().fluid().density() * flushingRate(flow.grid(), face);
            steps[face] = 1 / (viscous[face] + (jacobian.massFactor() + rate) * masses[face]);
        }
        double largest = largestEigenvalue();
        degree = (int) Math.min(HIGHEST_DEGREE, Math.round(DEGREE_PER_ROOT * Math.sqrt(largest)));
        Vectors.scale(1 / (MARGIN * largest), steps);
    }

    /** What upwinding would add to the diagonal. It keeps the smoother stable where convection outweighs viscosity. */
    private double flushingRate(Grid grid, int face) {
        int cell = grid.cell(grid.ownerSide(face));
        SparseMatrix transport = jacobian.transport();
        double sum = 0;
        for (int at = transport.pattern().start(cell); at < transport.pattern().end(cell); at++) {
            sum += Math.abs(transport.values()[at]);
        }
        return sum / grid.volume(cell);
    }

    /** Of the scaled matrix, and at least that of a Laplacian on a line. */
    private double largestEigenvalue() {
        var random = new Random(1);
        Arrays.setAll(change, face -> Math.sqrt(steps[face]) * (random.nextDouble() - 0.5));
        double growth = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            laplacian.apply(change, jacobian.massFactor(), product);
            double before = 0, after = 0;
            for (int face = 0; face < steps.length; face++) {
                before += steps[face] > 0 ? change[face] * change[face] / steps[face] : 0;
                change[face] = steps[face] * product[face];
                after += change[face] * product[face];
            }
            growth = Math.sqrt(after / before);
        }
        return growth > 2 ? growth : 2; // also where no face is free, and the quotient is not a number
    }

    @Override
    public int size() {
        return steps.length;
    }

    @Override
    public void apply(double[] force, double[] velocity) {
        Arrays.fill(velocity, 0);
        System.arraycopy(force, 0, residual, 0, residual.length);
        smooth(velocity);
        updateResidual();
        keepFree(residual);
        smoothPart.apply(residual, change);
        keepFree(change);
        Vectors.addScaled(1, change, velocity);
        updateResidual();
        smooth(velocity);
    }

    /** Leaves the residual one change behind. */
    private void smooth(double[] velocity) {
        for (int k = 0; k < degree; k++) {
            if (k > 0) {
                updateResidual();
            }
            double kept = k == 0 ? 0 : (2.0 * k - 1) / (2 * k + 3), added = (8.0 * k + 4) / (2 * k + 3);
            for (int face = 0; face < steps.length; face++) {
                change[face] = kept * change[face] + added * steps[face] * residual[face];
                velocity[face] += change[face];
            }
        }
    }

    private void updateResidual() {
        laplacian.apply(change, jacobian.massFactor(), product);
        jacobian.addConvection(change, product);
        Vectors.addScaled(-1, product, residual);
    }

    private void keepFree(double[] values) {
        for (int face = 0; face < steps.length; face++) {
            values[face] = steps[face] > 0 ? values[face] : 0;
        }
    }
}
