package org.thalweg.fv.internal.split;

import java.util.stream.IntStream;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.flow.StaggeredState;
import org.thalweg.fv.internal.start.Corrector;
import org.thalweg.linalg.internal.Vectors;

/** The second half of each of the {@link Passes}, which also judges whether they have converged. */
final class PressureCorrection {
    /** Of the velocity, in the L2 norm: a pass that changes it by less, and leaves as little divergence, is the last. */
    private static final double TOLERANCE = 1e-9;

    private final FlowSystem flow;
    private final Corrector corrector;
    private final double relaxation;
    private final double length;

    /** Omega over alpha. */
    private final double shift;

    private final double[] masses;

    PressureCorrection(FlowSystem flow, Corrector unshifted, Passes passes) {
        this.flow = flow;
        length = IntStream.range(0, flow.grid().dim())
                .mapToDouble(flow.mesh().bounds()::extent)
                .max()
                .orElseThrow();
        shift = passes.shift() / (length * length);
        corrector = unshifted.shiftedBy(shift);
        relaxation = passes.relaxation();
        masses = flow.operators().faceHodge().diagonal();
    }

    /**
     * Corrects the velocity and the pressure of a prediction.
     *
     * @param push what the prediction's momentum rows lacked, over the inertia
     * @return whether a further pass would be of no use
     */
    boolean apply(StaggeredState state, double[] push, double inertia) {
        double[] velocity = state.velocity(), predicted = velocity.clone();
        double[] potential = corrector.correct(velocity, push);
        Vectors.addScaled(relaxation * inertia, potential, state.pressure());

        double defects = 0, speeds = 0;
        for (int face = 0; face < velocity.length; face++) {
            double change = velocity[face] - predicted[face];
            defects += masses[face] * change * change;
            speeds += masses[face] * velocity[face] * velocity[face];
        }
        for (int cell = 0; cell < potential.length; cell++) {
            double leak = length * shift * potential[cell];
            defects += flow.grid().volume(cell) * leak * leak;
        }
        return defects <= TOLERANCE * TOLERANCE * speeds;
    }

    /** Of the latest correction. */
    int iterations() {
        return corrector.iterations();
    }
}
