package org.thalweg.fv.internal.heat;

import java.util.Arrays;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.heat.Buoyancy;

/**
 * What buoyancy adds to the momentum row of each face of the fluid: as for any {@link org.thalweg.fv.internal.operator.Load},
 * its area times the work from centroid to centroid by way of the face's own. The trapezoidal rule is exact for a temperature
 * that is linear in the height, whose load is therefore a discrete gradient on any mesh and moves no fluid.
 */
public final class Lift {
    private final Grid fluid;
    private final Buoyancy buoyancy;
    private final double density;
    private final SparseMatrix ofValues;

    /** The load of fluid at the datum. */
    private final double[] level;

    Lift(HeatSystem system, FlowSystem flow, Buoyancy buoyancy) {
        this.buoyancy = buoyancy;
        fluid = flow.grid();
        density = flow.problem().fluid().density();
        SparseMatrix onFaces = system.transport().faceTemperatures();
        int[] cellToWhole = system.part().cellToWhole();
        ofValues = SparseMatrix.byRows(fluid.faceCount(), onFaces.columns(), flow.workers(), () -> (face, row) -> {
            for (int side : new int[] {fluid.ownerSide(face), fluid.neighbourSide(face)}) {
                if (work(side) != 0) {
                    row.add(cellToWhole[fluid.cell(side)], work(side) / 2);
                    row.addRow(work(side) / 2, onFaces, system.domain().faceOf(face));
                }
            }
        });
        level = new double[fluid.faceCount()];
        Arrays.setAll(
                level,
                face -> (system.datum() - buoyancy.reference())
                        * (work(fluid.ownerSide(face)) + work(fluid.neighbourSide(face))));
    }

    /** Per degree, along the normal through the side's half of the way. Zero for the side -1. */
    private double work(int side) {
        if (side < 0) {
            return 0;
        }
        double work = 0;
        for (int axis = 0; axis < fluid.dim(); axis++) {
            work += buoyancy.liftPerDegree(axis) * fluid.arm(side, axis);
        }
        return density * fluid.sign(side) * fluid.area(fluid.face(side)) * work;
    }

    /** Overwrites the load of every face, such as {@link org.thalweg.fv.internal.flow.Drive#lift}. */
    public void fill(double[] excess, HeatDrive drive, double[] out) {
        System.arraycopy(level, 0, out, 0, level.length);
        ofValues.addProduct(1, drive.after(excess), out);
    }

    /** The same for a fluid whose density is known, over the problem's own, in its cells and on its faces. */
    public void fillByDensity(double[] inCells, double[] onFaces, double[] out) {
        Arrays.fill(out, 0);
        for (int side = 0; side < fluid.sideCount(); side++) {
            double lightness = 1 - (inCells[fluid.cell(side)] + onFaces[fluid.face(side)]) / 2;
            out[fluid.face(side)] += work(side) * lightness / buoyancy.expansion();
        }
    }
}
