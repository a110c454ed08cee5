package org.thalweg.fv.internal.explicit;

import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.operator.Operators;
import org.thalweg.linalg.internal.sparse.SparseMatrix;

/**
 * The momentum rows of {@link FlowSystem}, solved for the acceleration. The velocity has a divergence here, so the viscous
 * term gains {@code mu grad div u}, which with {@code -mu curl curl u} makes the Laplacian.
 */
final class MomentumRates {
    private static final int GRAIN = 2048;

    private final FlowSystem flow;
    private final Grid grid;
    private final Operators operators;
    private final Waves waves;
    private final double[] lift;
    private final double density;
    private final double viscosity;
    private final SparseMatrix circulation;
    private final double[] vorticity;

    /** Scratch. */
    private final double[] onEdges;

    private final double[] stress;
    private final double[] outflow;
    private final double[] braking;
    private final double[] rows;

    /** Takes the array that will hold the load of buoyancy, or an empty one. */
    MomentumRates(FlowSystem flow, Waves waves, double[] lift) {
        this.lift = lift;
        this.flow = flow;
        this.waves = waves;
        grid = flow.grid();
        operators = flow.operators();
        density = flow.problem().fluid().density();
        viscosity = flow.problem().fluid().viscosity();
        circulation = flow.circulationMatrix();
        vorticity = new double[grid.edgeCount()];
        onEdges = new double[grid.edgeCount()];
        stress = new double[grid.cellCount()];
        outflow = new double[grid.cellCount() * grid.dim()];
        braking = new double[grid.faceCount()];
        rows = new double[grid.faceCount()];
    }

    /** Overwrites {@code dv/dt} on all faces. The cell values must be those of this state. */
    void fill(double[][] state, CellValues cells, double[] openPressures, double bulkSpeed, double[] out) {
        double[] velocity = state[Block.VELOCITY], divergence = cells.divergence();
        System.arraycopy(state[Block.CIRCULATIONS], 0, onEdges, 0, onEdges.length);
        circulation.addProduct(1, velocity, onEdges);
        waves.edges().apply(onEdges, vorticity);
        for (int cell = 0; cell < stress.length; cell++) {
            double resistance = viscosity + density * bulkSpeed * waves.bulkLengths()[cell];
            stress[cell] = cells.pressure()[cell] - resistance * divergence[cell];
        }
        if (flow.problem().convects()) {
            flow.convection().fillOutflow(velocity, cells.velocity(), state[Block.VECTORS], outflow);
        }
        fillBraking(state);
        fillRows(state, openPressures);
        waves.faces().apply(rows, out);
        waves.jumps().addProduct(bulkSpeed, divergence, out);
        for (int face = grid.innerFaceCount(), at = 0; face < out.length; face++, at++) {
            out[face] += state[Block.ACCELERATIONS][at];
        }
    }

    /** All that M multiplies. It ties a free face to the acceleration of a given one. */
    private void fillBraking(double[][] state) {
        double[] velocity = state[Block.VELOCITY];
        double drag = flow.problem().drag();
        flow.workers().forRanges(braking.length, GRAIN, (from, to) -> {
            for (int face = from; face < to; face++) {
                braking[face] = viscosity * operators.curl().rowTimes(face, vorticity) + drag * velocity[face];
            }
        });
        for (int face = grid.innerFaceCount(), at = 0; face < braking.length; face++, at++) {
            braking[face] += density * state[Block.ACCELERATIONS][at];
        }
    }

    /** The net force on each face, per unit density. */
    private void fillRows(double[][] state, double[] openPressures) {
        double[] load = state[Block.LOAD];
        double perDensity = 1 / density;
        flow.workers().forRanges(rows.length, GRAIN, (from, to) -> {
            for (int face = from; face < to; face++) {
                double force = (load.length == 0 ? 0 : load[face])
                        + (lift.length == 0 ? 0 : lift[face])
                        - operators.faceHodge().rowTimes(face, braking)
                        - operators.gradient().rowTimes(face, stress);
                rows[face] = perDensity * force - operators.distribution().rowTimes(face, outflow);
            }
        });
        for (int face = grid.innerFaceCount(), at = 0; face < rows.length; face++, at++) {
            rows[face] -= perDensity * grid.area(face) * openPressures[at];
        }
    }

    /** Along each edge, in the state that was last filled. */
    double[] vorticity() {
        return vorticity;
    }
}
