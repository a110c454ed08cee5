package org.thalweg.fv.internal.simple;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.heat.HeatSystem;
import org.thalweg.fv.internal.segregated.Fields;
import org.thalweg.fv.internal.segregated.Temperature;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.SolveFailedException;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.IdealGas;

/** The density in the cells and on the faces of the fluid, over the problem's own. It is one unless the fluid is a gas. */
final class Density {
    private final Fields fields;
    private final Grid grid;
    private final Optional<IdealGas> gas;
    private final double[] inCells;
    private final double[] onFaces;

    Density(Fields fields) {
        this.fields = fields;
        grid = fields.flow().grid();
        gas = fields.flow().problem().heat().flatMap(Heat::gas);
        inCells = new double[grid.cellCount()];
        onFaces = new double[grid.faceCount()];
        Arrays.fill(inCells, 1);
        Arrays.fill(onFaces, 1);
        if (!follow(fields.state().velocity())) {
            throw new IllPosedException(
                    "an ideal gas needs absolute temperatures, but some that are given or that the run"
                            + " starts from are not above zero; give them in kelvins");
        }
    }

    boolean varies() {
        return gas.isPresent();
    }

    double[] inCells() {
        return inCells;
    }

    /** The same density serves continuity, its correction and convection. */
    double[] onFaces() {
        return onFaces;
    }

    /** By volume. */
    double mean() {
        return Vectors.dot(inCells, grid.mesh().cellVolumes()) / grid.mesh().measure();
    }

    /** Follows the temperature, which this velocity has carried, and gives the drive its buoyancy. */
    void update(double[] carrier) {
        if (!follow(carrier)) {
            throw new SolveFailedException(
                    "the gas has cooled to absolute zero; look at the sinks of heat, or try a shorter"
                            + " solver.time_step or a finer mesh");
        }
    }

    /** Returns whether all temperatures are positive. */
    private boolean follow(double[] carrier) {
        if (gas.isEmpty()) {
            fields.updateLift();
            return true;
        }
        IdealGas law = gas.get();
        Temperature heat = fields.temperature().orElseThrow();
        HeatSystem system = heat.system();
        int[] cellToWhole = system.part().cellToWhole();
        double[] temperatures = system.faceTemperatures(heat.excess(), carrier, heat.drive());
        Arrays.setAll(inCells, cell -> law.relativeDensity(system.datum() + heat.excess()[cellToWhole[cell]]));
        Arrays.setAll(onFaces, face -> law.relativeDensity(temperatures[face]));
        system.lift()
                .ifPresent(lift ->
                        lift.fillByDensity(inCells, onFaces, fields.drive().lift()));
        return DoubleStream.concat(Arrays.stream(inCells), Arrays.stream(onFaces))
                .noneMatch(density -> density < 0 || Double.isInfinite(density));
    }

    /** Multiplies a value for each unknown of the temperature by the density there; in a solid that is one. */
    double[] weighted(double[] values) {
        return toPower(1, values);
    }

    /** Undoes {@link #weighted}. */
    double[] unweighted(double[] values) {
        return toPower(-1, values);
    }

    private double[] toPower(int power, double[] values) {
        double[] weighted = values.clone();
        if (gas.isPresent()) {
            int[] cellToWhole =
                    fields.temperature().orElseThrow().system().part().cellToWhole();
            for (int cell = 0; cell < inCells.length; cell++) {
                weighted[cellToWhole[cell]] *= Math.pow(inCells[cell], power);
            }
        }
        return weighted;
    }
}
