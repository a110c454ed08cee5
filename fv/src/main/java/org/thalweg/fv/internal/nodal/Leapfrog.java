package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * Chorin's scheme (J. Comput. Phys. 2, 1967, 12): leapfrog for convection and sound, and DuFort-Frankel for friction, so
 * that viscosity does not limit the step. The pressure is advanced on the walls too, and needs no condition there.
 */
final class Leapfrog implements Integrator {
    private final NodalFlow flow;
    private final NodalGrid grid;
    private final int dim;
    private final NodalRates rates;

    /** The nodes on one wall alone. */
    private final int[] faces;

    /** The nodes on two walls, then those on three. No other node asks for their pressure. */
    private final int[] corners;

    private final double[][] earlier;

    /**
     * Under buoyancy the paper convects in advective form. A node's present level lies on the other lattice of space and time, and
     * coupling the two is unstable, so the carrier is its earlier velocity, and the lift that of its new temperature.
     */
    private final Optional<double[][]> carrier;

    private double lastStep;

    Leapfrog(NodalFlow flow, NodalRates rates) {
        this.flow = flow;
        this.rates = rates;
        grid = flow.grid();
        dim = grid.dim();
        faces = nodesOnWalls(1).toArray();
        corners = IntStream.concat(nodesOnWalls(2), nodesOnWalls(3)).toArray();
        earlier = Arrays.stream(flow.state()).map(double[]::clone).toArray(double[][]::new);
        carrier = flow.problem().heat().flatMap(Heat::buoyancy).map(any -> earlier);
    }

    private IntStream nodesOnWalls(int count) {
        return grid.nodes().filter(node -> grid.weights()[node] > 0 && grid.walls(node) == count);
    }

    /** The paper's bound, which holds for any subsonic flow. */
    @Override
    public double suggestedStep() {
        double least = IntStream.range(0, dim).mapToDouble(grid::spacing).min().orElseThrow();
        return 2 * least / (flow.soundSpeed() * Math.sqrt(dim) * (1 + Math.sqrt(5)));
    }

    /** That of sound in a fluid at rest. */
    @Override
    public double stableStep() {
        return 1 / (flow.soundSpeed() * Math.sqrt(grid.fineness()));
    }

    @Override
    public void advance(double from, double to) {
        double[][] state = flow.state(), change = rates.of(state, carrier, from, NodalRates.Difference.CENTRAL);
        fillWallRates(state, flow.forcingAt(from)[dim], change[dim]);
        flow.heat().ifPresent(heat -> {
            heat.advance(earlier, from, to, lastStep);
            heat.addLift(change);
        });
        for (int field = 0; field <= dim; field++) {
            double[] old = earlier[field];
            leap(old, state[field], change[field], field < dim ? flow.damping() : 0, lastStep, to - from);
            earlier[field] = state[field];
            state[field] = old;
        }
        flow.close(state, to);
        lastStep = to - from;
    }

    /**
     * Overwrites the earlier level with the new one. In the damping, a node's own value is interpolated between the two. With
     * equal steps that is their mean. The first step has no earlier level, and so is Euler's.
     */
    static void leap(double[] old, double[] now, double[] rate, double damping, double lastStep, double step) {
        double factor = (lastStep + step) / (1 + damping * lastStep);
        for (int i = 0; i < old.length; i++) {
            old[i] += factor * (rate[i] + damping * (now[i] - old[i]));
        }
    }

    private void fillWallRates(double[][] state, double[] source, double[] out) {
        for (int node : faces) {
            out[node] = source[node] - flow.stiffness() * grid.divergence(state, node);
        }
        for (int node : corners) {
            out[node] = 0;
        }
    }

    /**
     * Central differences link only every other node, so the pressure lives on up to 2^d lattices, which may differ by
     * more than it varies. Each gets its corners by extrapolation, and then they are merged.
     */
    @Override
    public void complete(double[] pressure) {
        for (int node : corners) {
            int[] inward = IntStream.range(0, dim)
                    .map(axis -> 2 * grid.inward(node, axis))
                    .filter(stride -> stride != 0)
                    .toArray();
            pressure[node] =
                    pressure[node + inward[0]] + pressure[node + inward[1]] - pressure[node + inward[0] + inward[1]];
        }
        grid.copyToImages(pressure);
        for (int axis = 0; axis < dim; axis++) {
            mergeAlong(axis, pressure);
        }
    }

    /** Both sets of weights keep a straight line and cancel a sawtooth, even one that grows steadily. */
    private void mergeAlong(int axis, double[] pressure) {
        double[] p = pressure.clone();
        int stride = grid.stride(axis);
        for (int node = 0; node < p.length; node++) {
            int inward = grid.inward(node, axis);
            if (inward != 0) {
                pressure[node] = (2 * p[node] + 3 * p[node + inward] - p[node + 3 * inward]) / 4;
            } else if (grid.weights()[node] > 0) {
                pressure[node] = (p[node - stride] + 2 * p[node] + p[node + stride]) / 4;
            }
        }
        grid.copyToImages(pressure);
    }

    @Override
    public void exchange(StateExchange checkpoint) {
        lastStep = checkpoint.number("last step", lastStep);
        for (int field = 0; field <= dim; field++) {
            checkpoint.array("earlier field " + field, earlier[field]);
        }
    }
}
