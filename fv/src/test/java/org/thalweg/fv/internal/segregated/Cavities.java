package org.thalweg.fv.internal.segregated;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.IdealGas;
import org.thalweg.physics.internal.heat.Material;

/** Flows in boxes, for the methods that solve for each field in turn. */
public final class Cavities {
    public static final double PRANDTL = 0.71;

    private Cavities() {}

    public static Boundary wall(String name) {
        return new Boundary(name, Boundary.Role.WALL, Condition.NO_SLIP);
    }

    /** Under a lid of unit speed. */
    public static FlowProblem driven(double reynolds) {
        VectorField along = (x, t, u) -> {
            Arrays.fill(u, 0);
            u[0] = 1;
        };
        return FlowProblem.of(
                new Fluid(1, 1 / reynolds),
                List.of(new Boundary("top", Boundary.Role.WALL, new Condition.Velocity(along))));
    }

    /** In the units of Beisebay et al.: viscosity one, and the temperature 1 on the left and 0 on the right. */
    public static FlowProblem heated(double rayleigh, int dim) {
        List<Double> gravity = List.of(0.0, -rayleigh / PRANDTL, 0.0).subList(0, dim);
        return between(sides(PRANDTL, 1, 0).withBuoyancy(new Buoyancy(1, gravity, 0.5)));
    }

    /** In the units of Asako and Faghri: viscosity one, and the temperature and density 1 on the right. */
    public static FlowProblem ofGas(double galilei, double prandtl, double hot) {
        return between(sides(prandtl, hot, 1)
                .withBuoyancy(new Buoyancy(1, List.of(0.0, -galilei), 1))
                .withGas(new IdealGas(1)));
    }

    private static Heat sides(double prandtl, double left, double right) {
        return Heat.of(
                new Material(1 / prandtl, 1),
                Map.of(
                        "left", new HeatCondition.Temperature(ScalarField.constant(left)),
                        "right", new HeatCondition.Temperature(ScalarField.constant(right))));
    }

    private static FlowProblem between(Heat heat) {
        return FlowProblem.of(new Fluid(1, 1), List.of(wall("left"), wall("right")))
                .withHeat(heat);
    }

    /** Outward. */
    public static double heatFlow(FlowSolution solution, String side) {
        return Objects.requireNonNull(
                        solution.heat().orElseThrow().figures().boundaries().get(side))
                .heatFlow();
    }

    /** The largest difference, over the largest of the expected values. */
    public static double mismatch(double[] expected, double[] found) {
        return Vectors.maxAbs(Change.difference(expected, found)) / Vectors.maxAbs(expected);
    }
}
