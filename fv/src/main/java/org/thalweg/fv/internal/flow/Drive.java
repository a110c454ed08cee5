package org.thalweg.fv.internal.flow;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.boundary.Boundaries;
import org.thalweg.fv.internal.boundary.BoundaryValues;
import org.thalweg.fv.internal.operator.Load;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.field.VectorField;

/** What drives a flow at one time: the boundary values and the body force. What is steady is evaluated once. */
public final class Drive {
    private final Boundaries boundaries;
    private final Optional<VectorField> force;
    private final Workers workers;
    private final BoundaryValues values;
    private final double[] load;
    private final boolean boundariesVary;
    private double @Nullable [] lift;
    private double time;

    Drive(Boundaries boundaries, Optional<VectorField> force, double time, Workers workers) {
        this.boundaries = boundaries;
        this.force = force;
        this.time = time;
        this.workers = workers;
        boundariesVary = boundaries.dependOnTime();
        values = new BoundaryValues(boundaries);
        values.evaluateAt(time);
        load = new double[force.isPresent() ? boundaries.grid().faceCount() : 0];
        force.ifPresent(field -> Load.fill(boundaries.grid(), field, time, workers, load));
    }

    public void moveTo(double newTime) {
        if (newTime == time) {
            return;
        }
        time = newTime;
        if (boundariesVary) {
            values.evaluateAt(time);
        }
        if (force.isPresent() && force.get().dependsOnTime()) {
            Load.fill(boundaries.grid(), force.get(), time, workers, load);
        }
    }

    public double time() {
        return time;
    }

    public BoundaryValues values() {
        return values;
    }

    /** A further load on each face, zero at first, for whoever knows the temperature to overwrite with that of buoyancy. */
    public double[] lift() {
        if (lift == null) {
            lift = new double[boundaries.grid().faceCount()];
        }
        return lift;
    }

    /** Adds the given pressures, less the load, to the momentum rows of all faces. */
    public void addTo(double[] momentum) {
        values.addPressures(momentum);
        if (force.isPresent()) {
            Vectors.addScaled(-1, load, momentum);
        }
        if (lift != null) {
            Vectors.addScaled(-1, lift, momentum);
        }
    }
}
