package org.thalweg.adapt.internal.remesh.surface;

import java.util.OptionalInt;

/** A smooth, connected piece of a mesh's surfaces, and the shape on which its vertices stay. For one thread. */
public final class Sheet {
    private final OptionalInt label;
    private final boolean isBoundary;
    private final boolean isGiven;
    private final Patch patch;
    private final Patch.Probe probe;

    Sheet(OptionalInt label, boolean isBoundary, boolean isGiven, Patch patch) {
        this.label = label;
        this.isBoundary = isBoundary;
        this.isGiven = isGiven;
        this.patch = patch;
        this.probe = patch.new Probe();
    }

    /** Empty for a mere border between labels of cells. */
    public OptionalInt label() {
        return label;
    }

    public boolean isBoundary() {
        return isBoundary;
    }

    /** Whether the shape is the lasting geometry's, and not the mesh's own. */
    public boolean isGiven() {
        return isGiven;
    }

    public boolean isPlane() {
        return patch.isPlane();
    }

    public Vec project(Vec point) {
        return probe.project(point);
    }

    /** Leaves the point alone if the nearest part of the mesh's own sheet faces the other way, as across a thin wall. */
    public Vec project(Vec point, Vec facing) {
        Vec projected = probe.project(point);
        return isGiven || probe.normal().dot(facing) > 0 ? projected : point;
    }

    /** Adds the tensor that measures the angle by which a curved sheet's normal turns along a step from a point. */
    public void addBending(Vec point, double[] tensor) {
        probe.locate(point);
        probe.addBending(tensor);
    }
}
