package org.thalweg.fv.internal.simple;

import static org.thalweg.fv.internal.segregated.VelocitySystem.product;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredSolution;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.segregated.Change;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.segregated.Temperature;
import org.thalweg.fv.internal.segregated.VelocitySystem;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.time.StateExchange;

/** One outer iteration: momentum under the present pressure, the correction that meets continuity, heat, and the density. */
final class SimpleIteration {
    /** The shares of their residuals that continuity and heat may keep: on the way, and in the last iteration. */
    static final double ROUGHLY = 0.1, TIGHTLY = 1e-6;

    /** Over the viscosity: the stress of dilatation that a curl of a curl lacks, by Stokes's hypothesis. */
    private static final double DILATATION = 4.0 / 3;

    private final Fields fields;
    private final FlowSystem flow;
    private final Simple.Controls controls;
    private final Timings timings;
    private final double bulk;
    private final VelocitySystem system;
    private final Density density;
    private final Continuity continuity;
    private final Relaxation relaxation;
    private final Momentum momentum;
    private final PressureCorrection correction;

    /** The velocity that has carried the heat, times the density then. */
    private final double[] carrier;

    private double[] massResidual = new double[0];
    private double massImbalance;
    private long iterations;

    SimpleIteration(Fields fields, Simple.Controls controls, Timings timings) {
        this.fields = fields;
        this.controls = controls;
        this.timings = timings;
        flow = fields.flow();
        bulk = DILATATION * flow.problem().fluid().viscosity();
        system = new VelocitySystem(flow, 1);
        density = new Density(fields);
        continuity = new Continuity(flow, density, controls.correctsMass());
        relaxation = new Relaxation(fields, controls.velocityRelaxation());
        momentum = new Momentum(flow, system, bulk, timings);
        correction = new PressureCorrection(flow, system);
        carrier = new double[flow.grid().faceCount()];
    }

    Change next(Past past, double caution, double reduction) {
        StaggeredState state = fields.state(), before = state.copy();
        updateCarrier();
        double[] inertia =
                relaxation.inertia(carrier, density.onFaces(), past.step().weight(), caution);
        double[] forces =
                flow.operators().faceHodge().times(product(density.onFaces(), past.acceleration(state.velocity())));
        Vectors.scale(flow.problem().fluid().density(), forces);
        iterations += momentum.improve(state, inertia, carrier, fields.drive(), forces);
        updateCarrier();
        massResidual = continuity.residual(carrier, past);
        timings.run("linear solves", () -> correct(inertia, reduction));
        updateCarrier();
        if (reduction == TIGHTLY) {
            massImbalance = continuity.imbalance(carrier, past);
        }
        double warming = fields.temperature()
                .map(heat -> warm(heat, past, caution, reduction))
                .orElse(0.0);
        density.update(carrier);
        return new Change(fields.scales(), before, state, warming);
    }

    void updateCarrier() {
        Arrays.setAll(carrier, face -> density.onFaces()[face] * fields.state().velocity()[face]);
    }

    /** The pressure also takes over the stress of the divergence that is removed, or short waves would hardly decay. */
    private void correct(double[] inertia, double reduction) {
        double[] densities = density.onFaces(), perMass = new double[densities.length];
        double[] velocity = new double[densities.length], pressure = new double[massResidual.length];
        Arrays.setAll(perMass, face -> inertia[face] / densities[face]);
        iterations += correction.solve(perMass, massResidual, reduction, velocity, pressure);
        Arrays.setAll(velocity, face -> velocity[face] / densities[face]);
        Vectors.addScaled(bulk, system.divergence(velocity), pressure);
        Vectors.addScaled(1, velocity, fields.state().velocity());
        Vectors.addScaled(
                controls.pressureRelaxation(), pressure, fields.state().pressure());
        flow.boundaries().levels().level(fields.state().pressure());
    }

    private double warm(Temperature heat, Past past, double caution, double reduction) {
        double[] capacities = density.weighted(heat.system().capacities());
        double[] stored = product(capacities, past.warming(heat.excess()));
        double weight = past.step().weight();
        Vectors.scale(weight, capacities);
        double[] inertia = heat.relaxed(capacities, caution * fields.pseudoRateOf(heat) - weight);
        return heat.improve(carrier, inertia, stored, reduction);
    }

    Density density() {
        return density;
    }

    Continuity continuity() {
        return continuity;
    }

    double[] carrier() {
        return carrier;
    }

    /** That of {@link Continuity#residual} before the latest correction. */
    double[] massResidual() {
        return massResidual;
    }

    /** Of all solves so far. */
    long linearIterations() {
        return iterations + fields.temperature().map(Temperature::iterations).orElse(0L);
    }

    /** The flows of a gas balance by mass, not by volume. */
    StaggeredSolution withDensity(StaggeredSolution solution) {
        return density.varies() ? solution.with(massImbalance, kineticEnergy()) : solution;
    }

    double kineticEnergy() {
        double[] velocity = fields.state().velocity().clone();
        Arrays.setAll(velocity, face -> Math.sqrt(density.onFaces()[face]) * velocity[face]);
        return flow.kineticEnergy(velocity);
    }

    /** After the fields. */
    void exchange(StateExchange checkpoint) {
        checkpoint.array("carrier", carrier);
        massImbalance = checkpoint.number("mass imbalance", massImbalance);
        iterations = checkpoint.count("iterations", iterations);
        momentum.exchange(checkpoint.within("momentum"));
        correction.exchange(checkpoint.within("correction"));
        density.update(carrier);
    }
}
