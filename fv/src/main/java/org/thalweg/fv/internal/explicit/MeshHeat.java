package org.thalweg.fv.internal.explicit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.thalweg.fv.internal.compressible.BuoyantSpeed;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.Restitution;
import org.thalweg.fv.internal.flow.Drive;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.heat.HeatDrive;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;

/** The temperature of fluid and solid as a further {@link Block} of unknowns, and its buoyancy. */
final class MeshHeat {
    private final HeatSystem system;
    private final Heat heat;
    private final FlowSystem flow;
    private final boolean marches;
    private final double[] capacities;
    private final double[] lift;
    private final Restitution restitution;

    /** The data as the problem gives them, and as a state holds them. */
    private final HeatDrive given;

    private final HeatDrive held;

    /** The drive gets the load of buoyancy. */
    MeshHeat(FluidPart<?> part, FlowProblem problem, FlowSystem flow, Drive drive, CompressibleModel model) {
        this.flow = flow;
        heat = problem.heat().orElseThrow();
        marches = model.marchesToSteadyState();
        system = new HeatSystem(part, problem, flow);
        capacities = system.capacities().clone();
        lift = system.lift().isPresent() ? drive.lift() : new double[0];
        restitution = new Restitution(model, heat.fluid(), flow.mesh().measure());
        given = system.driveAt(0);
        held = system.driveAt(0);
        if (marches) {
            system.requireSteadyState();
        } else if (Arrays.stream(capacities).anyMatch(capacity -> capacity == 0)) {
            throw new IllPosedException("explicit steps in time need the heat that a solid stores; give its density and"
                    + " heat_capacity, or choose polymac or vms");
        }
    }

    int size() {
        return system.size();
    }

    boolean varies() {
        return heat.dependsOnTime();
    }

    double[][] dataAt(double time) {
        given.moveTo(time);
        return given.blocks();
    }

    void fillData(double time, double[][] blocks) {
        double[][] data = dataAt(time);
        for (int block = 0; block < blocks.length; block++) {
            System.arraycopy(data[block], 0, blocks[block], 0, data[block].length);
        }
    }

    void start(Optional<ScalarField> temperature, double[][] state) {
        System.arraycopy(system.initial(temperature), 0, state[Block.TEMPERATURE], 0, size());
        follow(state);
    }

    double buoyantSpeed(double[][] state, double duration) {
        return BuoyantSpeed.of(flow.problem(), flow.mesh(), duration, time -> {
            given.moveTo(time);
            return system.figures(
                    state[Block.TEMPERATURE],
                    new double[size()],
                    new double[flow.grid().faceCount()],
                    given);
        });
    }

    /**
     * Returns the fastest rate of conduction. A steady state does not depend on what a solid stores, so on the way to one
     * each of its cells gets the least capacity that does not shorten the step.
     *
     * @param ofFlow a rate that the step already follows
     */
    double pace(double ofFlow) {
        double[] rest = new double[flow.grid().faceCount()];
        IntToDoubleFunction conductance = unknown -> 2 * system.stiffness(unknown, rest);
        var isReal = new BitSet();
        isReal.set(0, marches ? 0 : size());
        Arrays.stream(system.part().cellToWhole()).forEach(isReal::set);
        double fastest = isReal.stream()
                .mapToDouble(unknown -> conductance.applyAsDouble(unknown) / capacities[unknown])
                .max()
                .orElseThrow();
        if (isReal.cardinality() == size()) {
            return fastest;
        }
        double rate = Math.max(fastest, ofFlow);
        Arrays.setAll(capacities, at -> isReal.get(at) ? capacities[at] : conductance.applyAsDouble(at) / rate);
        return rate;
    }

    /** On each face, for the state that was last followed; empty without buoyancy. */
    double[] lift() {
        return lift;
    }

    void follow(double[][] state) {
        held.take(state[Block.HEAT_DATA], state[Block.HEAT_SOURCES]);
        system.lift().ifPresent(buoyancy -> buoyancy.fill(state[Block.TEMPERATURE], held, lift));
    }

    /** For the state that was last followed. */
    void fillRates(double[][] state, double[] out) {
        system.fillLosses(state[Block.TEMPERATURE], state[Block.VELOCITY], held, out);
        for (int unknown = 0; unknown < out.length; unknown++) {
            out[unknown] /= -capacities[unknown];
        }
        for (int cell : system.part().cellToWhole()) {
            out[cell] += restitution.rate();
        }
    }

    /** What the cells lose in all, beyond what crosses the boundary, they lose by divergence. */
    void beginStep(double[][] state) {
        if (restitution.isDue()) {
            double[] excess = state[Block.TEMPERATURE], losses = new double[size()];
            HeatFigures figures = system.figures(excess, new double[size()], state[Block.VELOCITY], given);
            system.fillLosses(excess, state[Block.VELOCITY], given, losses);
            double crossing = figures.heatFlowElsewhere()
                    + figures.boundaries().values().stream()
                            .mapToDouble(HeatFigures.OnBoundary::heatFlow)
                            .sum();
            restitution.match(Arrays.stream(losses).sum() + figures.generated() - crossing);
        }
    }

    /** A march stores nothing, so that its balance shows how far it still is from the steady state. */
    HeatSolution solution(double[][] state, double time) {
        double[] excess = state[Block.TEMPERATURE], rate = new double[size()];
        given.moveTo(time);
        if (!marches) {
            system.fillRate(excess, state[Block.VELOCITY], given, rate);
        }
        return system.solution(excess, rate, state[Block.VELOCITY], given);
    }
}
