package org.thalweg.fv.internal.split;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;

import java.util.List;
import java.util.Optional;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.time.InitialState;

/** An unsteady flow in the unit square or cube, with its exact solution. */
public record KnownFlow(FlowProblem problem, VectorField velocity, ScalarField pressure) {
    /** Not one, so that a missing factor shows. */
    public static final double DENSITY = 3;

    public InitialState start() {
        return new InitialState(velocity, pressure);
    }

    /** Taylor and Green's periodic vortices, drifting along x. */
    public static KnownFlow vortices(double nu, double drift) {
        double k = 2 * PI;
        return new KnownFlow(
                FlowProblem.of(fluid(nu), List.of(periodic("left", "right"), periodic("bottom", "top"))),
                (x, t, u) -> {
                    double decay = exp(-2 * k * k * nu * t), phase = k * (x[0] - drift * t);
                    u[0] = drift + decay * sin(phase) * cos(k * x[1]);
                    u[1] = -decay * cos(phase) * sin(k * x[1]);
                },
                (x, t) ->
                        DENSITY / 4 * exp(-4 * k * k * nu * t) * (cos(2 * k * (x[0] - drift * t)) + cos(2 * k * x[1])));
    }

    /** The unsteady 2D flow of the FVCA8 benchmark (Boyer and Omnes, 2016). */
    public static KnownFlow cells(double nu) {
        return enclosed(
                nu,
                (x, t, u) -> {
                    double decay = exp(-5 * nu * PI * PI * t);
                    u[0] = -2 * PI * decay * cos(PI * x[0]) * sin(2 * PI * x[1]);
                    u[1] = PI * decay * sin(PI * x[0]) * cos(2 * PI * x[1]);
                },
                (x, t) -> -DENSITY
                        * PI
                        * PI
                        / 4
                        * exp(-10 * nu * PI * PI * t)
                        * (4 * cos(2 * PI * x[0]) + cos(4 * PI * x[1])));
    }

    /** The unsteady 3D flow of the same benchmark, a generalised Beltrami flow. */
    public static KnownFlow beltrami(double nu) {
        return enclosed(
                nu,
                (x, t, u) -> {
                    for (int i = 0; i < 3; i++) {
                        double a = x[i], b = x[(i + 1) % 3], c = x[(i + 2) % 3];
                        u[i] = exp(38 * nu * t + 2 * a - 5 * b - 5 * c) * (3 * exp(8 * b) - 2 * exp(a + 7 * c));
                    }
                },
                (x, t) -> DENSITY
                        * 19
                        * exp(76 * nu * t - 3 * (x[0] + x[1] + x[2]))
                        * (exp(8 * x[0] + x[1]) + exp(8 * x[1] + x[2]) + exp(x[0] + 8 * x[2])));
    }

    public static Fluid fluid(double nu) {
        return new Fluid(DENSITY, DENSITY * nu);
    }

    public static Boundary periodic(String side, String partner) {
        return new Boundary(side, Boundary.Role.WALL, new Condition.Periodic(partner));
    }

    private static KnownFlow enclosed(double nu, VectorField velocity, ScalarField pressure) {
        return new KnownFlow(
                new FlowProblem(fluid(nu), List.of(), new Condition.Velocity(velocity), Optional.empty()),
                velocity,
                pressure);
    }
}
