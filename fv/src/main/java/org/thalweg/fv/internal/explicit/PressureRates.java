package org.thalweg.fv.internal.explicit;

import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.CellGradient;
import org.thalweg.linalg.internal.Vectors;

/**
 * The right side of a {@link PressureEquation}. The scalar has no slope across a face whose velocity is given. The part of its
 * slope that bears the buoyancy neither diffuses nor is carried, or no stratified fluid could rest.
 */
final class PressureRates {
    private final FlowSystem flow;
    private final Grid grid;
    private final PressureEquation equation;
    private final Waves waves;
    private final double[] lift;

    /** Scratch. */
    private final double[] jumps;

    private final double[] slopes;
    private final double[] inCells;

    /** Takes the array that will hold the load of buoyancy, or an empty one. */
    PressureRates(FlowSystem flow, PressureEquation equation, Waves waves, double[] lift) {
        this.lift = lift;
        this.flow = flow;
        this.equation = equation;
        this.waves = waves;
        grid = flow.grid();
        jumps = new double[grid.faceCount()];
        slopes = new double[grid.faceCount()];
        inCells = new double[grid.cellCount()];
    }

    /** Overwrites the rate in every cell. The cell values must be those of this state. */
    void fill(double[][] state, CellValues cells, double[] openPressures, double soundSpeed, double[] out) {
        double density = flow.problem().fluid().density();
        double stiffness = density * soundSpeed * soundSpeed;
        if (equation.diffuses()) {
            fillJumps(state, cells, openPressures);
            waves.faces().apply(jumps, slopes);
            Vectors.scale(flow.problem().fluid().viscosity() / density, slopes);
            flow.operators().divergence().apply(slopes, inCells);
        }
        if (equation.advects()) {
            subtractAdvection(state[Block.VELOCITY]);
        }
        double[] inverseVolumes = waves.inverseVolumes(), divergence = cells.divergence();
        for (int cell = 0; cell < out.length; cell++) {
            out[cell] = inverseVolumes[cell] * inCells[cell] - stiffness * divergence[cell];
        }
        if (equation.dissipates()) {
            addDissipation(cells.velocity(), out);
        }
        if (state[Block.SOURCE].length > 0) {
            Vectors.addScaled(1, state[Block.SOURCE], out);
        }
    }

    /** The area of each face times the scalar's rise across it. */
    private void fillJumps(double[][] state, CellValues cells, double[] openPressures) {
        flow.operators().gradient().apply(state[Block.SCALAR], jumps);
        if (lift.length > 0) {
            Vectors.addScaled(-1, lift, jumps);
        }
        for (int face = grid.innerFaceCount(), at = 0; face < jumps.length; face++, at++) {
            double given = openPressures[at] - cells.excess(grid.cell(grid.ownerSide(face)));
            jumps[face] = flow.boundaries().kind(face).isOpen() ? jumps[face] + grid.area(face) * given : 0;
        }
    }

    /** As differences from the cell's own pressure, so that the pressure's level has no effect. */
    private void subtractAdvection(double[] velocity) {
        for (int face = 0; face < jumps.length; face++) {
            double carried = velocity[face] * jumps[face];
            if (face < grid.innerFaceCount()) {
                carried /= 2;
                inCells[grid.cell(grid.neighbourSide(face))] -= carried;
            }
            inCells[grid.cell(grid.ownerSide(face))] -= carried;
        }
    }

    private void addDissipation(double[] cellVelocity, double[] out) {
        int entries = grid.dim() * grid.dim();
        double[] gradients = CellGradient.of(grid, cellVelocity, grid.dim(), flow.workers());
        for (int cell = 0; cell < out.length; cell++) {
            out[cell] += flow.problem().fluid().viscosity()
                    * Vectors.dot(gradients, cell * entries, gradients, cell * entries, entries);
        }
    }
}
