package org.thalweg.fem.internal.boundary;

import org.thalweg.fem.internal.vms.Medium;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.IllPosedException;

/**
 * What an opening or a slip boundary adds to the momentum residual: the negative of the traction {@code mu du/dn - p n}
 * that it prescribes. The terms of a facet depend on its own vertices only.
 *
 * <p>Fluid that enters through an opening brings kinetic energy that nothing bounds. The directional do-nothing condition
 * (Braack and Mucha, J. Comput. Math. 32, 2014) takes it away again with a traction {@code -rho |u.n| u / 2}. At an inlet
 * this acts on the tangential velocity alone, so that the static pressure is the one given.
 */
public final class FacetTerms {
    /**
     * The Reynolds number of an inflow from which {@link FreeOutlets} resist it in full. They hold the flow so lightly that
     * the traction would distort a slow eddy, but without it a fast one grows without bound.
     */
    private static final double FREE_BACKFLOW = 500;

    private final Patch patch;
    private final PressureLevels levels;
    private final int dim;
    private final boolean fullStress;
    private final double width;

    public FacetTerms(int dim, Patch patch, PressureLevels levels) {
        this.dim = dim;
        this.patch = patch;
        this.levels = levels;
        fullStress = !(patch.condition() instanceof Condition.Pressure opening)
                || opening.opening() == Condition.Opening.TRACTION_FREE;
        width = patch.width() / (patch.boundary().extrapolates() ? FREE_BACKFLOW : 1);
    }

    public static boolean existOn(Patch patch) {
        return patch.condition() instanceof Condition.Pressure || patch.condition() instanceof Condition.Slip;
    }

    public void addResidual(Medium fluid, double[] velocity, double[] residual) {
        for (Facet facet : patch.facets()) {
            double[] local = residualOf(facet, fluid, velocity);
            for (int k = 0; k < local.length; k++) {
                residual[facet.vertices()[k / dim] * (dim + 1) + k % dim] += local[k];
            }
        }
    }

    /** Layout: {@code [corner * dim + axis]}. */
    public double[] residualOf(Facet facet, Medium fluid, double[] velocity) {
        double[] local = new double[dim * dim];
        if (fullStress) {
            double[] traction = facet.transposedTraction(velocity);
            for (int k = 0; k < local.length; k++) {
                local[k] = fluid.viscosity() * facet.share() * traction[k % dim];
            }
        }
        if (patch.condition() instanceof Condition.Pressure opening) {
            for (int b = 0; b < dim; b++) {
                double pressure =
                        opening.pressure().at(facet.point(b), patch.time()) - levels.ambient(facet.vertices()[b]);
                if (!Double.isFinite(pressure)) {
                    throw IllPosedException.notFinite("the pressure on " + patch, facet.point(b));
                }
                for (int k = 0; k < local.length; k++) {
                    local[k] += facet.mass(k / dim, b) * pressure * facet.normal()[k % dim];
                }
                double drag = backflowAt(facet, b, fluid, velocity).drag();
                for (int i = 0; i < dim; i++) {
                    local[b * dim + i] += drag * resisted(facet, b, i, velocity);
                }
            }
        }
        return local;
    }

    public void addJacobian(Medium fluid, double[] velocity, BlockMatrix jacobian) {
        for (Facet facet : patch.facets()) {
            jacobian.addLocal(facet.vertices(), 0, dim, jacobianOf(facet, fluid, velocity));
        }
    }

    /** The derivative of {@link #residualOf}, row-major, with rows and columns {@code [corner * (dim + 1) + axis]}. */
    public double[] jacobianOf(Facet facet, Medium fluid, double[] velocity) {
        int block = dim + 1, size = dim * block;
        double[] local = new double[size * size], n = facet.normal();
        for (int b = 0; b < dim; b++) {
            double[] gradient = facet.shapeGradient(b);
            Backflow backflow = backflowAt(facet, b, fluid, velocity);
            for (int i = 0; i < dim; i++) {
                for (int k = 0; k < dim; k++) {
                    for (int a = 0; a < dim && fullStress; a++) {
                        local[(a * block + i) * size + b * block + k] +=
                                fluid.viscosity() * facet.share() * (gradient[i] * n[k] - n[i] * gradient[k]);
                    }
                    local[(b * block + i) * size + b * block + k] += backflow.drag() * projection(n, i, k)
                            + backflow.slope() * n[k] * resisted(facet, b, i, velocity);
                }
            }
        }
        return local;
    }

    /** The force per velocity at a corner, and its derivative with respect to the normal velocity. */
    private record Backflow(double drag, double slope) {}

    /** The kink of {@code |u.n|} is rounded off where the Reynolds number of the inflow, by this width, is below one. */
    private Backflow backflowAt(Facet facet, int corner, Medium fluid, double[] velocity) {
        double inflow = -fluid.density() * facet.normalPart(velocity, corner);
        if (inflow <= 0 || patch.condition() instanceof Condition.Slip) {
            return new Backflow(0, 0);
        }
        double ratio = inflow / Math.hypot(inflow, fluid.viscosity() / width), weight = facet.share() / 2;
        return new Backflow(weight * inflow * ratio, -weight * fluid.density() * ratio * (2 - ratio * ratio));
    }

    private double resisted(Facet facet, int corner, int axis, double[] velocity) {
        double sum = 0;
        for (int k = 0; k < dim; k++) {
            sum += projection(facet.normal(), axis, k) * velocity[facet.vertices()[corner] * dim + k];
        }
        return sum;
    }

    private double projection(double[] normal, int i, int k) {
        return (i == k ? 1 : 0) - (patch.boundary().role() == Boundary.Role.INLET ? normal[i] * normal[k] : 0);
    }
}
