package org.thalweg.fv.internal.mac.heat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/** The rate at which the sources raise the temperature of each cell: their density at its centre, times its share in their zone. */
final class Heating implements TimeTable.Source {
    private final BoxGrid grid;
    private final Heat heat;

    /** By source and cell. */
    private final double[][] shares;

    private final double[] centre;

    Heating(BoxGrid grid, Heat heat) {
        this.grid = grid;
        this.heat = heat;
        shares = heat.sources().stream().map(source -> sharesIn(source.zone())).toArray(double[][]::new);
        centre = new double[grid.dim()];
    }

    private double[] sharesIn(Zone zone) {
        double[] inZone = new double[grid.cellCount()];
        if (zone instanceof Zone.Pieces) {
            IntStream.range(0, grid.cells(grid.dim() - 1)).forEach(layer -> addLayer(zone, layer, inZone));
        } else if (!(zone instanceof Zone.Cells cells) || cells.labels().contains(BoxGrid.CELL_LABEL)) {
            Arrays.fill(inZone, 1);
        }
        return inZone;
    }

    /** One layer at a time, since the simplices of a whole grid might not fit into memory. */
    private void addLayer(Zone zone, int layer, double[] inZone) {
        int dim = grid.dim(), corners = dim + 1;
        double[][] lines = IntStream.range(0, dim).mapToObj(grid::lines).toArray(double[][]::new);
        lines[dim - 1] = Arrays.copyOfRange(lines[dim - 1], layer, layer + 2);
        SimplexMesh simplices = new BoxGrid(lines).regularSimplices();
        double[] loads = new Loads(simplices, zone).byCorner(), point = new double[dim];
        for (int corner = 0; corner < loads.length; corner++) {
            if (loads[corner] != 0) {
                int cell = cellOf(simplices, corner / corners);
                inZone[cell] += loads[corner] / grid.fillCentre(cell, point);
            }
        }
    }

    private int cellOf(SimplexMesh simplices, int simplex) {
        int dim = grid.dim(), cell = 0;
        for (int axis = dim - 1; axis >= 0; axis--) {
            double sum = 0;
            for (int corner = 0; corner <= dim; corner++) {
                sum += simplices.coordinates()[simplices.cellToVertices()[simplex * (dim + 1) + corner] * dim + axis];
            }
            cell = cell * grid.cells(axis) - Arrays.binarySearch(grid.lines(axis), sum / (dim + 1)) - 2;
        }
        return cell;
    }

    /** There is one block, of all cells. */
    @Override
    public void fill(double time, double[][] blocks) {
        Arrays.fill(blocks[0], 0);
        for (int number = 0; number < shares.length; number++) {
            HeatSource source = heat.sources().get(number);
            for (int cell = 0; cell < grid.cellCount(); cell++) {
                if (shares[number][cell] > 0) {
                    grid.fillCentre(cell, centre);
                    double density = source.density().at(centre, time);
                    if (!Double.isFinite(density)) {
                        throw IllPosedException.notFinite("the source '" + source.name() + "'", centre);
                    }
                    blocks[0][cell] +=
                            shares[number][cell] * density / heat.fluid().capacity();
                }
            }
        }
    }
}
