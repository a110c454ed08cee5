package org.thalweg.fem.internal.vms;

import org.jspecify.annotations.Nullable;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The flow in one cell, and the terms of the weak form that it gives. Scratch for one task. Against a test velocity
 * {@code v} and a test pressure {@code q} the form is
 *
 * <pre>
 *   (rho A u + sigma u - f, v) + (stress, grad v) + (div u, q) + (flux, grad q)
 *
 *   A      = grad u, with A[i][j] = du_i / dx_j
 *   r      = rho A u + sigma u + grad p - f                      the strong residual, at the centroid
 *   stress = mu A + (gamma div u - p) I + rho tau r u^T          viscosity, grad-div, SUPG
 *   flux   = tau r + mu (A - A^T) grad tau                       PSPG
 * </pre>
 *
 * <p>Linear elements drop the viscous term from {@code r}, and plain PSPG then leaks mass. The second part of {@code
 * flux} restores it: {@code laplace u = div (A - A^T)}, and since tau is continuous this can be integrated by parts
 * against {@code tau grad q}. The boundary integral that arises (Droux and Hughes, Comput. Methods Appl. Mech. Engrg.
 * 113, 1994) has the same form, and is included by letting tau fall to zero across the boundary.
 *
 * <p>In time, {@code rho du/dt} joins {@code sigma u}, and the two parts of the flux become <em>subscales</em> with an inertia
 * of their own: each follows its steady value {@code x0} by {@code rho tau dx/dt + x = x0} (Codina, Principe, Guasch and
 * Badia, Comput. Methods Appl. Mech. Engrg. 196, 2007). Short steps then stay stable, though tau does not depend on them.
 *
 * <p>Vectors are rows of {@code dim} numbers; tensors and values by corner are lists of such rows.
 */
final class CellFlow {
    /** {@code gamma = GRAD_DIV rho^2 tau |u|^2}, which vanishes in creeping flow, where it would only lock. */
    private static final double GRAD_DIV = 0.5;

    final double rho;
    final double mu;
    final Stabilisation stabilisation;

    final int[] vertices;
    final double[] shapeGradients;
    /** By corner: what its tau adds to {@link #tauGradient}. */
    final double[] tauShapeGradients;
    /** By corner: the mean over the cell of its shape function times the velocity. */
    final double[] velocityMoments;
    /** By corner: the mean over the cell of its shape function times {@code rho A u + sigma u - f}. */
    final double[] sources;

    final double[] velocity;
    final double[] velocityGradient;
    /** {@code A - A^T}. */
    final double[] spin;

    final double[] pressureGradient;
    final double[] tauGradient;
    final double[] residual;
    final double[] stress;
    final double[] flux;
    /** In time only: {@code tau r}, and then the viscous part of the flux. */
    final double[] subscales;

    final Inertia inertia;
    /** The share of a change of their steady values that the subscales follow within the step. */
    double response = 1;

    double volume;
    /** The {@link Drag}. */
    double sigma;

    double divergence;
    double tau;
    /** {@code gamma / tau}. */
    double gradDivPerTau;

    private final SimplexMesh mesh;
    private final Seams seams;
    private final int dim;
    private final double[] state;
    private final double[] force;
    private final @Nullable CellLift lift;
    private final Drag drag;
    private double pressure;

    /**
     * Prepares for any cell of the mesh.
     *
     * @param force {@code [vertex * dim + axis]}, or empty
     */
    CellFlow(
            SimplexMesh mesh,
            Seams seams,
            Medium fluid,
            double[] force,
            @Nullable CellLift lift,
            Drag drag,
            Inertia inertia,
            double[] state,
            Stabilisation stabilisation) {
        this.mesh = mesh;
        this.seams = seams;
        this.force = force;
        this.lift = lift;
        this.drag = drag;
        this.inertia = inertia;
        this.state = state;
        this.stabilisation = stabilisation;
        rho = fluid.density();
        mu = fluid.viscosity();
        dim = mesh.dim();
        vertices = new int[dim + 1];
        shapeGradients = new double[(dim + 1) * dim];
        tauShapeGradients = new double[(dim + 1) * dim];
        velocityMoments = new double[(dim + 1) * dim];
        sources = new double[(dim + 1) * dim];
        velocity = new double[dim];
        velocityGradient = new double[dim * dim];
        spin = new double[dim * dim];
        pressureGradient = new double[dim];
        tauGradient = new double[dim];
        residual = new double[dim];
        stress = new double[dim * dim];
        flux = new double[dim];
        subscales = new double[Inertia.subscalesPerCell(dim)];
    }

    /** The dimension in a form that the JIT compiler turns into a constant, so that it unrolls the loops over axes. */
    static int constant(int dim) {
        return dim == 2 ? 2 : 3;
    }

    /** The scalar product of two rows. */
    static double dot(int dim, double[] a, int rowOfA, double[] b, int rowOfB) {
        int i = rowOfA * dim, j = rowOfB * dim;
        double planar = a[i] * b[j] + a[i + 1] * b[j + 1];
        return dim == 2 ? planar : planar + a[i + 2] * b[j + 2];
    }

    int dim() {
        return constant(dim);
    }

    void load(int cell) {
        int d = dim();
        volume = mesh.fillShapeGradients(cell, shapeGradients);
        for (int corner = 0; corner <= d; corner++) {
            vertices[corner] = mesh.cellToVertices()[cell * (d + 1) + corner];
        }
        for (int i = 0; i < d; i++) {
            velocity[i] = interpolate(state, i, velocityGradient, i);
        }
        pressure = interpolate(state, d, pressureGradient, 0);
        loadTau(cell);
        loadConvection();
        sigma = drag.inCell(cell);
        if (sigma != 0) {
            addDrag();
        }
        if (force.length > 0) {
            subtract(force, vertices);
        }
        if (lift != null) {
            subtract(lift.forces(vertices, shapeGradients), CellLift.CORNERS);
        }
        if (inertia.factor == 0) {
            loadStressAndFlux();
        } else {
            addInertia(cell);
            loadStressAndFlux();
            loadSubscales(cell);
        }
    }

    /** Returns the centroid value of one component of a field laid out like the state, and fills its gradient. */
    double interpolate(double[] field, int component, double[] gradientOut, int row) {
        int d = dim();
        double sum = 0, x = 0, y = 0, z = 0;
        for (int corner = 0; corner <= d; corner++) {
            double value = field[vertices[corner] * (d + 1) + component];
            sum += value;
            x += value * shapeGradients[corner * d];
            y += value * shapeGradients[corner * d + 1];
            z += d == 2 ? 0 : value * shapeGradients[corner * d + 2];
        }
        gradientOut[row * d] = x;
        gradientOut[row * d + 1] = y;
        if (d == 3) {
            gradientOut[row * d + 2] = z;
        }
        return sum * (1.0 / (d + 1));
    }

    /** The derivative of gamma with respect to one component of {@link #velocity}, at fixed tau. */
    double gradDivDerivative(int axis) {
        return 2 * GRAD_DIV * rho * rho * tau * velocity[axis];
    }

    private void loadTau(int cell) {
        int d = dim();
        for (int k = 0; k < (d + 1) * d; k++) {
            tauShapeGradients[k] = shapeGradients[k];
        }
        for (int opposite = 0; opposite <= d; opposite++) {
            int side = cell * (d + 1) + opposite;
            if (mesh.cellNeighbours()[side] < 0 && !seams.joins(side)) {
                addBoundarySide(opposite);
            }
        }
        double sum = 0;
        for (int j = 0; j < d; j++) {
            tauGradient[j] = 0;
        }
        for (int corner = 0; corner <= d; corner++) {
            double value = stabilisation.tau(vertices[corner]);
            sum += value;
            for (int j = 0; j < d; j++) {
                tauGradient[j] += value * tauShapeGradients[corner * d + j];
            }
        }
        tau = sum * (1.0 / (d + 1));
    }

    /** The side's area times its normal is {@code -dim * volume} times the gradient of the opposite shape function. */
    private void addBoundarySide(int opposite) {
        for (int corner = 0; corner <= dim; corner++) {
            for (int j = 0; j < dim && corner != opposite; j++) {
                tauShapeGradients[corner * dim + j] += shapeGradients[opposite * dim + j];
            }
        }
    }

    private void loadConvection() {
        int d = dim();
        double mass = 1.0 / ((d + 1) * (d + 2));
        for (int corner = 0; corner <= d; corner++) {
            for (int j = 0; j < d; j++) {
                velocityMoments[corner * d + j] =
                        mass * (state[vertices[corner] * (d + 1) + j] + (d + 1) * velocity[j]);
            }
            for (int i = 0; i < d; i++) {
                sources[corner * d + i] = rho * dot(d, velocityGradient, i, velocityMoments, corner);
            }
        }
        for (int i = 0; i < d; i++) {
            residual[i] = rho * dot(d, velocityGradient, i, velocity, 0) + pressureGradient[i];
        }
    }

    private void addDrag() {
        int d = dim();
        for (int k = 0; k < (d + 1) * d; k++) {
            sources[k] += sigma * velocityMoments[k];
        }
        for (int i = 0; i < d; i++) {
            residual[i] += sigma * velocity[i];
        }
    }

    /** A force that is linear in the cell, and where the vector of each corner lies in it. */
    private void subtract(double[] field, int[] places) {
        int d = dim();
        for (int i = 0; i < d; i++) {
            double sum = 0;
            for (int corner = 0; corner <= d; corner++) {
                sum += field[places[corner] * d + i];
            }
            residual[i] -= sum / (d + 1);
            for (int corner = 0; corner <= d; corner++) {
                sources[corner * d + i] -= (field[places[corner] * d + i] + sum) / ((d + 1) * (d + 2));
            }
        }
    }

    /** Leaves the lagging subscale over tau in place of the strong residual. */
    private void addInertia(int cell) {
        int d = dim();
        double factor = inertia.factor, mass = 1.0 / ((d + 1) * (d + 2));
        response = 1 / (1 + factor * tau);
        for (int i = 0; i < d; i++) {
            double sum = 0;
            for (int corner = 0; corner <= d; corner++) {
                int at = vertices[corner] * (d + 1) + i;
                double push = factor * (state[at] - inertia.origin[at]);
                sources[corner * d + i] += mass * push;
                sum += push;
            }
            for (int corner = 0; corner <= d; corner++) {
                sources[corner * d + i] += mass * sum;
            }
            double memory = factor * inertia.subscaleOrigin[cell * 2 * d + i];
            residual[i] = response * (residual[i] + sum * (1.0 / (d + 1)) + memory);
        }
    }

    private void loadSubscales(int cell) {
        int d = dim();
        for (int i = 0; i < d; i++) {
            double memory = inertia.factor * tau * inertia.subscaleOrigin[cell * 2 * d + d + i];
            subscales[i] = tau * residual[i];
            subscales[d + i] = response * (mu * dot(d, spin, i, tauGradient, 0) + memory);
            flux[i] = subscales[i] + subscales[d + i];
        }
    }

    private void loadStressAndFlux() {
        int d = dim();
        divergence = 0;
        for (int i = 0; i < d; i++) {
            divergence += velocityGradient[i * d + i];
        }
        gradDivPerTau = GRAD_DIV * rho * rho * dot(d, velocity, 0, velocity, 0);
        for (int i = 0; i < d; i++) {
            for (int j = 0; j < d; j++) {
                spin[i * d + j] = velocityGradient[i * d + j] - velocityGradient[j * d + i];
                stress[i * d + j] = mu * velocityGradient[i * d + j] + rho * tau * residual[i] * velocity[j];
            }
            stress[i * d + i] += gradDivPerTau * tau * divergence - pressure;
            flux[i] = tau * residual[i] + mu * dot(d, spin, i, tauGradient, 0);
        }
    }
}
