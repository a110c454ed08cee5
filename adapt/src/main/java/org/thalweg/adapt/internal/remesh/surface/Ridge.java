package org.thalweg.adapt.internal.remesh.surface;

import java.util.Optional;
import java.util.OptionalInt;

/** A line of edges from corner to corner, and the curve on which its vertices stay. For one thread. */
public final class Ridge {
    private final OptionalInt label;
    private final boolean isGiven;
    private final boolean isStraight;
    private final Arc.Probe probe;
    private final Optional<Sheet> host;

    /** The host is the surface of the geometry across which a curve of the mesh's own runs. */
    Ridge(OptionalInt label, boolean isGiven, Arc arc, Optional<Sheet> host) {
        this.label = label;
        this.isGiven = isGiven;
        this.isStraight = arc.isStraight();
        this.probe = arc.new Probe();
        this.host = host;
    }

    /** Present if the mesh lists its segments. */
    public OptionalInt label() {
        return label;
    }

    /** Whether the curve is the lasting geometry's, and not the mesh's own. */
    public boolean isGiven() {
        return isGiven;
    }

    public boolean isStraight() {
        return isStraight;
    }

    public Vec project(Vec point) {
        Vec onCurve = probe.project(point);
        return host.isPresent() ? host.get().project(onCurve) : onCurve;
    }

    /** Adds the tensor that measures the angle by which the curve turns along a step from a point. */
    public void addBending(Vec point, double[] tensor) {
        probe.project(point);
        probe.addBending(tensor);
    }
}
