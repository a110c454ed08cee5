package org.thalweg.physics.internal.time;

import java.util.Optional;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.TemperatureField;

/** Finds heavy fluid that rests on light fluid. A march from an even start ends so whether that is stable or not. */
final class TopHeavy {
    /** Fluid counts as resting below this Péclet number. */
    private static final double RESTING = 1;

    /** Below the least critical Rayleigh number of a layer, which is 120, between plates that slip and give a flux. */
    private static final double SURELY_STABLE = 100;

    /** Of the warm spot: its excess over the range of the temperature, its radius over the width, and its place along each axis. */
    private static final double WARMTH = 0.1, RADIUS = 0.25, PLACE = 0.25;

    private TopHeavy() {}

    /**
     * A start with a warm spot, if the flow is such fluid.
     *
     * @param start the temperature that led to it, if one was given
     * @param width the domain's least extent
     */
    static Optional<ScalarField> disturbance(
            FlowSolution flow, FlowProblem problem, Optional<ScalarField> start, double width) {
        Optional<Buoyancy> buoyancy = problem.heat().flatMap(Heat::buoyancy);
        if (buoyancy.isEmpty()) {
            return Optional.empty();
        }
        double diffusivity = problem.heat().orElseThrow().fluid().diffusivity(),
                viscosity = problem.fluid().viscosity() / problem.fluid().density();
        TemperatureField field = flow.heat().orElseThrow().field();
        if (Vectors.maxAbs(flow.field().velocity()) * width > RESTING * diffusivity
                || steepestInversion(field, buoyancy.get()) * Math.pow(width, 4)
                        < SURELY_STABLE * viscosity * diffusivity) {
            return Optional.empty();
        }
        HeatFigures figures = flow.heat().orElseThrow().figures();
        double least = figures.minTemperature(), range = figures.maxTemperature() - least;
        ScalarField even = start.orElse(ScalarField.constant(least + range / 2));
        Bounds bounds = flow.field().mesh().bounds();
        return Optional.of((point, time) -> even.at(point, time) + WARMTH * range * spot(point, bounds, width));
    }

    /** The most that the lift falls per length, upward. */
    private static double steepestInversion(TemperatureField field, Buoyancy buoyancy) {
        SimplexMesh mesh = field.mesh();
        int dim = mesh.dim(), corners = dim + 1;
        double[] gradients = new double[corners * dim];
        double steepest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            mesh.fillShapeGradients(cell, gradients);
            double rise = 0;
            for (int at = 0; at < gradients.length; at++) {
                rise += buoyancy.liftPerDegree(at % dim)
                        * gradients[at]
                        * field.temperature()[mesh.cellToVertices()[cell * corners + at / dim]];
            }
            steepest = Math.max(steepest, -rise);
        }
        return steepest;
    }

    private static double spot(double[] point, Bounds bounds, double width) {
        double squared = 0;
        for (int axis = 0; axis < point.length; axis++) {
            double offset = (point[axis] - bounds.min(axis) - PLACE * bounds.extent(axis)) / (RADIUS * width);
            squared += offset * offset;
        }
        return StrictMath.exp(-squared);
    }
}
