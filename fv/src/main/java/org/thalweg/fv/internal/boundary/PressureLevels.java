package org.thalweg.fv.internal.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.grid.Grid;

/**
 * The level of the pressure in each connected body of a grid. In a body with an opening, pressures are computed relative
 * to one of the opening's, so that a high ambient pressure costs no digits. A closed body's pressure has zero mean.
 */
public final class PressureLevels {
    private final Grid grid;
    private final int[] cellToBody;
    private final boolean[] open;
    private final double[] ambient;

    PressureLevels(Grid grid, List<Patch> patches) {
        this.grid = grid;
        cellToBody = grid.bodies();
        open = new boolean[Arrays.stream(cellToBody).max().orElse(-1) + 1];
        ambient = new double[open.length];
        double[] point = new double[grid.dim()];
        for (Patch patch : patches) {
            for (int face : patch.faces()) {
                int body = bodyOfFace(face);
                if (patch.kind().isOpen() && !open[body]) {
                    open[body] = true;
                    grid.fillFaceCentroid(face, point);
                    ambient[body] = patch.pressure().at(point, 0);
                }
            }
        }
    }

    int bodyCount() {
        return open.length;
    }

    int bodyOfFace(int face) {
        return cellToBody[grid.cell(grid.ownerSide(face))];
    }

    boolean isOpen(int body) {
        return open[body];
    }

    /** What to add to the computed pressure of a cell. */
    public double ambient(int cell) {
        return ambient[cellToBody[cell]];
    }

    /** The first cell of each closed body. */
    public int[] anchors() {
        IntStream.Builder anchors = IntStream.builder();
        for (int cell = 0, next = 0; cell < cellToBody.length; cell++) {
            if (cellToBody[cell] == next && !open[next++]) {
                anchors.add(cell);
            }
        }
        return anchors.build().toArray();
    }

    /** Shifts a pressure to zero mean in each closed body. */
    public void level(double[] pressure) {
        double[] integrals = new double[open.length], volumes = new double[open.length];
        for (int cell = 0; cell < pressure.length; cell++) {
            integrals[cellToBody[cell]] += grid.volume(cell) * pressure[cell];
            volumes[cellToBody[cell]] += grid.volume(cell);
        }
        for (int cell = 0; cell < pressure.length; cell++) {
            int body = cellToBody[cell];
            pressure[cell] -= open[body] ? 0 : integrals[body] / volumes[body];
        }
    }
}
