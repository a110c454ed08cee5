package org.thalweg.fem.internal.vms;

import org.thalweg.physics.internal.FlowProblem;

/**
 * The fluid as the equations see it, but for its {@link Inertia}.
 *
 * @param density the factor of the convective term, which is zero in Stokes flow
 */
public record Medium(double density, double viscosity) {
    public static Medium of(FlowProblem problem) {
        return new Medium(
                problem.convects() ? problem.fluid().density() : 0,
                problem.fluid().viscosity());
    }

    public Medium creeping() {
        return new Medium(0, viscosity);
    }
}
