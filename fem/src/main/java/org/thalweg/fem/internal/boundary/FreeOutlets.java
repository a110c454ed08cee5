package org.thalweg.fem.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.thalweg.fem.internal.vms.CellTerms;
import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.fem.internal.vms.StabilisingStress;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.Pieces;

/**
 * Turns the do-nothing condition of {@link FacetTerms} into one that takes its traction from the flow itself. At a
 * zero-gradient outlet that is the pressure, which leaves {@code du/dn} to vanish. At a lagged one it is the viscous stress
 * too, and so no condition at all (Papanastasiou, Malamataris and Ellwood, Int. J. Numer. Methods Fluids 14, 1992). On each
 * connected piece, the pressure's mean is exchanged for the given one, which fixes its level.
 */
public final class FreeOutlets {
    /**
     * The mean couples all vertices of a piece, so it stays out of the matrix. With all the rest in it, the matrix would not
     * know the pressure's level, so this share of the pressure stays out too.
     */
    private static final double WITHHELD = 1e-3;

    private final int dim;
    private final List<Piece> pieces = new ArrayList<>();

    private record Piece(Patch patch, Condition.Pressure given, List<Facet> facets) {
        /** That of the viscous stress which is taken from the flow. */
        double viscosityOf(Medium fluid) {
            return given.opening() == Condition.Opening.LAGGED ? fluid.viscosity() : 0;
        }
    }

    public FreeOutlets(int dim, List<Patch> patches) {
        this.dim = dim;
        for (Patch patch : patches) {
            if (patch.condition() instanceof Condition.Pressure given
                    && given.opening().extrapolates()) {
                Pieces.of(patch.facets(), Facet::vertices).forEach(own -> pieces.add(new Piece(patch, given, own)));
            }
        }
    }

    public boolean exist() {
        return !pieces.isEmpty();
    }

    /** Takes the tractions of this state, which in a time step is an earlier one. */
    public void addResidual(CellTerms cells, Medium fluid, double[] state, double[] residual) {
        for (Piece piece : pieces) {
            addPressure(
                    piece,
                    1,
                    (facet, corner) -> pressureAt(facet, corner, state)
                            - piece.given.pressure().at(facet.point(corner), piece.patch.time()),
                    residual);
            addStress(
                    piece,
                    cells.stabilisingStress(fluid, state),
                    piece.viscosityOf(fluid),
                    States.vectors(dim, state),
                    residual);
        }
    }

    /** Adds the derivative of those terms, but for the {@linkplain #addRemainder remainder}. */
    public void addJacobian(CellTerms cells, Medium fluid, double[] state, BlockMatrix jacobian) {
        int block = dim + 1, size = block * block;
        for (Piece piece : pieces) {
            StabilisingStress stabilising = cells.stabilisingStress(fluid, state);
            double viscosity = piece.viscosityOf(fluid);
            for (Facet facet : piece.facets) {
                double[][] derivatives = stabilising.derivatives(facet.cell(), facet.normal());
                double[] local = new double[size * size], gradients = facet.cellShapeGradients(), n = facet.normal();
                for (int k = 0; k < dim * dim; k++) {
                    int corner = k / dim, axis = k % dim, row = (facet.inCell(corner) * block + axis) * size;
                    for (int other = 0; other < dim; other++) {
                        local[row + facet.inCell(other) * block + dim] =
                                (1 - WITHHELD) * facet.mass(corner, other) * n[axis];
                    }
                    for (int other = 0; other <= dim; other++) {
                        local[row + other * block + axis] =
                                -viscosity * facet.share() * Vectors.dot(gradients, other * dim, n, 0, dim);
                    }
                    for (int column = 0; column < size; column++) {
                        local[row + column] -= facet.share() * derivatives[column][axis];
                    }
                }
                jacobian.addLocal(facet.cellVertices(), 0, block, local);
            }
        }
    }

    /** Adds what a change of the state does to the residual beyond the product with the Jacobian. */
    public void addRemainder(double[] change, double[] residual) {
        pieces.forEach(
                piece -> addPressure(piece, WITHHELD, (facet, corner) -> pressureAt(facet, corner, change), residual));
    }

    /** Adds the force of a share of a pressure at the corners, less its whole mean. */
    private void addPressure(Piece piece, double share, ToDoubleBiFunction<Facet, Integer> pressure, double[] rows) {
        // Differences from one of its values, so that a high ambient pressure costs no more digits than it must.
        double level = pressure.applyAsDouble(piece.facets.get(0), 0), integral = 0;
        for (Facet facet : piece.facets) {
            for (int corner = 0; corner < dim; corner++) {
                integral += facet.share() * (pressure.applyAsDouble(facet, corner) - level);
            }
        }
        double offset = (1 - share) * level + integral / Facet.measureOf(piece.facets);
        for (Facet facet : piece.facets) {
            for (int other = 0; other < dim; other++) {
                double value = share * (pressure.applyAsDouble(facet, other) - level) - offset;
                for (int k = 0; k < dim * dim; k++) {
                    rows[rowOf(facet, k)] += facet.mass(k / dim, other) * value * facet.normal()[k % dim];
                }
            }
        }
    }

    private void addStress(
            Piece piece, StabilisingStress stabilising, double viscosity, double[] velocity, double[] rows) {
        for (Facet facet : piece.facets) {
            double[] gradient = facet.gradientOf(velocity),
                    n = facet.normal(),
                    traction = stabilising.traction(facet.cell(), n);
            for (int k = 0; k < dim * dim; k++) {
                rows[rowOf(facet, k)] -= facet.share()
                        * (traction[k % dim] + viscosity * Vectors.dot(gradient, k % dim * dim, n, 0, dim));
            }
        }
    }

    private double pressureAt(Facet facet, int corner, double[] state) {
        return state[facet.vertices()[corner] * (dim + 1) + dim];
    }

    /** Of the entry {@code corner * dim + axis}. */
    private int rowOf(Facet facet, int entry) {
        return facet.vertices()[entry / dim] * (dim + 1) + entry % dim;
    }
}
