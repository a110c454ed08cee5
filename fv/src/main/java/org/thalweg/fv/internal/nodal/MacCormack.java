package org.thalweg.fv.internal.nodal;

import static org.thalweg.fv.internal.nodal.NodalRates.Difference.BACKWARD;
import static org.thalweg.fv.internal.nodal.NodalRates.Difference.FORWARD;

import java.util.stream.IntStream;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * MacCormack's predictor and corrector, as Clausen applies them (Phys. Rev. E 87, 2013, 013309). They take one-sided
 * differences in opposite directions, which swap after every step. The scalar has no slope across a wall.
 */
final class MacCormack implements Integrator {
    /** The paper's sigma. */
    private static final double SAFETY = 0.5;

    private final NodalFlow flow;
    private final NodalGrid grid;
    private final int dim;
    private final NodalRates rates;
    private final int[] wallSides;
    private final double[][] predicted;

    /** A steady state alternates with the directions, so a march takes each step as two halves, and sees only one. */
    private final int parts;

    private boolean isSwapped;

    MacCormack(NodalFlow flow, NodalRates rates, int parts) {
        this.flow = flow;
        this.rates = rates;
        this.parts = parts;
        grid = flow.grid();
        dim = grid.dim();
        wallSides = grid.wallSides().toArray();
        predicted = flow.newState();
    }

    @Override
    public double suggestedStep() {
        return SAFETY * stableStep();
    }

    /** The paper's (20) and (21), with the driving speed for its unit of speed, and with any drag. */
    @Override
    public double stableStep() {
        double crossing = IntStream.range(0, dim)
                .mapToDouble(axis -> flow.drivingSpeed() / grid.spacing(axis))
                .sum();
        return parts / Math.max(crossing + flow.soundSpeed() * Math.sqrt(grid.fineness()), flow.damping());
    }

    @Override
    public void advance(double from, double to) {
        for (int part = 0; part < parts; part++) {
            step(from + (to - from) * part / parts, to - (to - from) * (parts - 1 - part) / parts);
        }
    }

    private void step(double from, double to) {
        double step = to - from;
        double[][] state = flow.state(), change = rates.of(state, from, isSwapped ? BACKWARD : FORWARD);
        for (int field = 0; field <= dim; field++) {
            double[] now = state[field], trial = predicted[field], rate = change[field];
            for (int i = 0; i < now.length; i++) {
                trial[i] = now[i] + step * rate[i];
            }
        }
        close(predicted, to);
        change = rates.of(predicted, to, isSwapped ? FORWARD : BACKWARD);
        for (int field = 0; field <= dim; field++) {
            double[] now = state[field], trial = predicted[field], rate = change[field];
            for (int i = 0; i < now.length; i++) {
                now[i] = 0.5 * (now[i] + trial[i] + step * rate[i]);
            }
        }
        close(state, to);
        if (wallSides.length > 0 && flow.equation().advects()) {
            removeMean(state[dim]);
        }
        isSwapped = !isSwapped;
    }

    /** The rule at the walls lets the mean drift. It adds to {@code rho c^2} in EDAC's flux, so no flow would settle. */
    private void removeMean(double[] scalar) {
        double mean = grid.mean(scalar);
        for (int node = 0; node < scalar.length; node++) {
            scalar[node] -= mean;
        }
    }

    private void close(double[][] state, double time) {
        double[] scalar = state[dim];
        for (int side : wallSides) {
            int inward = (side % 2 == 0 ? 1 : -1) * grid.stride(side / 2);
            for (int node : grid.nodesOn(side)) {
                scalar[node] = (4 * scalar[node + inward] - scalar[node + 2 * inward]) / 3;
            }
        }
        flow.close(state, time);
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        isSwapped = checkpoint.number("swapped", isSwapped ? 1 : 0) != 0;
    }
}
