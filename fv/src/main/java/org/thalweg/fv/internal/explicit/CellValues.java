package org.thalweg.fv.internal.explicit;

import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.linalg.internal.Vectors;

/** What follows from a state in each cell. The arrays are overwritten by each update. */
final class CellValues {
    private static final int GRAIN = 2048;

    private final FlowSystem flow;
    private final int dim;
    private final double[] inverseVolumes;
    private final double halfDensity;
    private final boolean holdsPotential;
    private final double[] velocity;
    private final double[] divergence;
    private final double[] pressure;

    CellValues(FlowSystem flow, PressureEquation equation, double[] inverseVolumes) {
        this.flow = flow;
        this.inverseVolumes = inverseVolumes;
        dim = flow.grid().dim();
        halfDensity = flow.problem().fluid().density() / 2;
        holdsPotential = equation.holdsPotential();
        velocity = new double[inverseVolumes.length * dim];
        divergence = new double[inverseVolumes.length];
        pressure = new double[inverseVolumes.length];
    }

    void update(double[][] state) {
        double[] onFaces = state[Block.VELOCITY], scalar = state[Block.SCALAR];
        flow.operators().reconstruction().apply(onFaces, velocity);
        flow.workers().forRanges(pressure.length, GRAIN, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                divergence[cell] =
                        inverseVolumes[cell] * flow.operators().divergence().rowTimes(cell, onFaces);
                pressure[cell] = scalar[cell] + excess(cell);
            }
        });
    }

    /** The pressure less the scalar unknown. */
    double excess(int cell) {
        return holdsPotential ? halfDensity * Vectors.dot(velocity, cell * dim, velocity, cell * dim, dim) : 0;
    }

    /** Layout: {@code [cell * dim + axis]}. */
    double[] velocity() {
        return velocity;
    }

    double[] divergence() {
        return divergence;
    }

    /** Less the ambient. */
    double[] pressure() {
        return pressure;
    }
}
