package org.thalweg.fv.internal.split;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.start.Corrector;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.time.StateExchange;

/** Solves the equations of one step by its {@link Passes} of prediction and correction. */
final class InnerIteration {
    /** Of the velocity, in the L2 norm: a pass that changes it by less, and leaves as little divergence, is the last. */
    private static final double TOLERANCE = 1e-9;

    private final FlowSystem flow;
    private final Passes passes;
    private final Timings timings;
    private final Predictor predictor;
    private final Corrector corrector;
    private final double length;

    /** Omega over alpha. */
    private final double shift;

    private final double[] masses;

    InnerIteration(FlowSystem flow, Corrector unshifted, Passes passes, Timings timings) {
        this.flow = flow;
        this.passes = passes;
        this.timings = timings;
        double side = IntStream.range(0, flow.grid().dim())
                .mapToDouble(flow.mesh().bounds()::extent)
                .max()
                .orElseThrow();
        // A duct that is open at one end holds a quarter of its longest wave.
        length = passes.shift() > 0 ? Math.max(side, Math.PI / 2 / unshifted.leastWaveNumber()) : side;
        shift = passes.shift() / (length * length);
        predictor = new Predictor(flow);
        corrector = unshifted.shiftedBy(shift);
        masses = flow.operators().faceHodge().diagonal();
    }

    /**
     * Improves a guess of the new state, and returns the linear iterations that it took.
     *
     * @param momentum the residuals of the state as it then stands, on all faces
     * @param vorticity those on all edges
     * @param lag the old given pressures less the new ones, as momentum rows. The first prediction sees the old pressure
     *     inside, so it must see the old one at the openings too, and the change is the corrector's.
     * @param inertia the factor of M in the momentum rows
     * @param carrier the velocity that convects
     */
    int solve(
            StaggeredState state,
            Supplier<double[]> momentum,
            Supplier<double[]> vorticity,
            double[] lag,
            double inertia,
            double[] carrier) {
        double[] velocity = state.velocity();
        int iterations = 0;
        for (int pass = 1; pass <= passes.most(); pass++) {
            double[] push = pass == 1 ? lag.clone() : new double[lag.length], guess = velocity.clone();
            timings.run("predictor", () -> {
                double[] rows = momentum.get();
                Vectors.addScaled(1, push, rows);
                predictor.improve(state, rows, vorticity.get(), inertia, carrier, passes.reduction());
            });

            double[] predicted = velocity.clone();
            Vectors.scale(1 / inertia, push);
            double reduction = pass < passes.most()
                    ? passes.reduction()
                    : Math.min(passes.reduction(), corrector.conservingReduction(velocity, push));
            double[] potential = timings.measure("corrector", () -> corrector.correct(velocity, push, reduction));
            Vectors.addScaled(passes.relaxation() * inertia, potential, state.pressure());

            iterations += predictor.iterations() + corrector.iterations();
            if (hasConverged(guess, predicted, velocity, potential)) {
                break;
            }
        }
        return iterations;
    }

    /** The prediction counts too: a shear flow needs no correction, however roughly it has been predicted. */
    private boolean hasConverged(double[] guess, double[] predicted, double[] corrected, double[] potential) {
        double defects = 0, speeds = 0;
        for (int face = 0; face < masses.length; face++) {
            double prediction = predicted[face] - guess[face], correction = corrected[face] - predicted[face];
            defects += masses[face] * (prediction * prediction + correction * correction);
            speeds += masses[face] * corrected[face] * corrected[face];
        }
        for (int cell = 0; cell < potential.length; cell++) {
            double leak = length * shift * potential[cell];
            defects += flow.grid().volume(cell) * leak * leak;
        }
        return defects <= TOLERANCE * TOLERANCE * speeds;
    }

    void exchange(StateExchange checkpoint) {
        predictor.exchange(checkpoint);
    }
}
