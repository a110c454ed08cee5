package org.thalweg.fv.internal.simple;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.segregated.VelocitySystem;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.IllPosedException;

/**
 * The balance of mass in each cell, over the problem's density. If the density depends on the temperature alone, heating changes
 * the mass in a sealed region though nothing crosses its walls, and no flow can meet the balance. Asako and Faghri's correction,
 * their (24) to (26), scales the old density of such a region to its new mass. It makes the equations solvable; it does not
 * conserve mass.
 */
final class Continuity {
    private final FlowSystem flow;
    private final Density density;
    private final boolean corrects;
    private final double[] volumes;

    /** The cells of each connected region that has no opening. */
    private final List<int[]> sealed;

    Continuity(FlowSystem flow, Density density, boolean corrects) {
        this.flow = flow;
        this.density = density;
        this.corrects = corrects;
        volumes = flow.grid().mesh().cellVolumes();
        int[] bodies = flow.grid().bodies();
        sealed = Arrays.stream(flow.boundaries().levels().anchors())
                .mapToObj(anchor -> IntStream.range(anchor, bodies.length)
                        .filter(cell -> bodies[cell] == bodies[anchor])
                        .toArray())
                .toList();
    }

    /** What each cell loses and stores, per time: the paper's -b. The carrier is the velocity times the density. */
    double[] residual(double[] carrier, Past past) {
        double[] residual = flow.operators().divergence().times(carrier);
        if (!density.varies()) {
            return residual;
        }
        double[] latest = corrected(past.latest().density()),
                earlier = corrected(past.earlier().density());
        double[] growth = past.step().rateOfChange(density.inCells(), latest, earlier);
        Vectors.addScaled(1, VelocitySystem.product(volumes, growth), residual);
        if (corrects) {
            // Given flows may not balance by mass. The old density is scaled to make up for that as well.
            for (int[] cells : sealed) {
                double share = sumOver(cells, residual) / massOf(cells, latest);
                Arrays.stream(cells).forEach(cell -> residual[cell] -= share * volumes[cell] * latest[cell]);
            }
        }
        return residual;
    }

    /** What leaves or is stored, over what enters the domain; zero if nothing does. */
    double imbalance(double[] carrier, Past past) {
        Grid grid = flow.grid();
        double inflow = IntStream.range(grid.innerFaceCount(), grid.faceCount())
                .mapToDouble(face -> Math.max(0, -grid.area(face) * carrier[face]))
                .sum();
        return inflow > 0 ? Arrays.stream(residual(carrier, past)).sum() / inflow : 0;
    }

    /** The part of a residual that no correction can remove: the sizes of the paper's S_sum in the sealed regions, added up. */
    double unmet(double[] residual) {
        return sealed.stream()
                .mapToDouble(cells -> Math.abs(sumOver(cells, residual)))
                .sum();
    }

    /** Throws unless gas that flows through a region is free to leave it as it expands. */
    void requireSteadyMass() {
        Grid grid = flow.grid();
        for (Patch patch : flow.boundaries().patches()) {
            boolean isShutIn = density.varies()
                    && patch.boundary().isPort()
                    && Arrays.stream(patch.faces()).anyMatch(face -> isSealed(grid.cell(grid.ownerSide(face))));
            if (isShutIn) {
                throw new IllPosedException(
                        "a gas changes its volume as it warms, so no steady flow has the given flows at both "
                                + patch.boundary().description()
                                + " and all other ports; give an outlet a pressure instead");
            }
        }
    }

    private boolean isSealed(int cell) {
        return sealed.stream().anyMatch(cells -> Arrays.binarySearch(cells, cell) >= 0);
    }

    private double[] corrected(double[] old) {
        double[] scaled = old.clone();
        if (corrects) {
            for (int[] cells : sealed) {
                double factor = massOf(cells, density.inCells()) / massOf(cells, old);
                Arrays.stream(cells).forEach(cell -> scaled[cell] *= factor);
            }
        }
        return scaled;
    }

    private double massOf(int[] cells, double[] densities) {
        return Arrays.stream(cells)
                .mapToDouble(cell -> volumes[cell] * densities[cell])
                .sum();
    }

    private static double sumOver(int[] cells, double[] values) {
        return Arrays.stream(cells).mapToDouble(cell -> values[cell]).sum();
    }
}
