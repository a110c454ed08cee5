package org.thalweg.fv.internal.mac.side;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.compressible.DrivingSpeed;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.time.StateExchange;

/** The {@link SideValues} at the present time. Those that are steady are evaluated once. */
public final class SideData {
    private final FlowProblem problem;
    private final SideValues values;
    private final double[][] blocks;
    private final double[] accelerations;
    private final @Nullable TimeTable table;

    public SideData(FlowProblem problem, SideValues values, double duration) {
        this.problem = problem;
        this.values = values;
        blocks = values.newBlocks();
        accelerations = new double[normals().length];
        values.fill(0, blocks);
        table = values.dependOnTime() ? new TimeTable(values, duration, values.sizes()) : null;
    }

    public SideValues values() {
        return values;
    }

    public boolean varies() {
        return table != null;
    }

    double[] normals() {
        return blocks[SideValues.NORMALS];
    }

    /** The rates of the normals. */
    double[] accelerations() {
        return accelerations;
    }

    public double[] vectors() {
        return blocks[SideValues.VECTORS];
    }

    double[] pressures() {
        return blocks[SideValues.PRESSURES];
    }

    double[] tangents() {
        return blocks[SideValues.TANGENTS];
    }

    public void cover(double from, double to) {
        if (table != null) {
            table.cover(from, to);
        }
    }

    /** Takes a time within the step that was last covered. */
    public void moveTo(double time) {
        if (table != null) {
            for (int block = 0; block < blocks.length; block++) {
                table.fill(block, 0, time, blocks[block]);
            }
            table.fill(SideValues.NORMALS, 1, time, accelerations);
        }
    }

    /** Before the first step, sets the accelerations to their means over a short time. */
    public void accelerateOver(double instant) {
        double[] soon = at(instant)[SideValues.NORMALS];
        Arrays.setAll(accelerations, slot -> (soon[slot] - normals()[slot]) / instant);
    }

    private double[][] at(double time) {
        if (table == null) {
            return blocks;
        }
        double[][] then = values.newBlocks();
        values.fill(time, then);
        return then;
    }

    /** The largest given speed, or that which a given pressure could drive. */
    public double speed(double time) {
        double[][] then = at(time);
        double[] vectors = then[SideValues.VECTORS];
        int dim = vectors.length / accelerations.length;
        double squared = 0, pressure = problem.fluid().density() * Vectors.maxAbs(then[SideValues.PRESSURES]);
        for (int at = 0; at < vectors.length; at += dim) {
            squared = Math.max(squared, Vectors.dot(vectors, at, vectors, at, dim));
        }
        return Math.max(Math.sqrt(squared), DrivingSpeed.ofPressure(problem, pressure));
    }

    public void exchange(StateExchange checkpoint) {
        if (table != null) {
            table.exchange("boundary window", checkpoint);
        }
    }
}
