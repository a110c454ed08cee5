package org.thalweg.fv.internal.explicit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.compressible.Absorbers;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.time.StateExchange;

/** The pressures on the open faces: those that are given, and what the {@link Absorbers} add. */
final class OpenPressures {
    private final Grid grid;
    private final List<Patch> patches;
    private final double density;
    private final Absorbers absorbers;

    // Scratch.
    private final double[] outflows;
    private final double[] rises;
    private final double[] pressures;

    OpenPressures(FlowSystem flow) {
        grid = flow.grid();
        patches = flow.boundaries().patches();
        density = flow.problem().fluid().density();
        double[] areas = patches.stream()
                .mapToDouble(patch ->
                        Arrays.stream(patch.faces()).mapToDouble(grid::area).sum())
                .toArray();
        absorbers = new Absorbers(
                patches.stream().map(Patch::boundary).toList(),
                areas,
                grid.mesh().measure());
        outflows = new double[areas.length];
        rises = new double[areas.length];
        pressures = new double[grid.faceCount() - grid.innerFaceCount()];
    }

    /** Of each absorber: the mean acceleration of its faces under a pressure of one density. */
    DoubleStream perDepths(Masses faces) {
        return absorbers.parts().mapToDouble(part -> {
            double[] push = new double[grid.faceCount()], acceleration = new double[push.length];
            Arrays.stream(patches.get(part).faces()).forEach(face -> push[face] = grid.area(face));
            faces.apply(push, acceleration);
            return Vectors.dot(push, acceleration) / Arrays.stream(push).sum();
        });
    }

    void begin(double[][] state) {
        absorbers.begin(outflowsOf(state), state[Block.LAGGED]);
    }

    void beginStep(double[][] state, double soundSpeed, double step) {
        if (!absorbers.isEmpty()) {
            absorbers.relax(outflowsOf(state), soundSpeed, step, state[Block.LAGGED]);
        }
    }

    /** Laid out like {@link Block#PRESSURES}. The array is reused. */
    double[] of(double[][] state, double soundSpeed) {
        if (absorbers.isEmpty()) {
            return state[Block.PRESSURES];
        }
        absorbers.fillRises(outflowsOf(state), state[Block.LAGGED], soundSpeed, rises);
        for (int part = 0; part < rises.length; part++) {
            for (int face : patches.get(part).faces()) {
                int at = face - grid.innerFaceCount();
                pressures[at] = state[Block.PRESSURES][at] + density * rises[part];
            }
        }
        return pressures;
    }

    /** Puts the pressures of a state in place of the given ones, for its figures. */
    void replaceIn(BoundaryValues values, double[][] state, double soundSpeed) {
        double[] present = of(state, soundSpeed);
        for (int at = 0; !absorbers.isEmpty() && at < present.length; at++) {
            values.setPressure(grid.innerFaceCount() + at, present[at]);
        }
    }

    private double[] outflowsOf(double[][] state) {
        for (int part = 0; part < outflows.length; part++) {
            outflows[part] = 0;
            for (int face : patches.get(part).faces()) {
                outflows[part] += grid.area(face) * state[Block.VELOCITY][face];
            }
        }
        return outflows;
    }

    void exchange(double[][] state, StateExchange checkpoint) {
        if (!absorbers.isEmpty()) {
            checkpoint.array("lagged outflows", state[Block.LAGGED]);
        }
    }
}
