package org.thalweg.physics.internal.time;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.Heat;

/** Measures how much a velocity and any temperature have changed between two looks, in the L2 norm and relative to them. */
final class Drift {
    /** Of the speed that the pressure's differences or buoyancy could drive: a slower flow is at rest under a force. */
    private static final double STILL = 1e-4;

    private final Stepper stepper;
    private final int dim;
    private final FlowProblem problem;
    private final double width;
    private final double[] velocities;
    private final Optional<Warming> warming;
    private int at;
    private double measure;
    private double changes;
    private double speeds;
    private double meanPressure;
    private double pressureSpread;

    /** {@code width} is the domain's least extent. */
    Drift(Stepper stepper, int dim, FlowProblem problem, double width) {
        this.stepper = stepper;
        this.dim = dim;
        this.problem = problem;
        this.width = width;
        DoubleStream.Builder all = DoubleStream.builder();
        stepper.sample(
                (point, weight, velocity, pressure) -> DoubleStream.of(velocity).forEach(all));
        velocities = all.build().toArray();
        warming = problem.heat().map(heat -> new Warming(stepper));
        sinceLastLook();
    }

    double sinceLastLook() {
        at = 0;
        measure = 0;
        changes = 0;
        speeds = 0;
        meanPressure = 0;
        pressureSpread = 0;
        stepper.sample((point, weight, velocity, pressure) -> add(weight, velocity, pressure));
        double warmed = warming.map(Warming::sinceLastLook).orElse(0.0);
        return Math.max(warmed, changes == 0 ? 0 : Math.sqrt(changes / measure) / speed());
    }

    /** The time in which momentum and any heat cross the domain, at the last look. */
    double passageTime() {
        double ofHeat = problem.heat()
                .map(heat -> width / (speed() + heat.fluid().diffusivity() / width))
                .orElse(0.0);
        return Math.max(ofHeat, 1 / problem.fluid().passageRate(speed(), width));
    }

    private double speed() {
        double falling = problem.heat()
                .flatMap(Heat::buoyancy)
                .map(buoyancy -> buoyancy.freeFallSpeed(warming.orElseThrow().range(), width))
                .orElse(0.0);
        double difference =
                Math.max(Math.sqrt(pressureSpread / measure), problem.fluid().density() * falling * falling);
        double driven = Math.min(
                Math.sqrt(difference / problem.fluid().density()),
                difference * width / problem.fluid().viscosity());
        return Math.sqrt(speeds / measure) + STILL * driven;
    }

    private void add(double weight, double[] velocity, double pressure) {
        for (int axis = 0; axis < dim; axis++, at++) {
            double change = velocity[axis] - velocities[at];
            changes += weight * change * change;
            speeds += weight * velocity[axis] * velocity[axis];
            velocities[at] = velocity[axis];
        }
        // West's running variance, which a high ambient pressure does not spoil.
        measure += weight;
        double offset = pressure - meanPressure;
        meanPressure += weight / measure * offset;
        pressureSpread += Math.max(0, weight * offset * (pressure - meanPressure));
    }
}
