package org.thalweg.fv.internal.heat;

import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatFigures.Part;
import org.thalweg.physics.internal.heat.HeatTally;

/** Adds up the very flows that the equations of a {@link HeatSystem} balance. */
final class HeatSums {
    private final HeatSystem system;
    private final HeatGrid domain;
    private final Grid grid;
    private final SparseMatrix conducted;
    private final double[] values;
    private final HeatTally tally;

    HeatSums(HeatSystem system, SparseMatrix conducted, double[] values) {
        this.system = system;
        this.conducted = conducted;
        this.values = values;
        domain = system.domain();
        grid = domain.grid();
        tally = domain.boundaries().newTally();
    }

    HeatFigures figures(double[] rate, double[] carrier, double[] sources) {
        int cells = grid.cellCount();
        boolean changes = Vectors.maxAbs(rate) > 0;
        for (int unknown = 0; unknown < system.size(); unknown++) {
            tally.addVolume(
                    unknown < cells ? partOf(unknown) : Part.BASE,
                    grid.volume(unknown % cells),
                    system.datum() + values[unknown]);
            tally.addGenerated(sources[unknown]);
            tally.addStored(system.capacities()[unknown] * rate[unknown]);
            if (unknown < cells && changes) {
                addSwelling(unknown, carrier);
            }
        }
        for (int face = grid.innerFaceCount(); face < grid.faceCount(); face++) {
            addBoundary(face, domain.rate(face, carrier));
        }
        for (int meshFace = 0; meshFace < grid.mesh().faceCount(); meshFace++) {
            if (grid.mesh().neighbour(meshFace) < 0 && grid.faceOf(meshFace) < grid.innerFaceCount()) {
                addSeam(meshFace, carrier);
            }
        }
        for (int face = 0; !domain.heat().solids().isEmpty() && face < grid.innerFaceCount(); face++) {
            if (partOf(grid.cell(grid.ownerSide(face))) != partOf(grid.cell(grid.neighbourSide(face)))) {
                tally.addVolume(Part.FLUID, 0, temperatureOn(face));
                tally.addVolume(Part.SOLID, 0, temperatureOn(face));
            }
        }
        return tally.figures();
    }

    /** Only while the temperature changes: in a steady state, a carrier with divergence leaves a true imbalance. */
    private void addSwelling(int cell, double[] carrier) {
        for (int side = grid.cellToFaces().start(cell);
                side < grid.cellToFaces().end(cell);
                side++) {
            tally.addSwelling(grid.sign(side) * domain.rate(grid.face(side), carrier), system.datum() + values[cell]);
        }
    }

    private void addBoundary(int face, double rate) {
        int part = domain.partOf(face);
        tally.addSurface(part, grid.area(face), temperatureOn(face));
        tally.addVolume(partOf(grid.cell(grid.ownerSide(face))), 0, temperatureOn(face));
        tally.addConducted(part, conducted.rowTimes(face, values));
        if (rate != 0) {
            tally.addCarried(part, rate, system.datum() + system.transport().carriedThrough(face, rate, values) / rate);
        }
    }

    /** One of the two faces of the mesh that periodicity joins. */
    private void addSeam(int meshFace, double[] carrier) {
        int face = grid.faceOf(meshFace), outward = grid.meshFace(face) == meshFace ? 1 : -1;
        tally.addSeam(
                domain.boundaries().partOf(grid.mesh().faceLabels()[meshFace]),
                grid.area(face),
                temperatureOn(face),
                outward * conducted.rowTimes(face, values),
                outward * domain.rate(face, carrier));
    }

    private double temperatureOn(int face) {
        return system.datum() + system.transport().faceTemperatures().rowTimes(face, values);
    }

    private Part partOf(int cell) {
        return domain.isSolid(cell) ? Part.SOLID : Part.FLUID;
    }
}
