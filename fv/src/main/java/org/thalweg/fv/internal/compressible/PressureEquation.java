package org.thalweg.fv.internal.compressible;

/** What stands in for {@code div u = 0}. Each is {@code dq/dt = -rho c^2 div u} with further terms. */
public enum PressureEquation {
    /** No further term, and q is the pressure (Chorin, J. Comput. Phys. 2, 1967). */
    CHORIN,
    /** The general pressure equation adds {@code nu laplace q} (Shi and Lin, 2020). */
    GPE,
    /** Entropic damping adds {@code nu laplace q - u . grad q} (Clausen, Phys. Rev. E 87, 2013). */
    EDAC,
    /** As GPE, but q is the grand potential {@code p - rho |u|^2 / 2} (Ansumali et al., Phys. Rev. Lett. 94, 2005). */
    KRLNS,
    /** KRLNS with Clausen's source {@code mu grad u : grad u}, which keeps the mean pressure from drifting. */
    CORRECTED_KRLNS;

    public boolean diffuses() {
        return this != CHORIN;
    }

    public boolean advects() {
        return this == EDAC;
    }

    public boolean holdsPotential() {
        return this == KRLNS || this == CORRECTED_KRLNS;
    }

    public boolean dissipates() {
        return this == CORRECTED_KRLNS;
    }

    /** The equation for Stokes flow, which has no term that is quadratic in the flow. */
    public PressureEquation linearised() {
        return diffuses() ? GPE : CHORIN;
    }
}
